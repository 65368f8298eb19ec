package tripwave.model.evidence;

import tripwave.model.SettingException;

/**
 * Probabilistic information content: 0 when all hypotheses are equally likely, 1 when one is sure.
 */
public final class Pic {
  private Pic() {}

  /** Returns the PIC of two or more probabilities that add up to 1. */
  public static double of(double... probabilities) {
    double entropy = 0;
    for (double p : probabilities) {
      entropy -= p == 0 ? 0 : p * Math.log(p);
    }
    return 1 - entropy / Math.log(probabilities.length);
  }

  /** Returns how likely the better of two hypotheses must be for the PIC to reach a target. */
  public static double probabilityFor(double target) {
    if (!(target > 0 && target < 1)) {
      throw new SettingException("the PIC target must be between 0 and 1, got " + target);
    }
    double low = 0.5;
    double high = 1;
    while (high - low > 1e-15) {
      double middle = (low + high) / 2;
      if (of(middle, 1 - middle) < target) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
