package tripwave.model.arma;

import org.apache.commons.math3.special.Erf;
import tripwave.model.SettingException;

/**
 * The prediction of one future value.
 *
 * @param value the expected value
 * @param standardError its standard error, taking the model as known
 */
public record Forecast(double value, double standardError) {
  /** Returns the half-width of the interval that holds the value with a probability, say 0.95. */
  public double margin(double probability) {
    if (!(probability > 0 && probability < 1)) {
      throw new SettingException("probability must be between 0 and 1, got " + probability);
    }
    return Math.sqrt(2) * Erf.erfInv(probability) * standardError;
  }
}
