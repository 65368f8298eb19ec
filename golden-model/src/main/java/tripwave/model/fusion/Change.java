package tripwave.model.fusion;

import tripwave.model.SettingException;

/**
 * The change to look for, on readings scaled to a normal mean of 0 and standard deviation of 1.
 *
 * @param shift how far the mean moves
 * @param spread the standard deviation afterwards
 * @param atLeast whether a larger shift is the same change, a calmer sensor is normal, and each
 *     sensor's evidence is bounded. If not, the hypotheses are exact, as in the paper, and a sensor
 *     far from both gives little evidence for either.
 */
public record Change(double shift, double spread, Direction direction, boolean atLeast) {
  /** From N(0, 1) to N(1, 1), exactly. */
  public static final Change PAPER = new Change(1, 1, Direction.UP, false);

  /** One standard deviation or more, either way. */
  public static final Change DEFAULT = new Change(1, 1, Direction.BOTH, true);

  /** Checks that there is a change. */
  public Change {
    if (!(shift >= 0 && shift <= 1e6)) {
      throw new SettingException(
          "the shift must be from 0 to 1e6 standard deviations, got " + shift);
    }
    if (!(spread >= 1e-3 && spread <= 1e3)) {
      throw new SettingException("the spread must be from 0.001 to 1000, got " + spread);
    }
    if (shift < 0.01 && Math.abs(spread - 1) < 0.01) {
      throw new SettingException("a shift of " + shift + " with the same spread is no change");
    }
  }

  /**
   * Returns the size at which a scaled reading is clipped. Either way, its fourth power is finite.
   */
  double clip() {
    return atLeast ? shift + 3 * Math.max(1, spread) : 1e50;
  }
}
