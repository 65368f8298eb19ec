package tripwave.model.kld;

import tripwave.model.SettingException;
import tripwave.model.level.Binning;

/**
 * What a KLD core's registers hold. Lengths count decimated samples.
 *
 * @param period how far the reference window lies behind the test window
 * @param window the length of both windows
 * @param decimation the detector keeps the first sample of every so many
 * @param binning how levels fall into bins
 * @param threshold an event starts at a divergence above this, in bits
 * @param release an event ends at a divergence of this or less, in bits
 */
public record KldSettings(
    int period, int window, int decimation, Binning binning, double threshold, double release) {
  /** The largest decimation. */
  public static final int MAX_DECIMATION = 65_535;

  /** The largest magnitude of an integer sum, in any core. */
  public static final int MAX_SUM = (1 << 29) - 1;

  /** Validates the settings. */
  public KldSettings {
    SettingException.requireWithin("period", period, 1, KldSizes.LARGEST.maxPeriod());
    SettingException.requireWithin("window", window, 1, KldSizes.LARGEST.maxWindow());
    SettingException.requireWithin("decimation", decimation, 1, MAX_DECIMATION);
    SettingException.requireWithin("bins", binning.bins(), 2, KldSizes.LARGEST.maxBins());
    if (!(release >= 0 && release <= threshold)) {
      throw new SettingException(
          "the release must be from 0 to the threshold, " + threshold + ", got " + release);
    }
  }

  /** Returns the index of the first decimated sample at which both windows are full. */
  public long firstIndex() {
    return (long) period + window - 1;
  }

  /** Returns an integer sum as a divergence in bits. */
  public double bitsOf(int sum) {
    return sum / sumPerBit();
  }

  /** Returns the largest integer sum that does not exceed a divergence in bits. */
  public int sumOf(double bits) {
    return (int) Math.min(MAX_SUM, Math.floor(bits * sumPerBit()));
  }

  private double sumPerBit() {
    return (2.0 * window + binning.bins()) * (1 << KldTables.FRACTION_BITS);
  }
}
