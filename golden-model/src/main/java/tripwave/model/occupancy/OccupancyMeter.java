package tripwave.model.occupancy;

import tripwave.model.SettingException;
import tripwave.model.internal.Require;

/** Measures the occupancy of one band in successive sweeps of levels in dB. */
public final class OccupancyMeter {
  /** With more than this share of its bins unreadable, a sweep says too little of a band. */
  private static final double MOST_UNREADABLE = 0.05;

  /** In a band of fewer bins, one bin is a real change and no longer a rounding step. */
  private static final int LEAST_BINS_TO_ROUND = 16;

  private final BinRange bins;
  private final double threshold;

  /** Each bin's latest state. It stands in for an unreadable level, which would bias the share. */
  private final boolean[] busy;

  /** Counts a bin as occupied when its level is above the threshold. */
  public OccupancyMeter(BinRange bins, double threshold) {
    Require.positive("the number of bins in a band", bins.size());
    if (!Double.isFinite(threshold)) {
      throw new SettingException("the threshold must be finite, got " + threshold);
    }
    this.bins = bins;
    this.threshold = threshold;
    busy = new boolean[bins.size()];
  }

  /**
   * Returns the share of the band's bins that are occupied, or NaN for a gap.
   *
   * @param levels a whole sweep, with NaN for no reading
   * @param partial whether the sweep was cut short, which makes it a gap if the band lacks any bin
   */
  public double measure(double[] levels, boolean partial) {
    int occupied = 0;
    int unreadable = 0;
    for (int bin = 0; bin < busy.length; bin++) {
      double level = levels[bins.from() + bin];
      if (Double.isNaN(level)) {
        unreadable++;
      } else {
        busy[bin] = level > threshold;
      }
      occupied += busy[bin] ? 1 : 0;
    }
    boolean gap = unreadable > (partial ? 0 : MOST_UNREADABLE * busy.length);
    return gap ? Double.NaN : (double) occupied / busy.length;
  }

  /** Returns the change in occupancy that is mere rounding: one bin, or 0 in a narrow band. */
  public double resolution() {
    return busy.length < LEAST_BINS_TO_ROUND ? 0 : 1.0 / busy.length;
  }
}
