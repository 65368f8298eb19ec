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
  private static final int READ_BUFFERS = 32;
  private static final long NAP_MILLIS = 20;

  private final Link link;
  private final BlockingQueue<ByteBuffer> blank = pool(WRITE_BUFFERS);
  private final BlockingQueue<ByteBuffer> toWrite = new ArrayBlockingQueue<>(WRITE_BUFFERS);
  private final BlockingQueue<ByteBuffer> toFill = pool(READ_BUFFERS);
  private final BlockingQueue<ByteBuffer> received = new ArrayBlockingQueue<>(READ_BUFFERS);
  private final AtomicReference<@Nullable IOException> failure = new AtomicReference<>();
  private final Thread writer = daemon("tripwave link writer", this::writeOnce);
  private final Thread reader = daemon("tripwave link reader", this::readOnce);

  private interface Step {
    void run() throws IOException, InterruptedException;
  }

  LinkPump(Link link) {
    this.link = link;
    writer.start();
    reader.start();
  }

  /** Returns an empty buffer for {@link #send}, or null if all stay in flight for a short wait. */
  @Nullable ByteBuffer blankBuffer() throws IOException {
    return take(blank, 1);
  }

  void send(ByteBuffer filled) {
    toWrite.add(filled.flip());
  }

  /** Returns received bytes, to be given back with {@link #recycle}, or null if there are none. */
  @Nullable ByteBuffer receive(boolean wait) throws IOException {
    return take(received, wait ? NAP_MILLIS : 0);
  }

  void recycle(ByteBuffer spent) {
    toFill.add(spent.clear());
  }

  @Override
  public void close() {
    writer.interrupt();
    reader.interrupt();
    link.close();
  }

  /** A failure is thrown only once all that arrived before it has been taken. */
  private @Nullable ByteBuffer take(BlockingQueue<ByteBuffer> queue, long millis)
      throws IOException {
    IOException problem = failure.get();
    if (problem != null && received.isEmpty()) {
      throw problem;
    }
    try {
      return queue.poll(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  private void writeOnce() throws IOException, InterruptedException {
    ByteBuffer buffer = toWrite.take();
    link.write(buffer.array(), buffer.arrayOffset(), buffer.limit());
    blank.add(buffer.clear());
  }

  private void readOnce() throws IOException, InterruptedException {
    ByteBuffer buffer = toFill.take();
    int count = link.read(buffer.array(), buffer.arrayOffset(), buffer.capacity());
    if (count < 0) {
      throw new IOException("the link closed");
    }
    (count == 0 ? toFill : received).add(buffer.limit(count));
  }

  private Thread daemon(String name, Step step) {
    Thread thread =
        new Thread(
            () -> {
              try {
                while (!Thread.interrupted()) {
                  step.run();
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

  private static BlockingQueue<ByteBuffer> pool(int count) {
    BlockingQueue<ByteBuffer> pool = new ArrayBlockingQueue<>(count);
    while (pool.remainingCapacity() > 0) {
      pool.add(ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN));
    }
    return pool;
  }
}
