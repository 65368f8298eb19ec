package tripwave.model.bocd;

import tripwave.model.SettingException;

/**
 * The parameters of floating-point BOCD.
 *
 * @param predictive how a run predicts the next datum
 * @param hazard the chance of a change
 * @param sensitivity the factor on the weight of every run that goes on: more finds fewer changes
 * @param cap the longest run length that is told apart
 * @param pruneBelow a hypothesis whose probability falls below this is dropped
 */
public record FloatSettings(
    Predictive predictive, Hazard hazard, double sensitivity, int cap, double pruneBelow) {
  /** Validates the settings. */
  public FloatSettings {
    Limits.requireSensitivity(sensitivity);
    SettingException.requireWithin("the cap", cap, 3, 65_536);
    Limits.require("the pruning floor", pruneBelow, 0, 1e-6);
  }

  /** Prunes only hypotheses that have no real chance of coming back. */
  public FloatSettings(Predictive predictive, Hazard hazard, double sensitivity, int cap) {
    this(predictive, hazard, sensitivity, cap, 1e-30);
  }

  /** Returns the settings that a core with these registers and this cap approximates. */
  public static FloatSettings of(BocdSettings settings, int cap) {
    return new FloatSettings(
        new Predictive.Student(settings.noiseFloor()),
        new Hazard.Constant(settings.hazard()),
        settings.sensitivity(),
        cap);
  }
}
