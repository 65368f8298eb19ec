package tripwave.model.kld;

import java.util.function.ToDoubleBiFunction;
import tripwave.model.level.Binning;

/** Slides both histograms, and sums over all their bins afresh for every sample. */
final class DirectDivergence implements SlidingStatistic {
  private final WindowPair windows;
  private final ToDoubleBiFunction<int[], int[]> distance;
  private final int[] test;
  private final int[] reference;

  DirectDivergence(
      int period, int window, Binning binning, ToDoubleBiFunction<int[], int[]> distance) {
    this.windows = new WindowPair(period, window, binning);
    this.distance = distance;
    this.test = windows.initialCounts();
    this.reference = windows.initialCounts();
  }

  @Override
  public double next(double power) {
    windows.push(power);
    test[windows.leavingTest()]--;
    test[windows.enteringTest()]++;
    reference[windows.leavingReference()]--;
    reference[windows.enteringReference()]++;
    return distance.applyAsDouble(test, reference);
  }
}
