package tripwave.io.internal;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;
import org.apache.commons.compress.compressors.xz.XZCompressorInputStream;
import org.apache.commons.compress.compressors.zstandard.ZstdCompressorInputStream;
import org.jspecify.annotations.Nullable;

/** The kinds of compression that are undone on the way, each known by its first bytes. */
public enum Compression {
  GZIP("gzip", "1f8b08[01]."),
  XZ("xz", "fd377a585a00"),
  // A skippable frame comes first where pzstd wrote the file.
  ZSTD("zstd", "28b52ffd|502a4d1804000000"),
  BZIP2("bzip2", "425a683.314159");

  /** How many bytes {@link #of} looks at. */
  public static final int MAGIC_BYTES = 8;

  /** The endings of compressed files' names, as a regular expression. */
  public static final String SUFFIXES = "(?i:\\.(?:gz|xz|zstd?|bz2))";

  /** The strongest preset of xz needs 65 MB. */
  private static final int MOST_XZ_KILOBYTES = 100 << 10;

  private final String label;
  private final String magic;

  Compression(String label, String magic) {
    this.label = label;
    this.magic = magic;
  }

  /** Tells whether the first byte allows any kind, so that a slow pipe need not give more. */
  public static boolean mayBegin(byte[] head) {
    return head.length > 0 && "\u001f\u00fd(PB".indexOf(head[0] & 0xff) >= 0;
  }

  /** Returns the kind that {@code head} starts. */
  public static Optional<Compression> of(byte[] head) {
    String start = HexFormat.of().formatHex(head, 0, Math.min(head.length, MAGIC_BYTES));
    return Arrays.stream(values())
        .filter(kind -> start.matches("(" + kind.magic + ").*"))
        .findAny();
  }

  /** Unpacks every member or frame. An early end gives a warning, and ends the stream. */
  public InputStream open(InputStream compressed, Consumer<String> warnings) throws IOException {
    var watched = new Watched(compressed);
    try {
      return new BlockStream(unpacker(watched)) {
        private boolean cut;

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
          try {
            return cut ? -1 : source.read(buffer, offset, length);
          } catch (IOException e) {
            if (!watched.ended) {
              throw e;
            }
            cut = true;
            warnings.accept("the " + label + " data is cut short; all before the cut is used");
            return -1;
          }
        }
      };
    } catch (IOException e) {
      compressed.close();
      throw e;
    }
  }

  private InputStream unpacker(InputStream source) throws IOException {
    try {
      return switch (this) {
        case GZIP -> new GZIPInputStream(source, 1 << 16);
        case XZ ->
            XZCompressorInputStream.builder()
                .setInputStream(new BufferedInputStream(source))
                .setDecompressConcatenated(true)
                .setMemoryLimitKiB(MOST_XZ_KILOBYTES)
                .get();
        case ZSTD -> new ZstdCompressorInputStream(source);
        case BZIP2 ->
            new ByteByByte(new BZip2CompressorInputStream(new BufferedInputStream(source), true));
      };
    } catch (LinkageError e) {
      throw new IOException(
          "this system cannot load the " + label + " library; unpack it first", e);
    }
  }

  /** Knows whether the compressed bytes ran out, which each library reports in its own way. */
  private final class Watched extends BlockStream {
    boolean ended;

    Watched(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = source.read(buffer, offset, length);
      ended |= count < 0;
      return count;
    }

    /** The JDK seeks a further gzip member only if bytes are waiting, which no pipe can promise. */
    @Override
    public int available() {
      return Compression.this == GZIP ? 1 : 0;
    }
  }

  /** Gives the bytes before a failure first. The bzip2 library's block read would lose them. */
  private static final class ByteByByte extends BlockStream {
    private @Nullable IOException failure;

    ByteByByte(InputStream source) {
      super(source);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
      int count = 0;
      try {
        for (int next; failure == null && count < length && (next = source.read()) >= 0; ) {
          buffer[offset + count++] = (byte) next;
        }
      } catch (IOException e) {
        failure = e;
      }
      if (count == 0 && failure != null) {
        throw failure;
      }
      return count == 0 && length > 0 ? -1 : count;
    }
  }
}
