package tripwave.model.learn;

/** Shimazaki and Shinomoto's choice of a histogram's bin count. */
public final class Shimazaki {
  private Shimazaki() {}

  /**
   * Returns the bin count with the least cost, {@code (2 * mean - variance) / width^2} of the
   * counts.
   *
   * @param fine a histogram of the data in equal bins, much finer than {@code most}
   * @param samples how many samples the chosen histogram will hold. If that is fewer than {@code
   *     fine} holds, the cost is extrapolated to them, and coarser bins win.
   */
  public static int bins(int[] fine, long samples, int fewest, int most) {
    double[] below = new double[fine.length + 1];
    for (int k = 0; k < fine.length; k++) {
      below[k + 1] = below[k] + fine[k];
    }
    double total = below[fine.length];
    int best = fewest;
    double bestCost = Double.POSITIVE_INFINITY;
    for (int bins = fewest; bins <= most; bins++) {
      double width = (double) fine.length / bins;
      double mean = total / bins;
      double variance = 0;
      for (int bin = 0; bin < bins; bin++) {
        double count = countBelow(below, (bin + 1) * width) - countBelow(below, bin * width);
        variance += (count - mean) * (count - mean) / bins;
      }
      double cost = ((1 + total / samples) * mean - variance) / (width * width);
      if (cost < bestCost) {
        bestCost = cost;
        best = bins;
      }
    }
    return best;
  }

  private static double countBelow(double[] below, double edge) {
    int whole = Math.min((int) edge, below.length - 2);
    return below[whole] + (edge - whole) * (below[whole + 1] - below[whole]);
  }
}
