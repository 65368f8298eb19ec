package tripwave.io.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static tripwave.io.internal.Phrases.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import tripwave.io.InputException;

/** The plain files in a zip archive, read in place. Nothing is ever extracted. */
public final class Zip {
  private static final int MOST_MEMBERS = 10_000;
  private static final int LONGEST_END_RECORD = 22 + 0xffff;
  private static final int MEMBER_COUNT_AT = 10;

  private Zip() {}

  /** Tells whether {@code head} starts a zip archive. */
  public static boolean begins(byte[] head) {
    return new String(head, ISO_8859_1).startsWith("PK\3\4");
  }

  /** Returns each member's stated size by its name, without the twins that macOS adds. */
  public static Map<String, Long> members(Path file) throws IOException {
    Map<String, Long> sizes = new LinkedHashMap<>();
    try (ZipFile zip = openArchive(file)) {
      for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
        boolean clutter = entry.getName().matches("(?s)(.*/)?(\\._[^/]*|\\.DS_Store)");
        if (!entry.isDirectory() && !entry.isUnixSymlink() && !clutter) {
          sizes.put(entry.getName(), entry.getSize());
        }
      }
    }
    return sizes;
  }

  /** Opens a member. Reading fails if it does not have its stated size and checksum. */
  public static InputStream open(Path file, String member) throws IOException {
    ZipFile zip = openArchive(file);
    try {
      ZipArchiveEntry entry = zip.getEntry(member);
      if (entry == null || !zip.canReadEntryData(entry)) {
        throw new IOException(quote(member) + " is encrypted, or packed by an unusual method");
      }
      return new Checked(zip, entry);
    } catch (IOException | RuntimeException e) {
      zip.close();
      throw e instanceof IOException failure ? failure : damaged(e);
    }
  }

  private static ZipFile openArchive(Path file) throws IOException {
    if (statedMembers(file) > MOST_MEMBERS) {
      throw new InputException(file, "is over the limit of 10,000 members", "Unpack it.");
    }
    try {
      return ZipFile.builder().setPath(file).get();
    } catch (IOException | RuntimeException e) {
      throw damaged(e);
    }
  }

  /** The library holds the whole directory in memory, so its length is checked first. */
  private static int statedMembers(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      in.skipNBytes(Math.max(0, Files.size(file) - LONGEST_END_RECORD));
      String tail = new String(in.readNBytes(LONGEST_END_RECORD), ISO_8859_1);
      int at = tail.lastIndexOf("PK\5\6") + MEMBER_COUNT_AT;
      return at < MEMBER_COUNT_AT || at + 2 > tail.length()
          ? 0
          : tail.charAt(at) + (tail.charAt(at + 1) << 8);
    }
  }

  private static IOException damaged(@Nullable Exception cause) {
    return new IOException("the zip archive is damaged or cut short", cause);
  }

  private static final class Checked extends BlockStream {
    private final ZipFile zip;
    private final long statedChecksum;
    private final CRC32 checksum = new CRC32();
    private long left;

    Checked(ZipFile zip, ZipArchiveEntry entry) throws IOException {
      super(zip.getInputStream(entry));
      this.zip = zip;
      statedChecksum = entry.getCrc();
      left = entry.getSize();
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = source.read(buffer, offset, length);
      checksum.update(buffer, offset, Math.max(count, 0));
      left -= Math.max(count, 0);
      if (left == 0 ? checksum.getValue() != statedChecksum : left < 0 || count < 0) {
        throw damaged(null);
      }
      return count;
    }

    @Override
    public void close() throws IOException {
      try (zip) {
        source.close();
      }
    }
  }
}
