package tripwave.model.changes;

import java.util.Arrays;
import tripwave.model.bocd.BocdSettings;

/** A series as the whole numbers that the bit-true model and the core take. */
public final class Quantised {

  /** Full scale spans at least this many deviations of the noise floor. */
  private static final double LEAST_SPAN = 16;

  /** With fewer counts than this in a deviation, small steps would be lost. */
  private static final double COARSEST = 8;

  /** An empty stretch of this many deviations is as plain a gap as any wider one. */
  static final double WIDEST_GAP = 200;

  private final char[] data;
  private final double counts;
  private final double step;
  private final boolean gapsShrunk;

  /**
   * Quantises a series whose noise floor has this deviation. When its range is too wide for that
   * floor, wide stretches that hold no value are shrunk, which keeps small steps beside huge ones.
   */
  Quantised(Series series, double noise, int top) {
    double[] values = series.values();
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    this.gapsShrunk = (sorted[sorted.length - 1] - sorted[0]) / noise > top / COARSEST;
    double[] places = new double[sorted.length];
    for (int i = 1; i < sorted.length; i++) {
      places[i] =
          gapsShrunk
              ? places[i - 1] + Math.min(WIDEST_GAP, (sorted[i] - sorted[i - 1]) / noise)
              : (sorted[i] - sorted[0]) / noise;
    }
    this.counts = Math.min((top + 1) / LEAST_SPAN, top / places[places.length - 1]);
    this.step = noise / counts;
    this.data = new char[values.length];
    for (int i = 0; i < data.length; i++) {
      double place =
          gapsShrunk
              ? places[Arrays.binarySearch(sorted, values[i])]
              : (values[i] - sorted[0]) / noise;
      data[i] = (char) Math.round(place * counts);
    }
  }

  /** Returns how many data there are. */
  public int size() {
    return data.length;
  }

  /** Returns the datum at an index. */
  public int datum(int index) {
    return data[index];
  }

  /** Returns what one count is worth, in the series' own unit. */
  public double step() {
    return step;
  }

  /** Returns whether wide empty stretches of the range were shrunk. */
  public boolean gapsShrunk() {
    return gapsShrunk;
  }

  /** Returns the noise floor as a variance in squared counts. */
  public double noiseFloor() {
    return Math.max(BocdSettings.ROUNDING_NOISE, counts * counts);
  }
}
