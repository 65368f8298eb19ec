package tripwave.model.learn;

import java.util.Arrays;
import tripwave.model.kld.Divergence;
import tripwave.model.kld.Metric;
import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;

/** A metric at a few thousand places of a stretch, which is enough to judge a setting by. */
final class WindowSampler {
  private static final int MOST_PLACES = 2048;
  private static final int FEWEST_PLACES = 64;

  private final Levels levels;
  private final int window;
  private final int bins;
  private final int[] binOf = new int[LevelMeter.LEVELS];
  private final double[] powerOf = new double[LevelMeter.LEVELS];

  WindowSampler(Levels levels, int window, Binning binning) {
    this.levels = levels;
    this.window = window;
    this.bins = binning.bins();
    for (int level = 0; level < LevelMeter.LEVELS; level++) {
      binOf[level] = binning.binOf(level);
      powerOf[level] = Math.pow(10, LevelMeter.decibelsOf(level) / 10);
    }
  }

  /** Returns the metric in time order, for test windows that start at {@code first} or later. */
  double[] sample(Metric metric, int period, int first) {
    int room = levels.count() - window - first;
    if (room < 0) {
      return new double[0];
    }
    int places = Math.min(MOST_PLACES, Math.max(FEWEST_PLACES, room / window));
    double[] values = new double[places];
    for (int k = 0; k < places; k++) {
      int test = first + (int) ((long) room * k / places);
      values[k] =
          switch (metric) {
            case KLD -> Divergence.kld(histogram(test), histogram(test - period));
            case L1 -> Divergence.l1(histogram(test), histogram(test - period));
            case ENERGY -> Math.abs(10 * Math.log10(energy(test) / energy(test - period)));
          };
    }
    return values;
  }

  /** Returns the median, or 0 of no values. */
  static double median(double[] values) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    return sorted.length == 0 ? 0 : sorted[(sorted.length - 1) / 2];
  }

  private int[] histogram(int start) {
    int[] counts = new int[bins];
    for (int n = start; n < start + window; n++) {
      counts[binOf[levels.get(n)]]++;
    }
    return counts;
  }

  private double energy(int start) {
    double sum = 0;
    for (int n = start; n < start + window; n++) {
      sum += powerOf[levels.get(n)];
    }
    return sum;
  }
}
