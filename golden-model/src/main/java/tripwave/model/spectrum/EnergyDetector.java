package tripwave.model.spectrum;

import java.util.Arrays;
import java.util.List;
import tripwave.model.SettingException;

/** Says which sub-bands are busy, from their levels in dB. */
public final class EnergyDetector {
  /** The most sub-bands: one for each bit of a word. */
  public static final int MAX_BANDS = Long.SIZE;

  /** A floor this far above the quiet sub-bands' floors may be a carrier. */
  private static final double RAISED_DB = 6;

  /** A raised floor is still a floor if bursts stand this far out of it. */
  private static final double BURST_DB = 10;

  private final double[] thresholds;
  private final double[] releases;
  private long busy;

  private EnergyDetector(double[] thresholds, double[] releases) {
    SettingException.requireWithin("sub-bands", thresholds.length, 1, MAX_BANDS);
    this.thresholds = thresholds;
    this.releases = releases;
  }

  /** Returns a detector with one threshold, in dB, for all sub-bands. */
  public static EnergyDetector withThreshold(int bands, double threshold) {
    double[] thresholds = new double[bands];
    Arrays.fill(thresholds, threshold);
    return new EnergyDetector(thresholds, thresholds);
  }

  /**
   * Learns each sub-band's floor from rows of levels. A sub-band that holds a steady carrier never
   * shows its own floor, so it takes that of the quiet ones.
   */
  public static EnergyDetector learn(List<double[]> rows) {
    SettingException.requireWithin("rows of levels", rows.size(), 1, Integer.MAX_VALUE);
    int bands = rows.get(0).length;
    NoiseFloor[] floors = new NoiseFloor[bands];
    boolean[] bursty = new boolean[bands];
    for (int band = 0; band < bands; band++) {
      double[] levels = column(rows, band);
      floors[band] = NoiseFloor.learn(levels);
      double burst = floors[band].level() + BURST_DB;
      bursty[band] = Arrays.stream(levels).filter(l -> l > burst).count() > levels.length / 200;
    }
    double quiet = quietLevel(floors);
    double[] thresholds = new double[bands];
    double[] releases = new double[bands];
    for (int band = 0; band < bands; band++) {
      boolean carrier = floors[band].level() > quiet + RAISED_DB && !bursty[band];
      NoiseFloor floor = carrier ? new NoiseFloor(quiet, 0) : floors[band];
      thresholds[band] = floor.threshold();
      releases[band] = floor.release();
    }
    return new EnergyDetector(thresholds, releases);
  }

  /** Returns the level above which a sub-band turns busy. */
  public double threshold(int band) {
    return thresholds[band];
  }

  /** Returns a word with a bit set for each busy sub-band. A missing level changes nothing. */
  public long detect(double[] levels) {
    for (int band = 0; band < thresholds.length; band++) {
      if (levels[band] > thresholds[band]) {
        busy |= 1L << band;
      } else if (levels[band] <= releases[band]) {
        busy &= ~(1L << band);
      }
    }
    return busy;
  }

  private static double[] column(List<double[]> rows, int band) {
    return rows.stream().mapToDouble(row -> row[band]).toArray();
  }

  /** Returns the lower quartile, which passes over band edges that a filter has rolled off. */
  private static double quietLevel(NoiseFloor[] floors) {
    double[] levels =
        Arrays.stream(floors)
            .mapToDouble(NoiseFloor::level)
            .filter(level -> level > BandLevels.SILENCE)
            .sorted()
            .toArray();
    return levels.length == 0 ? BandLevels.SILENCE : levels[levels.length / 4];
  }
}
