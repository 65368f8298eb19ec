package tripwave.model.changes;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/**
 * Chooses a series' noise floor. BOCD takes segments to be flat and would cut a trend into many, so
 * the floor follows how far the series wanders over a few dozen rows, sharp steps aside.
 */
final class NoiseRule {
  private static final int LONGEST_LAG = 32;

  /** The median absolute value of a unit normal. */
  private static final double MEDIAN_OF_NORMAL = 0.6745;

  /** A step is measured between means of this many rows. */
  private static final int STEP_SIDE = 4;

  /** A step stands this many deviations out of the other differences of such means. */
  private static final double STEP_SCORE = 4;

  /** The floor's variance, over that of the wander, at the two extremes. */
  private static final double ON_TREND = 3;

  private static final double ON_WHITE_NOISE = 0.7;

  private NoiseRule() {}

  /** Returns the floor as a standard deviation, which is above zero. */
  static double deviation(double[] x) {
    int lag = Math.max(1, Math.min(LONGEST_LAG, x.length / 10));
    double least = resolution(x);
    double wander = Math.max(least, Math.min(scatter(x, lag), scatter(withoutSteps(x), lag)));
    double white = Math.min(wander, scatter(x, 1)) / wander;
    // White noise needs less floor than a trend does, and less floor finds smaller steps.
    return Math.min(
        Double.MAX_VALUE,
        wander * Math.sqrt(ON_TREND + (ON_WHITE_NOISE - ON_TREND) * white * white));
  }

  /** Returns the deviation of white noise whose differences at this lag would be as large. */
  private static double scatter(double[] x, int lag) {
    double[] sizes = new double[x.length - lag];
    Arrays.setAll(sizes, i -> Math.abs(x[i + lag] / 2 - x[i] / 2));
    return new Median().evaluate(sizes) * Math.sqrt(2) / MEDIAN_OF_NORMAL;
  }

  /** Returns the scatter that the smallest move implies, for series that mostly stand still. */
  private static double resolution(double[] x) {
    double smallest = Double.MAX_VALUE;
    int moves = 0;
    for (int i = 1; i < x.length; i++) {
      if (x[i] != x[i - 1]) {
        // A move in the last digits of a double is rounding, and counts as a far larger one would.
        smallest = Math.min(smallest, Math.max(Math.abs(x[i] - x[i - 1]), 1024 * Math.ulp(x[i])));
        moves++;
      }
    }
    return moves == 0 ? 1 : smallest * Math.sqrt(moves / (2.0 * x.length));
  }

  private static double[] withoutSteps(double[] x) {
    if (x.length < 4 * STEP_SIDE) {
      return x;
    }
    double[] rises = new double[x.length - 2 * STEP_SIDE + 1];
    for (int i = 0; i < rises.length; i++) {
      for (int j = i; j < i + STEP_SIDE; j++) {
        rises[i] += x[j + STEP_SIDE] / STEP_SIDE - x[j] / STEP_SIDE;
      }
    }
    double trend = new Median().evaluate(rises);
    double[] sizes = Arrays.stream(rises).map(rise -> Math.abs(rise - trend)).toArray();
    double threshold = STEP_SCORE * new Median().evaluate(sizes) / MEDIAN_OF_NORMAL;

    double[] level = x.clone();
    double removed = 0;
    for (int row = STEP_SIDE; row < x.length; row++) {
      int i = row - STEP_SIDE;
      if (i < sizes.length && sizes[i] > threshold && isPeak(sizes, i)) {
        removed += rises[i] - trend;
      }
      level[row] -= removed;
    }
    return Double.isFinite(removed) ? level : x;
  }

  private static boolean isPeak(double[] sizes, int at) {
    for (int i = Math.max(0, at - STEP_SIDE); i <= at + STEP_SIDE && i < sizes.length; i++) {
      if (sizes[i] > sizes[at] || (sizes[i] == sizes[at] && i < at)) {
        return false;
      }
    }
    return true;
  }
}
