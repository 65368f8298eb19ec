package tripwave.model.ica;

import tripwave.model.SettingException;
import tripwave.model.internal.Require;
import tripwave.model.level.Binning;

/**
 * Equal bins over a range of event values. Values outside it fall in the end bins.
 *
 * @param bins how many bins there are
 * @param low the lower edge of the first
 * @param high the upper edge of the last
 */
public record Grid(int bins, double low, double high) {
  /** Validates the fields. */
  public Grid {
    SettingException.requireWithin("bins", bins, 2, IcaSizes.LARGEST.maxBins());
    Require.positive("the width of the bins' range", high - low);
  }

  /** Returns the bin of a value. */
  public int binOf(double value) {
    return Math.max(0, Math.min(bins - 1, (int) ((value - low) / (high - low) * bins)));
  }

  /** Returns the nearest that a core's front end comes to these bins, if they are of power. */
  Binning binning() {
    return Binning.between(bins, low, high);
  }
}
