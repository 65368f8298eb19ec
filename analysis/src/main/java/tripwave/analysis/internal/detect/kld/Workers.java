package tripwave.analysis.internal.detect.kld;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import tripwave.analysis.internal.Session;
import tripwave.io.capture.Capture;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.kld.ParallelKld;

/** The threads on which the bit-true model works through a long file. */
final class Workers {
  /** Beyond this many, reading the file is the limit. */
  private static final int MOST_THREADS = 6;

  /** All the blocks together. With their sums and the folder's copy they take 72 MB at most. */
  private static final int MOST_SAMPLES = 6 << 20;

  private static final int SHORTEST_FILE = 1 << 23;
  private static final int SHORTEST_BLOCK = 1 << 18;

  /** The overlap is worked twice, so a block should be many times as long. */
  private static final int BEST_OVERLAPS = 32;

  private static final int FEWEST_OVERLAPS = 2;

  private Workers() {}

  /** Returns whether threads would pay. Live input must not wait for a block to fill. */
  static boolean suit(Capture capture, KldSettings settings) {
    return count() > 1
        && !capture.isLive()
        && capture.length().orElse(Long.MAX_VALUE) / settings.decimation() >= SHORTEST_FILE
        && blockLength(settings) >= FEWEST_OVERLAPS * settings.firstIndex();
  }

  /** Returns a bound on how far a detector from {@link #start} trails its input. */
  static int mostBehind(KldSettings settings) {
    return (count() + 2) * blockLength(settings) + (int) settings.firstIndex();
  }

  /** One block more than threads is kept waiting, so that none idles while the next is read. */
  static ParallelKld start(Session session, KldSettings settings, KldListener listener) {
    ExecutorService threads = Executors.newFixedThreadPool(count());
    session.onClose(threads::shutdownNow);
    int sampleBits = KldSizes.LARGEST.sampleBits();
    return new ParallelKld(
        sampleBits, settings, listener, threads, blockLength(settings), count() + 1);
  }

  private static int count() {
    return Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors());
  }

  private static int blockLength(KldSettings settings) {
    long best = Math.max(SHORTEST_BLOCK, BEST_OVERLAPS * settings.firstIndex());
    return (int) Math.min(best, MOST_SAMPLES / (count() + 2));
  }
}
