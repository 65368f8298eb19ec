package tripwave.model.kld;

/** Distances between two histograms of equally many samples, in floating point. */
public final class Divergence {
  static final double LN_2 = Math.log(2);

  private Divergence() {}

  /** Returns the Kullback-Leibler divergence of the test from the reference, in bits. */
  public static double kld(int[] test, int[] reference) {
    int window = total(test);
    double sum = 0;
    for (int bin = 0; bin < test.length; bin++) {
      double p = probability(test[bin], window, test.length);
      double q = probability(reference[bin], window, test.length);
      sum += p * Math.log(p / q);
    }
    return sum / LN_2;
  }

  /** Returns the L1 distance, from 0 to 2. */
  public static double l1(int[] test, int[] reference) {
    int window = total(test);
    double sum = 0;
    for (int bin = 0; bin < test.length; bin++) {
      double p = probability(test[bin], window, test.length);
      double q = probability(reference[bin], window, test.length);
      sum += Math.abs(p - q);
    }
    return sum;
  }

  /**
   * Returns the paper's figure of merit, KLDR: the peak of a trace from index {@code from} up to
   * {@code to}, over its highest value elsewhere.
   */
  public static double peakRatio(double[] trace, int from, int to) {
    double inside = 0;
    double outside = 0;
    for (int n = 0; n < trace.length; n++) {
      if (n >= from && n < to) {
        inside = Math.max(inside, trace[n]);
      } else {
        outside = Math.max(outside, trace[n]);
      }
    }
    return inside / outside;
  }

  /** Every bin is preloaded with half a sample, so that none is empty. */
  static double probability(int count, int window, int bins) {
    return (count + 0.5) / (window + 0.5 * bins);
  }

  private static int total(int[] counts) {
    int total = 0;
    for (int count : counts) {
      total += count;
    }
    return total;
  }
}
