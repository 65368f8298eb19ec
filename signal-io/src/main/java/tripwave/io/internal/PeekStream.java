package tripwave.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream whose next bytes can be looked at first. It skips by reading, as a pipe must. */
public final class PeekStream extends BlockStream {
  private byte[] ahead = new byte[0];
  private int next;

  /** Wraps {@code source}. */
  public PeekStream(InputStream source) {
    super(source);
  }

  /** Waits for the next {@code count} bytes, or the end, and returns them without using them. */
  public byte[] peek(int count) throws IOException {
    int held = ahead.length - next;
    if (held < count) {
      byte[] grown = Arrays.copyOfRange(ahead, next, next + count);
      int added = source.readNBytes(grown, held, count - held);
      ahead = Arrays.copyOf(grown, held + added);
      next = 0;
    }
    return Arrays.copyOfRange(ahead, next, Math.min(ahead.length, next + count));
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    if (next == ahead.length) {
      return source.read(buffer, offset, length);
    }
    int count = Math.min(length, ahead.length - next);
    System.arraycopy(ahead, next, buffer, offset, count);
    next += count;
    return count;
  }
}
