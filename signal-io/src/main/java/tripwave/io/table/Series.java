package tripwave.io.table;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** One whole column in memory, with the time of each row. */
public final class Series {
  private final String name;
  private final double[] values;
  private final double[] times;
  private final DoubleFunction<String> label;

  Series(String name, double[] values, double[] times, DoubleFunction<String> label) {
    this.name = name;
    this.values = values;
    this.times = times;
    this.label = label;
  }

  /** Returns the column's name. */
  public String name() {
    return name;
  }

  /** Returns the number of rows. */
  public int size() {
    return values.length;
  }

  /** Returns a copy of the values, with NaN where one is missing. */
  public double[] values() {
    return values.clone();
  }

  /** Returns how many values are missing. */
  public long missing() {
    return Arrays.stream(values).filter(Double::isNaN).count();
  }

  /** Returns a row's time as {@link Table#time} gives it. */
  public double time(int row) {
    return row < times.length ? times[row] : Double.NaN;
  }

  /** Returns a row's time for printing, if it has one. */
  public Optional<String> timeLabel(int row) {
    return Double.isNaN(time(row)) ? Optional.empty() : Optional.of(label.apply(time(row)));
  }
}
