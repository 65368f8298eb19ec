package tripwave.model.spectrum;

import java.util.Arrays;

/**
 * The quietest steady level among some readings, and how much it scatters.
 *
 * @param level the median of the noise, in dB
 * @param spread its standard deviation, in dB
 */
public record NoiseFloor(double level, double spread) {
  private static final double LEAST_IDLE_SHARE = 0.02;
  private static final double ONE_SIGMA_QUANTILE = 0.1587;

  /** Validates the floor. */
  public NoiseFloor {
    if (!Double.isFinite(level) || !(spread >= 0)) {
      throw new IllegalArgumentException("not a noise floor: " + level + " ± " + spread + " dB");
    }
  }

  /**
   * Learns the floor from levels in dB, in any order, of which a fiftieth or more must be noise.
   * Missing levels are passed over. So is digital silence, unless nothing stands out of the rest.
   */
  public static NoiseFloor learn(double[] levels) {
    double[] sorted =
        Arrays.stream(levels).filter(l -> Double.isFinite(l) && l > BandLevels.SILENCE).toArray();
    if (sorted.length == 0) {
      return new NoiseFloor(BandLevels.SILENCE, 0);
    }
    Arrays.sort(sorted);
    NoiseFloor floor = lowestMode(sorted);
    long silent = Arrays.stream(levels).filter(l -> l <= BandLevels.SILENCE).count();
    boolean keyedWithoutNoise =
        silent > LEAST_IDLE_SHARE * levels.length && sorted[sorted.length - 1] < floor.threshold();
    return keyedWithoutNoise ? new NoiseFloor(BandLevels.SILENCE, 0) : floor;
  }

  /** Returns the level above which a reading is signal. */
  public double threshold() {
    return level + Math.max(3, 4.5 * spread);
  }

  /** Returns the level below which a signal has ended. The gap stops a weak one chattering. */
  public double release() {
    return level + Math.max(2, 2.5 * spread);
  }

  /** Grows a set from the lowest readings until it holds their whole mode. */
  private static NoiseFloor lowestMode(double[] sorted) {
    int count = Math.min(sorted.length, Math.max(4, (int) (2 * LEAST_IDLE_SHARE * sorted.length)));
    while (true) {
      double median = sorted[(count - 1) / 2];
      // Only the lower side is free of weak signals.
      double spread = median - sorted[(int) (ONE_SIGMA_QUANTILE * count)];
      double reach = median + Math.max(1.5, 3 * spread);
      int before = count;
      while (count < sorted.length && sorted[count] <= reach) {
        count++;
      }
      if (count == before) {
        return new NoiseFloor(median, spread);
      }
    }
  }
}
