package tripwave.io.capture.internal.format;

import static tripwave.io.internal.Phrases.count;
import static tripwave.io.internal.Phrases.quote;

import java.io.IOException;
import java.io.InputStream;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.internal.ByteRanges;
import tripwave.io.internal.BlockStream;

/** Finds where the plain files of a tar archive lie. */
final class TarIndex {
  private static final int RECORD_BYTES = 512;
  private static final int MOST_MEMBERS = 10_000;
  private static final int MOST_NAME_CHARS = 4096;
  private static final int MOST_HEADER_BYTES = 1 << 17;

  private static final String REMEDY = "Fetch or pack the archive again.";

  private TarIndex() {}

  static Map<String, ByteRanges> of(Input input) throws IOException {
    Map<String, ByteRanges> members = new LinkedHashMap<>();
    long size = input.size().orElse(Headers.MOST_BYTES);
    try (var in = new Metered(input.open())) {
      TarArchiveEntry entry;
      for (int seen = 1; (entry = next(input, in)) != null; seen++) {
        String name = entry.getName().replaceFirst("^(\\./)++", "");
        if (seen > MOST_MEMBERS || name.length() > MOST_NAME_CHARS) {
          throw new InputException(
              input, "is over the limit of 10,000 members, or 4,096 letters a name", "Unpack it.");
        }
        if (name.startsWith("/") || ("/" + name.replace('\\', '/') + "/").contains("/../")) {
          throw new InputException(
              input, "the member " + quote(name) + " leads out of the archive", REMEDY);
        }
        if (entry.isSparse()) {
          throw new InputException(input, quote(name) + " is a sparse member", "Unpack it first.");
        }
        long start = in.position;
        if (entry.getSize() > size - start) {
          throw new InputException(
              input,
              quote(name) + " claims " + count(entry.getSize(), "byte") + ", more than there are",
              REMEDY);
        }
        if (entry.isFile() && !entry.isSymbolicLink() && !entry.isLink()) {
          members.put(name, ByteRanges.of(input, start, start + entry.getSize()));
        }
        BlockStream.skipUpTo(in, entry.getSize() + Math.floorMod(-entry.getSize(), RECORD_BYTES));
      }
    }
    return members;
  }

  /** Each header gets a new parser, since one that went on would read through the member. */
  private static @Nullable TarArchiveEntry next(Input input, Metered in) {
    long at = in.position;
    in.allowance = MOST_HEADER_BYTES;
    try {
      return new TarArchiveInputStream(in, "UTF-8").getNextEntry();
    } catch (IOException | RuntimeException e) {
      // The library lets a malformed number escape in several unchecked forms.
      var failure =
          new InputException(input, "byte " + at, "a tar header is damaged or oversized", REMEDY);
      failure.initCause(e);
      throw failure;
    }
  }

  /** Knows its position, and keeps a header that claims gigabytes from being read into memory. */
  private static final class Metered extends BlockStream {
    long position;
    long allowance;

    Metered(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      if (allowance <= 0) {
        throw new IOException("the header is too long");
      }
      int count = source.read(buffer, offset, length);
      position += Math.max(count, 0);
      allowance -= Math.max(count, 0);
      return count;
    }

    @Override
    public long skip(long count) throws IOException {
      long skipped = source.skip(count);
      position += skipped;
      return skipped;
    }
  }
}
