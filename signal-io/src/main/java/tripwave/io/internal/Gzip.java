package tripwave.io.internal;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.zip.GZIPInputStream;

/** Recognises gzip data, and reads as much of it as is there. */
public final class Gzip {
  /** How many bytes {@link #begins} looks at. */
  public static final int MAGIC_BYTES = 4;

  private static final int RESERVED_FLAGS = 0xe0;

  private Gzip() {}

  /** Tells whether the first byte allows gzip. */
  public static boolean mayBegin(byte[] head) {
    return head.length > 0 && head[0] == 0x1f;
  }

  /** Tells whether {@code head} is the start of a deflated gzip member. */
  public static boolean begins(byte[] head) {
    return head.length >= MAGIC_BYTES
        && mayBegin(head)
        && head[1] == (byte) 0x8b
        && head[2] == 8
        && (head[3] & RESERVED_FLAGS) == 0;
  }

  /** Inflates every member. An early end runs {@code onCutShort} and ends the stream. */
  public static InputStream open(InputStream compressed, Runnable onCutShort) throws IOException {
    // The JDK looks for a further member only if bytes are waiting, which a pipe cannot promise.
    InputStream hopeful =
        new FilterInputStream(compressed) {
          @Override
          public int available() {
            return 1;
          }
        };
    try {
      return new GZIPInputStream(hopeful, 1 << 16) {
        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
          try {
            return super.read(buffer, offset, length);
          } catch (EOFException e) {
            onCutShort.run();
            return -1;
          }
        }
      };
    } catch (IOException e) {
      compressed.close();
      throw e;
    }
  }
}
