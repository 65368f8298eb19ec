package tripwave.model.bocd;

/**
 * What a BOCD core's registers hold.
 *
 * @param hazard the chance of a change at each datum
 * @param sensitivity the factor on the weight of every run that goes on: more finds fewer changes
 * @param noiseFloor a variance, in squared counts, that is added to every segment's own
 * @param timed whether input words are busy/idle bits for the interval timer, and not data
 */
public record BocdSettings(double hazard, double sensitivity, double noiseFloor, boolean timed) {
  /** The variance that rounding to whole numbers adds, and so the lowest noise floor. */
  public static final double ROUNDING_NOISE = 1.0 / 12;

  /** Validates the settings. */
  public BocdSettings {
    Limits.requireHazard(hazard);
    Limits.requireSensitivity(sensitivity);
    Limits.require("the noise floor", noiseFloor, ROUNDING_NOISE, 0x1p32 / 12);
  }

  /** Returns these settings for input words that are data. */
  public BocdSettings untimed() {
    return new BocdSettings(hazard, sensitivity, noiseFloor, false);
  }

  /** Returns the fixed-point log2 of the factor on a run that begins. */
  public int logBirth() {
    return BocdTables.log(hazard);
  }

  /** Returns the fixed-point log2 of the factor on a run that goes on. */
  public int logGrowth() {
    return BocdTables.log((1 - hazard) * sensitivity);
  }

  /** Returns the noise floor in twelfths of a squared count. */
  public long floorTwelfths() {
    return Math.round(12 * noiseFloor);
  }
}
