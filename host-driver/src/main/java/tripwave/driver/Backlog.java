package tripwave.driver;

import java.nio.ByteBuffer;

/**
 * The bytes that have come from a device and are not yet taken, in a ring that grows as it must.
 * One thread adds, and another takes.
 */
final class Backlog {
  /** Several times the results of all that may be in flight, so a pause never stops the link. */
  private static final int MOST_BYTES = 1 << 25;

  private byte[] ring = new byte[LinkPump.BUFFER_BYTES];
  private int first;
  private int size;

  /** Waits while the ring is at its largest, and full. */
  synchronized void add(byte[] bytes, int count) throws InterruptedException {
    while (size + count > MOST_BYTES) {
      wait();
    }
    if (size + count > ring.length) {
      ByteBuffer larger = ByteBuffer.allocate(2 * ring.length);
      copy(larger, size);
      ring = larger.array();
      first = 0;
    }
    int end = (first + size) % ring.length;
    int beforeWrap = Math.min(count, ring.length - end);
    System.arraycopy(bytes, 0, ring, end, beforeWrap);
    System.arraycopy(bytes, beforeWrap, ring, 0, count - beforeWrap);
    size += count;
    notifyAll();
  }

  /** Moves as many bytes as fit, after waiting up to {@code millis} for the first. */
  @SuppressWarnings("WaitNotInLoop") // The caller loops.
  synchronized void take(ByteBuffer into, long millis) throws InterruptedException {
    if (size == 0 && millis > 0) {
      wait(millis);
    }
    int count = Math.min(size, into.remaining());
    copy(into, count);
    first = (first + count) % ring.length;
    size -= count;
    notifyAll();
  }

  synchronized boolean isEmpty() {
    return size == 0;
  }

  private void copy(ByteBuffer into, int count) {
    int beforeWrap = Math.min(count, ring.length - first);
    into.put(ring, first, beforeWrap).put(ring, 0, count - beforeWrap);
  }
}
