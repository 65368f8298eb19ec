package tripwave.model.fusion;

import org.jspecify.annotations.Nullable;
import tripwave.model.SettingException;

/**
 * How readily to raise an alarm. Whatever is null is calibrated.
 *
 * @param falseAlarms the rate to calibrate for, per million rows
 * @param quorum the share of the sensors that must see a change, or 0 for as few as the rate allows
 */
public record Sensitivity(
    double falseAlarms, double quorum, @Nullable Double offset, @Nullable Double threshold) {
  /** The paper's offset of 0, with a threshold of 5. */
  public static final Sensitivity PAPER = new Sensitivity(10, 0, 0.0, 5.0);

  /** Checks the ranges. */
  public Sensitivity {
    if (!(falseAlarms >= 0.001 && falseAlarms <= 10_000)) {
      throw new SettingException(
          "false alarms per million rows must be from 0.001 to 10000, got " + falseAlarms);
    }
    if (!(quorum >= 0 && quorum < 1)) {
      throw new SettingException(
          "the quorum is a share of the sensors, from 0 to under 1, got " + quorum);
    }
    if (threshold != null && !(threshold > 0)) {
      throw new SettingException("the threshold must be above 0, got " + threshold);
    }
  }

  /** Calibrates everything for a number of false alarms per million rows. */
  public static Sensitivity perMillion(double falseAlarms) {
    return new Sensitivity(falseAlarms, 0, null, null);
  }
}
