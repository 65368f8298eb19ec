package tripwave.model.outliers;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import tripwave.model.SettingException;

/** A cycle that a series follows, such as the day, and what is usual at each of its steps. */
public final class Cycle {
  /** The fewest cycles from which the usual can be told. */
  public static final int FEWEST = 3;

  /** A value this many deviations from its step's median does not count towards the usual. */
  private static final double FAR = 3;

  private final double[] usual;
  private final double cycles;

  private Cycle(double[] usual, double cycles) {
    this.usual = usual;
    this.cycles = cycles;
  }

  /** Learns a cycle of so many steps, from a series in which NaN is a missing value. */
  public static Cycle of(double[] series, int length) {
    SettingException.requireWithin("the cycle", length, 2, series.length / FEWEST);
    double[] level = series.clone();
    for (int first = 0; first < series.length; first += length) {
      // A shift of the level is no part of the cycle. A last part has the level of a whole one.
      int from = Math.min(first, series.length - length);
      double median = median(Arrays.stream(series, from, from + length));
      for (int n = first; n < Math.min(series.length, first + length); n++) {
        level[n] -= median;
      }
    }
    double deviation =
        1.05
            * median(
                IntStream.range(length, level.length)
                    .mapToDouble(n -> Math.abs(level[n] - level[n - length])));
    double[] usual = new double[length];
    for (int step = 0; step < length; step++) {
      double[] values =
          IntStream.iterate(step, n -> n < level.length, n -> n + length)
              .mapToDouble(n -> level[n])
              .toArray();
      double median = median(Arrays.stream(values));
      // A mean, since a median would leave one value of each step with no error at all.
      usual[step] =
          Arrays.stream(values)
              .filter(value -> Math.abs(value - median) <= FAR * Math.sqrt(2) * deviation)
              .average()
              .orElse(Double.isNaN(median) ? 0 : median);
    }
    double mean = StatUtils.mean(usual);
    Arrays.setAll(usual, step -> usual[step] - mean);
    return new Cycle(usual, (double) series.length / length);
  }

  /** Returns the steps in the cycle. */
  public int length() {
    return usual.length;
  }

  /** Returns how far above its mean the series usually is, at any position from 0. */
  public double at(int position) {
    return usual[position % usual.length];
  }

  /** Returns a series less the cycle. */
  public double[] removedFrom(double[] series) {
    return IntStream.range(0, series.length).mapToDouble(n -> series[n] - at(n)).toArray();
  }

  /** Returns how much wider a forecast's interval is, since the cycle is learned from few. */
  public double uncertainty() {
    return Math.sqrt((cycles + 1) / (cycles - 1));
  }

  private static double median(DoubleStream values) {
    return StatUtils.percentile(values.filter(Double::isFinite).toArray(), 50);
  }
}
