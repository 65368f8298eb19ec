package tripwave.model.changes;

import java.util.Arrays;
import java.util.stream.IntStream;
import tripwave.model.SettingException;

/** A column of numbers without its missing values. Each value remembers its row. */
public final class Series {
  /** The fewest values in which a change can be looked for. */
  public static final int FEWEST_VALUES = 3;

  private final double[] values;
  private final int[] rows;
  private final int missing;

  /** Takes a value for each row. One that is not finite is missing. */
  public Series(double[] column) {
    this.rows = IntStream.range(0, column.length).filter(r -> Double.isFinite(column[r])).toArray();
    this.values = Arrays.stream(rows).mapToDouble(row -> column[row]).toArray();
    this.missing = column.length - rows.length;
    if (values.length < FEWEST_VALUES) {
      throw new SettingException(
          "finding a change takes at least " + FEWEST_VALUES + " values, got " + values.length);
    }
  }

  /** Returns how many values there are. */
  public int size() {
    return values.length;
  }

  /** Returns how many rows had no value. */
  public int missing() {
    return missing;
  }

  /** Returns the value at an index. */
  public double value(int index) {
    return values[index];
  }

  /** Returns the row that the value at an index came from. */
  public int row(int index) {
    return rows[index];
  }

  /**
   * Returns a noise floor for this series, as a standard deviation: enough to keep a smooth trend
   * in one piece, and blind to sharp steps.
   */
  public double noise() {
    return NoiseRule.deviation(values);
  }

  /** Returns the mean of all values. */
  public double mean() {
    return mean(0, size());
  }

  double[] values() {
    return values;
  }

  double mean(int from, int to) {
    double mean = 0;
    for (int i = from; i < to; i++) {
      mean += values[i] / (i - from + 1) - mean / (i - from + 1);
    }
    return mean;
  }

  double deviation(int from, int to) {
    double mean = mean(from, to);
    double largest = Arrays.stream(values, from, to).map(x -> Math.abs(x - mean)).max().orElse(0);
    if (largest == 0) {
      return 0;
    }
    double squares =
        Arrays.stream(values, from, to).map(x -> Math.pow((x - mean) / largest, 2)).sum();
    return largest * Math.sqrt(squares / (to - from - 1));
  }
}
