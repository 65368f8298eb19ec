package tripwave.analysis.internal.fuse;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SampleReader;
import tripwave.model.fusion.BlockPower;

/** Reduces one capture to block power on a thread of its own, a bounded way ahead of its use. */
final class PowerFeed implements AutoCloseable {
  private static final int SAMPLES_PER_READ = 1 << 14;

  /** Handing over wakes a thread, so a file's levels go over in batches. */
  private static final int READS_PER_BATCH = 16;

  private static final int BATCHES_AHEAD = 4;
  private static final double[] END = new double[0];

  private final Capture capture;
  private final long firstSample;
  private final double block;
  private final BooleanSupplier stopped;
  private final BlockingQueue<double[]> queue = new ArrayBlockingQueue<>(BATCHES_AHEAD);
  private final Thread thread = new Thread(this::produce, "block power");
  private volatile @Nullable Throwable failure;
  private DoubleStream.Builder filling = DoubleStream.builder();
  private double[] batch = END;
  private int used;
  private long taken;
  private boolean ended;

  PowerFeed(Capture capture, long firstSample, double block, BooleanSupplier stopped) {
    this.capture = capture;
    this.firstSample = firstSample;
    this.block = block;
    this.stopped = stopped;
  }

  void start() {
    thread.setDaemon(true);
    thread.setUncaughtExceptionHandler((unused, thrown) -> failure = thrown);
    thread.start();
  }

  private void produce() {
    try (SampleReader reader = capture.readerAt(firstSample)) {
      double gain = capture.gainDb();
      BlockPower power = new BlockPower(block, level -> filling.add(level - gain));
      short[] iq = new short[2 * SAMPLES_PER_READ];
      int reads = 0;
      for (int count; !thread.isInterrupted() && (count = reader.read(iq)) > 0; ) {
        power.accept(iq, count);
        if (capture.isLive() || ++reads % READS_PER_BATCH == 0) {
          handOver();
        }
      }
      handOver();
      queue.put(END);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void handOver() throws InterruptedException {
    double[] levels = filling.build().toArray();
    filling = DoubleStream.builder();
    if (levels.length > 0) {
      queue.put(levels);
    }
  }

  /** Returns the next block's level in dBFS, or NaN once the capture has ended. */
  double next() {
    if (used == batch.length && !ended) {
      batch = await();
      used = 0;
      ended = batch.length == 0;
    }
    if (ended) {
      return Double.NaN;
    }
    taken++;
    return batch[used++];
  }

  private double[] await() {
    try {
      while (!stopped.getAsBoolean()) {
        double[] levels = queue.poll(50, TimeUnit.MILLISECONDS);
        if (levels != null) {
          return levels;
        }
        Throwable thrown = failure;
        if (thrown != null) {
          throw thrown instanceof RuntimeException own ? own : new CompletionException(thrown);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return END;
  }

  boolean hasEnded() {
    return ended;
  }

  /** Returns how many levels {@link #next} has given. */
  long taken() {
    return taken;
  }

  @Override
  public void close() {
    thread.interrupt();
    capture.close();
  }
}
