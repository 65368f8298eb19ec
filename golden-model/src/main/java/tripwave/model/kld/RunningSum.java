package tripwave.model.kld;

import java.util.Arrays;

/** The exact integer divergence of {@link KldTables}, updated from the four bins that change. */
final class RunningSum {
  private final int[] test;
  private final int[] reference;
  private final int[] log;
  private final int[] logStep;
  private final int[] weightedLogStep;
  private int sum;

  /**
   * Starts as if the signal had always been in bin 0. The histograms are then equal and the sum is
   * 0, and since it is exact, that made-up past leaves no mark once it has slid out.
   */
  RunningSum(int bins, int window) {
    test = new int[bins];
    reference = new int[bins];
    test[0] = window;
    reference[0] = window;
    log = new int[window + 1];
    logStep = new int[window];
    weightedLogStep = new int[window];
    Arrays.setAll(log, KldTables::log);
    Arrays.setAll(logStep, KldTables::logStep);
    Arrays.setAll(weightedLogStep, KldTables::weightedLogStep);
  }

  /**
   * Slides the windows over {@code count} samples. The bins that enter and leave the test window,
   * then the reference window, start at the four given indices of {@code bins}.
   */
  void slide(short[] bins, int testIn, int testOut, int refIn, int refOut, int count, int[] sums) {
    int[] c = test;
    int[] d = reference;
    int s = sum;
    for (int n = 0; n < count; n++) {
      // Read before any count is written, so that these loads never wait on a store.
      int leavesTest = bins[testOut + n];
      int entersTest = bins[testIn + n];
      int leavesRef = bins[refOut + n];
      int entersRef = bins[refIn + n];
      s -= weightedLogStep[--c[leavesTest]] - 2 * log[d[leavesTest]];
      s += weightedLogStep[c[entersTest]++] - 2 * log[d[entersTest]];
      s += (2 * c[leavesRef] + 1) * logStep[--d[leavesRef]];
      s -= (2 * c[entersRef] + 1) * logStep[d[entersRef]++];
      sums[n] = s;
    }
    sum = s;
  }
}
