package tripwave.model.kld;

import tripwave.model.level.Binning;

/**
 * The paper's DKLD in floating point: only the terms of the four bins that change are replaced.
 * Rounding errors add up in its sum, which is what the integer form in {@link FixedKld} avoids.
 */
public final class DifferentialKld implements SlidingStatistic {
  private final WindowPair windows;
  private final int window;
  private final int[] test;
  private final int[] reference;
  private double sum;

  /** Lengths count samples. */
  public DifferentialKld(int period, int window, Binning binning) {
    this.windows = new WindowPair(period, window, binning);
    this.window = window;
    this.test = windows.initialCounts();
    this.reference = windows.initialCounts();
  }

  @Override
  public double next(double power) {
    windows.push(power);
    change(test, windows.leavingTest(), -1);
    change(test, windows.enteringTest(), +1);
    change(reference, windows.leavingReference(), -1);
    change(reference, windows.enteringReference(), +1);
    return sum;
  }

  private void change(int[] counts, int bin, int step) {
    sum -= term(bin);
    counts[bin] += step;
    sum += term(bin);
  }

  private double term(int bin) {
    double p = Divergence.probability(test[bin], window, test.length);
    double q = Divergence.probability(reference[bin], window, test.length);
    return p * Math.log(p / q) / Divergence.LN_2;
  }
}
