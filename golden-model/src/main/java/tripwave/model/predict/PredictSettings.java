package tripwave.model.predict;

import tripwave.model.SettingException;

/**
 * The parameters of sense and predict. Times count steps.
 *
 * @param latency how far ahead a decision must be made
 * @param alpha the weight of a collision in the error; a missed opportunity has the rest
 * @param evaluationInterval how long the original method gathers data for each fit
 * @param unscored how many steps at the start are left out of the scores
 */
public record PredictSettings(int latency, double alpha, int evaluationInterval, long unscored) {
  /** The longest evaluation interval. */
  public static final int MAX_EVALUATION_INTERVAL = 1_000_000;

  /** Validates the settings. */
  public PredictSettings {
    SettingException.requireWithin("the latency, in steps,", latency, 1, 1000);
    requireAlpha(alpha);
    SettingException.requireWithin(
        "the evaluation interval, in steps,", evaluationInterval, 2, MAX_EVALUATION_INTERVAL);
    SettingException.requireWithin("unscored steps", unscored, 0, Long.MAX_VALUE);
  }

  /** Throws unless this can be the weight of a collision. */
  public static void requireAlpha(double alpha) {
    if (!(alpha > 0 && alpha < 1)) {
      throw new SettingException("alpha must lie between 0 and 1, got " + alpha);
    }
  }
}
