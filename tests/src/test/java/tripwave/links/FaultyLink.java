package tripwave.links;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import tripwave.driver.Link;

/** One host's use of a board, with one fault at a chosen byte. */
final class FaultyLink implements Link {
  /** What goes wrong. */
  enum Fault {
    FLIP,
    DROP,
    REPEAT,
    PAUSE,
    STALL,
    DEVICE_RESET,
    UNPLUG,
    HOST_KILLED
  }

  private final Link board;
  private final Fault fault;
  private final SplittableRandom random;
  private final Direction outward = new Direction();
  private final Direction inward = new Direction();
  private volatile Runnable onStrike = () -> {};
  private volatile boolean struck;
  private volatile boolean closed;

  FaultyLink(Link board, Fault fault, SplittableRandom random) {
    this.board = board;
    this.fault = fault;
    this.random = random;
  }

  /** Sets the fault for that many bytes from now, in one direction. */
  void arm(boolean toDevice, int bytes, Runnable onStrike) {
    this.onStrike = onStrike;
    (toDevice ? outward : inward).until.set(bytes);
  }

  boolean hasStruck() {
    return struck;
  }

  @Override
  public String name() {
    return board.name();
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    byte[] block = Arrays.copyOfRange(bytes, offset, offset + length);
    int at = outward.placeIn(length);
    if (at < 0) {
      send(block);
      return;
    }
    send(Arrays.copyOf(block, at));
    send(strike(Arrays.copyOfRange(block, at, length)));
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = board.read(bytes, offset, length);
    int at = inward.placeIn(count);
    if (at < 0) {
      return count;
    }
    byte[] rest = strike(Arrays.copyOfRange(bytes, offset + at, offset + count));
    System.arraycopy(rest, 0, bytes, offset + at, rest.length);
    return at + rest.length;
  }

  @Override
  public boolean hasBackpressure() {
    return true;
  }

  /** Nothing more reaches the board, as when a process has died. */
  @Override
  public synchronized void close() {
    closed = true;
  }

  private synchronized void send(byte[] bytes) throws IOException {
    if (!closed && bytes.length > 0) {
      board.write(bytes, 0, bytes.length);
    }
  }

  private synchronized void resetDevice() throws IOException {
    if (!closed) {
      board.write(new byte[0], 0, 0);
    }
  }

  /** Returns what becomes of the bytes from the fault on. Runs are of a byte or of whole words. */
  private byte[] strike(byte[] rest) throws IOException {
    struck = true;
    onStrike.run();
    int run = Math.min(rest.length, random.nextBoolean() ? 1 : 4 * random.nextInt(1, 5));
    ByteArrayOutputStream changed = new ByteArrayOutputStream();
    switch (fault) {
      case FLIP -> rest[0] ^= (byte) (1 << random.nextInt(8));
      case DROP -> {
        return Arrays.copyOfRange(rest, run, rest.length);
      }
      case REPEAT -> changed.write(rest, 0, run);
      case PAUSE -> sleep(random.nextInt(1, 10));
      case STALL -> sleep(Long.MAX_VALUE);
      case DEVICE_RESET -> resetDevice();
      case UNPLUG, HOST_KILLED -> throw new IOException("the link is gone");
    }
    changed.writeBytes(rest);
    return changed.toByteArray();
  }

  private static void sleep(long millis) throws InterruptedIOException {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException closing) {
      throw new InterruptedIOException();
    }
  }

  private static final class Direction {
    final AtomicLong until = new AtomicLong(Long.MAX_VALUE);

    /** Returns where in the next bytes the fault lies, or -1. */
    int placeIn(int length) {
      long place = until.getAndAdd(-length);
      return place >= 0 && place < length ? (int) place : -1;
    }
  }
}
