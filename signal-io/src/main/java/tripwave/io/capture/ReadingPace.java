package tripwave.io.capture;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.function.LongSupplier;
import tripwave.io.internal.BlockStream;

/** Notices when a pipe is read more slowly than its sample rate, and the reader is to blame. */
final class ReadingPace extends BlockStream {
  private static final double LEAST_LAG_SECONDS = 3;
  private static final double MOST_WAITING_SHARE = 0.25;

  private final double bytesPerSecond;
  private final LongSupplier nanoClock;
  private long started;
  private long latest;
  private long waited;
  private long bytes;

  ReadingPace(InputStream source, double bytesPerSecond, LongSupplier nanoClock) {
    super(source);
    this.bytesPerSecond = bytesPerSecond;
    this.nanoClock = nanoClock;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    long before = nanoClock.getAsLong();
    int count = source.read(buffer, offset, length);
    record(before, nanoClock.getAsLong(), Math.max(count, 0));
    return count;
  }

  synchronized List<String> warnings() {
    double elapsed = (double) (latest - started) * 1e-9;
    double covered = (double) bytes / bytesPerSecond;
    if (elapsed - covered < LEAST_LAG_SECONDS
        || (double) waited * 1e-9 > MOST_WAITING_SHARE * elapsed) {
      return List.of();
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "it was read at %.0f%% of its sample rate, so a receiver behind it overran by about"
                + " %.0f s; `realtime` counts the lost samples",
            100 * covered / elapsed,
            elapsed - covered));
  }

  private synchronized void record(long before, long after, int count) {
    if (bytes == 0) {
      started = after;
    } else {
      waited += after - before;
    }
    latest = after;
    bytes += count;
  }
}
