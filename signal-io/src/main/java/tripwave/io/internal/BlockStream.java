package tripwave.io.internal;

import java.io.IOException;
import java.io.InputStream;

/** A stream on top of another, which defines only the block read. */
public abstract class BlockStream extends InputStream {
  /** The stream below. */
  protected final InputStream source;

  /** Reads from {@code source}, and closes it in the end. */
  protected BlockStream(InputStream source) {
    this.source = source;
  }

  @Override
  public abstract int read(byte[] buffer, int offset, int length) throws IOException;

  @Override
  public final int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public void close() throws IOException {
    source.close();
  }

  /** Skips {@code count} bytes of {@code in}, or all that are left. */
  public static void skipUpTo(InputStream in, long count) throws IOException {
    for (long left = count; left > 0; ) {
      long skipped = in.skip(left);
      if (skipped <= 0 && in.read() < 0) {
        return;
      }
      left -= Math.max(skipped, 1);
    }
  }
}
