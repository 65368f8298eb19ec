package tripwave.io.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

/** A stream whose next bytes can be looked at first. */
public final class PeekStream extends BlockStream {
  private static final int READ_AHEAD = 1 << 16;

  private final boolean seekable;
  private byte[] ahead = new byte[0];
  private int next;

  /** Wraps {@code source}, and skips by reading, as a pipe must. */
  public PeekStream(InputStream source) {
    this(source, false);
  }

  /** Wraps {@code source}, and leaves skipping to it if it is {@code seekable}. */
  public PeekStream(InputStream source, boolean seekable) {
    super(source);
    this.seekable = seekable;
  }

  /** Waits for the next {@code count} bytes, or the end, and returns them without using them. */
  public byte[] peek(int count) throws IOException {
    return peek(count, count);
  }

  /** Waits for {@code least} bytes, and returns as many as came with them, up to {@code most}. */
  public byte[] peek(int least, int most) throws IOException {
    int held = ahead.length - next;
    if (held < least) {
      byte[] grown = Arrays.copyOfRange(ahead, next, next + Math.max(most, READ_AHEAD));
      for (int added;
          held < least && (added = source.read(grown, held, grown.length - held)) >= 0; ) {
        held += added;
      }
      ahead = Arrays.copyOf(grown, held);
      next = 0;
    }
    return Arrays.copyOfRange(ahead, next, Math.min(ahead.length, next + most));
  }

  @Override
  public long skip(long count) throws IOException {
    if (next == ahead.length) {
      return seekable ? source.skip(count) : super.skip(count);
    }
    int skipped = (int) Math.max(0, Math.min(count, ahead.length - next));
    next += skipped;
    return skipped;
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
