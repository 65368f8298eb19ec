package tripwave.model.fusion;

import tripwave.model.SettingException;

/**
 * Where a statistic raises its alarm.
 *
 * @param offset the k of {@code S = max(0, S + L - k)}; for SumCUSUM, the level it rests at
 * @param threshold the h of {@code S >= h}
 * @param normalMean the mean of L when nothing has changed
 * @param sensors how many sensors usually speak, or 0 if the offset does not depend on that
 * @param weight what L is scaled by, which is below 1 if the sensors' noise is shared
 * @param reachesRate false if even the lowest threshold gives fewer false alarms than were asked
 *     for
 */
public record Decision(
    double offset,
    double threshold,
    double normalMean,
    int sensors,
    double weight,
    boolean reachesRate) {
  /** Checks the ranges. */
  public Decision {
    if (!Double.isFinite(offset) || !(threshold > 0)) {
      throw new SettingException(
          "the threshold must be above 0 and the offset finite, got "
              + threshold
              + " and "
              + offset);
    }
  }

  /** Returns the plain CUSUM rule. */
  public static Decision fixed(double offset, double threshold) {
    return new Decision(offset, threshold, 0, 0, 1, true);
  }

  /**
   * Returns {@code L - k}. A silent sensor adds nothing to L, which a negative offset would take
   * for a sign of change, so L is first brought to the mean and spread that it has when all speak.
   */
  double step(double logRatio, int speaking) {
    if (speaking == 0) {
      return 0;
    }
    if (sensors == 0 || speaking == sensors) {
      return weight * logRatio - offset;
    }
    double share = (double) speaking / sensors;
    return (weight * logRatio - share * normalMean) / Math.sqrt(share) + normalMean - offset;
  }
}
