package tripwave.io.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One whole series in memory, with the time of each value. */
public final class Series {
  private final String name;
  private final double[] values;
  private final double[] times;
  private final DoubleFunction<String> label;
  private final Placing placing;

  /**
   * Where a series lies in its table.
   *
   * @param key whose it is in a long table, or ""
   * @param rows the row of each value; null if those are all the rows, in order
   */
  @SuppressWarnings("ArrayRecordComponent")
  record Placing(String key, int @Nullable [] rows) {
    static final Placing WHOLE = new Placing("", null);
  }

  Series(
      String name, double[] values, double[] times, DoubleFunction<String> label, Placing placing) {
    this.name = name;
    this.values = values;
    this.times = times;
    this.label = label;
    this.placing = placing;
  }

  /** Returns the column's name. */
  public String name() {
    return name;
  }

  /** Returns what sets it apart from a long table's other series, such as "sensor a", or "". */
  public String key() {
    return placing.key();
  }

  /** Returns the number of values. */
  public int size() {
    return values.length;
  }

  /** Returns a copy of the values, with NaN where one is missing. */
  public double[] values() {
    return values.clone();
  }

  /** Returns one value. */
  public double value(int index) {
    return values[index];
  }

  /** Returns the table's row that a value came from. */
  public int row(int index) {
    int[] rows = placing.rows();
    return rows == null ? index : rows[index];
  }

  /** Tells whether its values are just the table's rows, in their order. */
  public boolean isWholeTable() {
    return placing.rows() == null;
  }

  /** Returns how many values are missing. */
  public long missing() {
    return Arrays.stream(values).filter(Double::isNaN).count();
  }

  /** Returns a value's time as {@link Table#time} gives it. */
  public double time(int row) {
    return row < times.length ? times[row] : Double.NaN;
  }

  /** Returns the median step from one time to the next, or NaN unless most times rise. */
  public double step() {
    double[] steps =
        IntStream.range(1, times.length)
            .mapToDouble(n -> times[n] - times[n - 1])
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return steps.length > 0 && steps[steps.length / 2] > 0 ? steps[steps.length / 2] : Double.NaN;
  }

  /** Returns a value's time for printing, if it has one. */
  public Optional<String> timeLabel(int row) {
    return Double.isNaN(time(row)) ? Optional.empty() : Optional.of(label.apply(time(row)));
  }
}
