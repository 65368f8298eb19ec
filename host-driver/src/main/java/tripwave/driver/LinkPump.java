package tripwave.driver;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a link's two directions moving on threads of their own, so that neither can block the other
 * and the caller never waits without a limit. Buffers are reused.
 */
final class LinkPump implements AutoCloseable {
  static final int BUFFER_BYTES = 1 << 16;

  private static final int WRITE_BUFFERS = 8;
  private static final long NAP_MILLIS = 20;

  /** How long each step of an orderly end may take, before the link is closed regardless. */
  static final long PARTING_MILLIS = 1000;

  private final Link link;
  private final BlockingQueue<ByteBuffer> blank = new ArrayBlockingQueue<>(WRITE_BUFFERS);
  private final BlockingQueue<ByteBuffer> toWrite = new ArrayBlockingQueue<>(WRITE_BUFFERS);
  private final byte[] incoming = new byte[BUFFER_BYTES];
  private final Backlog received = new Backlog();
  private final ByteBuffer taken = ByteBuffer.allocate(BUFFER_BYTES);
  private final AtomicReference<@Nullable IOException> failure = new AtomicReference<>();
  private final Thread writer = daemon("tripwave link writer", this::writeOnce);
  private final Thread reader = daemon("tripwave link reader", this::readOnce);
  private volatile boolean keepsReading = true;

  /** Returns whether to go on. */
  private interface Step {
    boolean run() throws IOException, InterruptedException;
  }

  LinkPump(Link link) {
    this.link = link;
    while (blank.remainingCapacity() > 0) {
      blank.add(ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN));
    }
    writer.start();
    reader.start();
  }

  /** Returns an empty buffer for {@link #send}, or null if all stay in flight for a short wait. */
  @Nullable ByteBuffer blankBuffer() throws IOException {
    requireWorking();
    try {
      return blank.poll(1, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
  }

  void send(ByteBuffer filled) {
    toWrite.add(filled.flip());
  }

  /** Returns whether the link has taken all that was sent, and no buffer is being filled. */
  boolean isIdle() {
    return blank.size() == WRITE_BUFFERS;
  }

  /** Returns the next received bytes, which may be none, in a buffer that the next call reuses. */
  ByteBuffer receive(boolean wait) throws IOException {
    requireWorking();
    try {
      received.take(taken.clear(), wait ? NAP_MILLIS : 0);
    } catch (InterruptedException e) {
      throw interrupted(e);
    }
    return taken.flip();
  }

  /**
   * Leaves no read or write under way, if the device still works.
   *
   * @param prompt bytes that the device takes though nobody reads, and that it always answers
   */
  void endReading(ByteBuffer prompt) {
    try {
      long deadline = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(PARTING_MILLIS);
      if (awaitIdle(deadline)) {
        keepsReading = false;
        send(blank.remove().put(prompt));
        reader.join(PARTING_MILLIS);
        awaitIdle(deadline + TimeUnit.MILLISECONDS.toNanos(PARTING_MILLIS));
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public void close() {
    writer.interrupt();
    reader.interrupt();
    link.close();
  }

  private boolean awaitIdle(long deadline) throws InterruptedException {
    while (!isIdle() && failure.get() == null && System.nanoTime() < deadline) {
      received.take(taken.clear(), 1);
    }
    return isIdle();
  }

  /** A failure is thrown only once all that arrived before it has been taken. */
  private void requireWorking() throws IOException {
    IOException problem = failure.get();
    if (problem != null && received.isEmpty()) {
      throw problem;
    }
  }

  private static IOException interrupted(InterruptedException cause) {
    Thread.currentThread().interrupt();
    return new IOException("interrupted", cause);
  }

  private boolean writeOnce() throws IOException, InterruptedException {
    ByteBuffer buffer = toWrite.take();
    link.write(buffer.array(), buffer.arrayOffset(), buffer.limit());
    blank.add(buffer.clear());
    return true;
  }

  private boolean readOnce() throws IOException, InterruptedException {
    int count = link.read(incoming, 0, incoming.length);
    if (count < 0) {
      throw new IOException("the link closed");
    }
    if (count > 0) {
      received.add(incoming, count);
    }
    return keepsReading;
  }

  private Thread daemon(String name, Step step) {
    Thread thread =
        new Thread(
            () -> {
              try {
                boolean goesOn = true;
                while (goesOn && !Thread.interrupted()) {
                  goesOn = step.run();
                }
              } catch (IOException e) {
                failure.compareAndSet(null, e);
              } catch (RuntimeException e) {
                failure.compareAndSet(null, new IOException(e.getMessage(), e));
              } catch (InterruptedException closed) {
                Thread.currentThread().interrupt();
              }
            },
            name);
    thread.setDaemon(true);
    return thread;
  }
}
