package tripwave.model.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Finds where a series of levels in dB moves and stays. */
final class Steps {
  /** The values on each side of a step. */
  static final int SIDE = 5;

  private static final double LEAST_DB = 0.5;

  /**
   * The two sides must be this far apart, their wildest values aside, or it is a ramp or a blip.
   */
  private static final double CLEAR_DB = 0.4;

  private Steps() {}

  /**
   * Takes levels that each cover {@code unit} blocks, from block {@code first}. NaN marks one that
   * is taken up by something else.
   */
  static List<Anomaly> in(float[] levels, Envelope envelope, double first, double unit) {
    double bar = Math.max(LEAST_DB, Squelch.Z * deviationOfStep(levels));
    List<Anomaly> steps = new ArrayList<>();
    float[] before = new float[SIDE];
    float[] after = new float[SIDE];
    for (int at = SIDE; at + SIDE <= levels.length; at++) {
      System.arraycopy(levels, at - SIDE, before, 0, SIDE);
      System.arraycopy(levels, at, after, 0, SIDE);
      Arrays.sort(before);
      Arrays.sort(after);
      double rise = after[2] - before[2];
      boolean apart = (rise > 0 ? after[1] - before[3] : before[1] - after[3]) > CLEAR_DB;
      if (Math.abs(rise) > bar && apart && !Float.isNaN(before[SIDE - 1] + after[SIDE - 1])) {
        int edge = edgeNear(levels, at, (before[2] + after[2]) / 2, Math.signum(rise));
        steps.add(
            Anomaly.of(
                envelope.sampleAt(first + (edge - 0.5) * unit),
                envelope.sampleAt(first + (edge + 0.5) * unit),
                Anomaly.What.STEP,
                rise));
        at = edge + SIDE - 2;
      }
    }
    return steps;
  }

  /** Returns the first index, about a place, from which the levels are past the middle. */
  private static int edgeNear(float[] levels, int at, double middle, double sign) {
    int edge = at;
    double sum = 0;
    double least = 0;
    for (int n = at - 2; n < at + SIDE - 1; n++) {
      sum += sign * (levels[n] - middle);
      if (sum < least) {
        least = sum;
        edge = n + 1;
      }
    }
    return edge;
  }

  /** Takes the spread at a lag of one side, so that slow fading raises the bar too. */
  private static double deviationOfStep(float[] levels) {
    float[] moves = new float[Math.max(1, levels.length)];
    int count = 0;
    // In a short series, most pairs that far apart would straddle the step itself.
    int lag = Math.max(1, Math.min(SIDE, levels.length / 8));
    for (int n = lag; n < levels.length; n++) {
      moves[count] = Math.abs(levels[n] - levels[n - lag]);
      count += Float.isNaN(moves[count]) ? 0 : 1;
    }
    return count == 0
        ? Double.POSITIVE_INFINITY
        : 0.7 * Ranks.select(moves, count, 0.5) / Ranks.MEDIAN_OF_NORMAL;
  }
}
