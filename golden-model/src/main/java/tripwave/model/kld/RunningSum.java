package tripwave.model.kld;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** The exact integer divergence of {@link KldTables}, updated from the four bins that change. */
final class RunningSum {
  // Constants, so the compiler knows their lengths and keeps no register for them.
  private static final int[] TWICE_LOG = table(count -> 2 * KldTables.log(count));
  private static final int[] LOG_STEP = table(KldTables::logStep);
  private static final int[] WEIGHTED_LOG_STEP = table(KldTables::weightedLogStep);

  private final int[] test;
  private final int[] reference;
  private int sum;
  private boolean stale;

  /**
   * Starts as if the signal had always been in bin 0. The histograms are then equal and the sum is
   * 0, and since it is exact, that made-up past leaves no mark once it has slid out.
   */
  RunningSum(int bins, int window) {
    test = new int[bins];
    reference = new int[bins];
    test[0] = window;
    reference[0] = window;
  }

  /** Slides over one step of a bound, if that allows it, and tells whether it did. */
  boolean skip(SumBound bound, long step) {
    boolean skipped = bound.skips(step, test, reference);
    stale |= skipped;
    return skipped;
  }

  /**
   * Slides the windows over {@code count} samples. The bins that enter and leave the test window,
   * then the reference window, start at the four given indices of {@code bins}.
   */
  void slide(short[] bins, int testIn, int testOut, int refIn, int refOut, int count, int[] sums) {
    int[] c = test;
    int[] d = reference;
    int s = stale ? 0 : sum;
    for (int bin = 0; stale && bin < c.length; bin++) {
      s += (2 * c[bin] + 1) * ((TWICE_LOG[c[bin]] - TWICE_LOG[d[bin]]) >> 1);
    }
    stale = false;
    for (int n = 0; n < count; n++) {
      // Read before any count is written, so that these loads never wait on a store.
      int leavesTest = bins[testOut + n];
      int entersTest = bins[testIn + n];
      int leavesRef = bins[refOut + n];
      int entersRef = bins[refIn + n];
      s -= WEIGHTED_LOG_STEP[--c[leavesTest]] - TWICE_LOG[d[leavesTest]];
      s += WEIGHTED_LOG_STEP[c[entersTest]++] - TWICE_LOG[d[entersTest]];
      s += (2 * c[leavesRef] + 1) * LOG_STEP[--d[leavesRef]];
      s -= (2 * c[entersRef] + 1) * LOG_STEP[d[entersRef]++];
      sums[n] = s;
    }
    sum = s;
  }

  private static int[] table(IntUnaryOperator ofCount) {
    return IntStream.rangeClosed(0, KldSizes.LARGEST.maxWindow()).map(ofCount).toArray();
  }
}
