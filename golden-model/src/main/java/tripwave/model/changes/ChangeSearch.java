package tripwave.model.changes;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ObjIntConsumer;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FloatBocd;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.bocd.Predictive;
import tripwave.model.internal.Require;

/**
 * Runs BOCD over a series. Floating point sees the values in deviations of the noise floor from
 * their median, so neither scale nor offset matters, and the floor that it needs is 1.
 */
public final class ChangeSearch {
  /** Keeps squares finite whatever the values. */
  private static final double FURTHEST = 1e100;

  private static final int BLOCK = 4096;

  private final Series series;
  private final double noise;
  private final double median;

  /** Searches a series whose noise floor has this deviation, such as {@link Series#noise}. */
  public ChangeSearch(Series series, double noise) {
    Require.positive("the noise floor", noise);
    this.series = series;
    this.noise = noise;
    this.median = new Median().evaluate(series.values());
  }

  /** Returns the textbook form with a prior that has the whole series' mean and variance. */
  public Predictive textbook() {
    double[] x = Arrays.stream(series.values()).map(this::standardise).toArray();
    return new Predictive.Textbook(StatUtils.mean(x), 1, 1, Math.max(1e-6, StatUtils.variance(x)));
  }

  /** Runs floating point, and shows {@code observer} the model after the value at each index. */
  public RunTrace floating(FloatSettings settings, ObjIntConsumer<FloatBocd> observer) {
    RunTrace trace = new RunTrace(series, noise, settings.cap());
    FloatBocd bocd = new FloatBocd(settings);
    for (int index = 0; index < series.size(); index++) {
      trace.add(bocd.update(standardise(series.value(index))));
      observer.accept(bocd, index);
    }
    return trace;
  }

  /** Returns the series as a core of these sizes takes it. */
  public Quantised quantise(BocdSizes sizes) {
    return new Quantised(series, noise, sizes.maxDatum());
  }

  /**
   * Runs model 0 of the detector that {@code open} gives, which has this cap and these settings.
   */
  public RunTrace fixed(
      Quantised data, int cap, BocdSettings settings, Function<BocdListener, BocdDetector> open) {
    RunTrace trace = new RunTrace(series, noise, cap);
    BocdDetector detector = open.apply(result -> trace.add(result.segment(settings)));
    long[] words = new long[BLOCK];
    for (int first = 0; first < data.size(); first += BLOCK) {
      int count = Math.min(BLOCK, data.size() - first);
      for (int i = 0; i < count; i++) {
        words[i] = BocdDetector.word(0, data.datum(first + i));
      }
      detector.accept(words, 0, count);
    }
    detector.flush();
    return trace;
  }

  /** Returns the noise floor, as a deviation in the series' unit. */
  public double noise() {
    return noise;
  }

  /** Returns a value as floating point takes it. */
  public double standardise(double value) {
    return Math.max(-FURTHEST, Math.min(FURTHEST, (value - median) / noise));
  }
}
