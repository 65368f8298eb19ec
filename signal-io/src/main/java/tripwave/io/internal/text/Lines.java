package tripwave.io.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import tripwave.io.InputException;

/**
 * Lines of bytes, ended by LF, CRLF or CR, as ranges of one reused buffer. The byte after a line is
 * always a line end, so scanners need no bounds check.
 *
 * <p>Until {@link #release}, all that was read is kept, and {@link #rewind} starts again.
 */
public final class Lines implements AutoCloseable {
  private static final int LONGEST_LINE = 32 << 20;
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long ONES = 0x0101010101010101L;

  private final String name;
  private final InputStream in;
  private final int skipped;
  private byte[] bytes = new byte[1 << 17];
  private int filled;
  private int start;
  private int end = -1;
  private long number;
  private int joined;
  private boolean keeping = true;
  private boolean exhausted;
  private boolean unwrap;

  /** Reads {@code in}, called {@code name} in messages, from after {@code skipped} lines. */
  public Lines(String name, InputStream in, int skipped) {
    this.skipped = skipped;
    this.name = name;
    this.in = in;
  }

  /** Moves to the next line, if there is one. */
  public boolean next() {
    boolean found = advance();
    while (found && number <= skipped) {
      found = advance();
    }
    return found;
  }

  private boolean advance() {
    if (!isEnded() && end >= 0) {
      return false;
    }
    boolean afterReturn = end >= 0 && bytes[end] == '\r';
    start = ++end;
    if (afterReturn && (start < filled || fill()) && bytes[start] == '\n') {
      start = ++end;
    }
    if (start == filled && !fill()) {
      return false;
    }
    number += 1 + joined;
    joined = 0;
    findEnd();
    return true;
  }

  /** Tells whether the line had a line end, as the last of an interrupted file has not. */
  public boolean isEnded() {
    return end < filled;
  }

  /** Tells whether more input has already arrived. */
  public boolean hasWaiting() {
    return end + 2 < filled;
  }

  /** Returns the line's number, from 1. */
  public long number() {
    return number;
  }

  /** Returns how many bytes lie before the line, until {@link #release}. */
  public int offset() {
    return start;
  }

  /** Returns the line as text. */
  public String text() {
    return Encodings.decode(bytes, start, end);
  }

  /** Tells whether the line is valid UTF-8. */
  public boolean isUtf8() {
    return Encodings.isUtf8(bytes, start, end);
  }

  /** Goes back to before the first line. */
  public void rewind() {
    start = 0;
    end = -1;
    number = 0;
    joined = 0;
  }

  /** Rewinds for the last time. */
  public void release() {
    rewind();
    keeping = false;
  }

  @Override
  public void close() {
    try {
      in.close();
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  byte[] bytes() {
    return bytes;
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }

  /** From now on, takes the quotes off a line that lies wholly inside one pair. */
  void unwrapQuotes() {
    unwrap = true;
  }

  /** Tells whether the line is such a one. */
  boolean isWrapped() {
    return unwrap && end - start >= 2 && bytes[start] == '"' && bytes[end - 1] == '"';
  }

  /** Takes the next line into this one, for a quoted line break. */
  boolean join() {
    if (!isEnded() || (end + 1 == filled && !fill())) {
      return false;
    }
    end++;
    if (bytes[end - 1] == '\r' && bytes[end] == '\n') {
      end++;
    }
    joined++;
    findEnd();
    return true;
  }

  /** Undoes every {@link #join}. */
  void unjoin() {
    joined = 0;
    end = start;
    findEnd();
  }

  private void findEnd() {
    while (true) {
      int at = end;
      while (at + Long.BYTES <= filled && !mayEndLine((long) LONGS.get(bytes, at))) {
        at += Long.BYTES;
      }
      while (at < filled && bytes[at] != '\n' && bytes[at] != '\r') {
        at++;
      }
      end = at;
      if (at < filled) {
        return;
      }
      if (!fill()) {
        bytes[end] = '\n';
        return;
      }
    }
  }

  /** Tests eight bytes at once for one below 14. */
  private static boolean mayEndLine(long eight) {
    return ((eight - 14 * ONES) & ~eight & (ONES << 7)) != 0;
  }

  private boolean fill() {
    if (exhausted) {
      return false;
    }
    if (filled + 1 == bytes.length) {
      makeRoom();
    }
    try {
      int count = in.read(bytes, filled, bytes.length - 1 - filled);
      exhausted = count < 0;
      filled += Math.max(count, 0);
      return count > 0 || fill();
    } catch (IOException e) {
      throw InputException.reading(name, e);
    }
  }

  private void makeRoom() {
    if (!keeping && start > 0) {
      System.arraycopy(bytes, start, bytes, 0, filled - start);
      filled -= start;
      end -= start;
      start = 0;
    } else if (bytes.length >= LONGEST_LINE) {
      throw new InputException(
          name,
          "line " + number,
          "is longer than the limit of 32 MB",
          "Put each row, or each number of a list, on a line of its own.");
    } else {
      bytes = Arrays.copyOf(bytes, 2 * bytes.length);
    }
  }
}
