package tripwave.cli.console;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;

/** A stream that ends when asked to, even while its source is silent. */
final class StoppableInput extends InputStream {
  private static final int POLL_MILLIS = 50;

  private final InputStream source;
  private final BooleanSupplier stopRequested;
  private final byte[] handover = new byte[1 << 16];
  private final ExecutorService waiter =
      Executors.newCachedThreadPool(
          task -> {
            Thread thread = new Thread(task, "tripwave-input");
            thread.setDaemon(true);
            return thread;
          });
  private boolean abandoned;

  StoppableInput(InputStream source, BooleanSupplier stopRequested) {
    this.source = source;
    this.stopRequested = stopRequested;
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
  }

  @Override
  public int read(byte[] into, int offset, int length) throws IOException {
    Objects.checkFromIndexSize(offset, length, into.length);
    if (length == 0) {
      return 0;
    }
    if (abandoned || stopRequested.getAsBoolean()) {
      return -1;
    }
    int ready = available();
    return ready > 0
        ? source.read(into, offset, Math.min(length, ready))
        : await(into, offset, Math.min(length, handover.length));
  }

  /** A blocked read cannot be interrupted, so another thread makes it. */
  private int await(byte[] into, int offset, int length) throws IOException {
    Future<Integer> pending = waiter.submit(() -> source.read(handover, 0, length));
    while (!stopRequested.getAsBoolean() && !Thread.currentThread().isInterrupted()) {
      try {
        int count = pending.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        System.arraycopy(handover, 0, into, offset, Math.max(count, 0));
        return count;
      } catch (TimeoutException e) {
        // Look at the flag again.
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      } catch (ExecutionException e) {
        throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
      }
    }
    abandoned = true;
    return -1;
  }

  @Override
  public int available() {
    try {
      return abandoned ? 0 : source.available();
    } catch (IOException e) {
      // A channel on a named pipe cannot say; the read that follows reports any real fault.
      return 0;
    }
  }

  @Override
  public void close() throws IOException {
    waiter.shutdown();
    if (!abandoned) {
      source.close();
    }
  }
}
