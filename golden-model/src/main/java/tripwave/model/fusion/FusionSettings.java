package tripwave.model.fusion;

import tripwave.model.SettingException;
import tripwave.model.evidence.Pic;

/**
 * What a detector computes.
 *
 * @param window how many readings of each sensor make one piece of evidence
 * @param pic the information content at which fusion stops taking more sensors, or 0 to take all
 */
public record FusionSettings(Method method, Change change, int window, double pic) {
  /** The longest window. */
  public static final int MAX_WINDOW = 10_000;

  /** Dempster's rule on all sensors, with windows of 10. */
  public static final FusionSettings DEFAULT =
      new FusionSettings(Method.DEMPSTER, Change.DEFAULT, 10, 0);

  /** Checks the ranges. */
  public FusionSettings {
    SettingException.requireWithin("the window", window, 2, MAX_WINDOW);
    if (!(pic >= 0 && pic < 1)) {
      throw new SettingException("the PIC target must be between 0 and 1, got " + pic);
    }
  }

  /** Returns these settings with another method. */
  public FusionSettings with(Method other) {
    return new FusionSettings(other, change, window, pic);
  }

  /** Returns the size of log ratio at which fusion stops. */
  double enoughEvidence() {
    if (pic == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double probability = Pic.probabilityFor(pic);
    return Math.log(probability / (1 - probability));
  }

  /** Tells whether the statistic is, or nearly is, a sum over all sensors. */
  boolean isAdditive() {
    return switch (method) {
      case DEMPSTER -> pic == 0;
      case NLLR, SUMCUSUM -> true;
      case PCR5, LLR -> false;
    };
  }
}
