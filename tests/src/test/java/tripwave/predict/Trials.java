package tripwave.predict;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FixedBocd;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.bocd.Hazard;
import tripwave.model.bocd.Predictive;
import tripwave.model.predict.Environment;
import tripwave.model.predict.IntervalTracker;
import tripwave.model.predict.Method;
import tripwave.model.predict.PredictSettings;
import tripwave.model.predict.SenseAndPredict;

/** Sense and predict in one simulated environment, from seed 1 on. */
public final class Trials {
  /** A mean over seeds, and the half-width of its 95% interval. */
  public record Estimate(double mean, double margin) {
    public double low() {
      return mean - margin;
    }

    public double high() {
      return mean + margin;
    }

    @Override
    public String toString() {
      return String.format(Locale.ROOT, "%.2f ± %.2f", mean, margin);
    }
  }

  private static final double ALPHA = 0.5;
  private static final double HAZARD = 0.03;

  private final List<SenseAndPredict> runs = new ArrayList<>();

  /**
   * Runs the bit-true Student-t form, or the Gaussian one. No method is scored while the original
   * is still silent, in its first evaluation interval.
   */
  public Trials(
      Environment environment, int seeds, int cap, int evaluationInterval, boolean gaussian) {
    PredictSettings settings =
        new PredictSettings(5, ALPHA, evaluationInterval, evaluationInterval + 5);
    for (int seed = 1; seed <= seeds; seed++) {
      SenseAndPredict run =
          new SenseAndPredict(1, cap, settings, tracker(cap, gaussian), (step, busy, sent) -> {});
      environment.run(seed, run::accept);
      run.flush();
      runs.add(run);
    }
  }

  /** Returns a method's mean weighted error. */
  public double error(Method method) {
    return runs.stream().mapToDouble(run -> run.score(method).error(ALPHA)).sum() / runs.size();
  }

  /** Returns one method's error over another's, seed by seed. */
  public Estimate ratio(Method method, Method other) {
    return ratio(method, this, other);
  }

  /** Returns a method's error here over another's in other trials, seed by seed. */
  public Estimate ratio(Method method, Trials others, Method other) {
    DescriptiveStatistics ratios = new DescriptiveStatistics();
    IntStream.range(0, runs.size())
        .mapToDouble(
            i ->
                runs.get(i).score(method).error(ALPHA)
                    / others.runs.get(i).score(other).error(ALPHA))
        .forEach(ratios::addValue);
    double t = new TDistribution(runs.size() - 1).inverseCumulativeProbability(0.975);
    return new Estimate(
        ratios.getMean(), t * ratios.getStandardDeviation() / Math.sqrt(runs.size()));
  }

  private static IntervalTracker tracker(int cap, boolean gaussian) {
    double floor = BocdSettings.ROUNDING_NOISE;
    if (gaussian) {
      return IntervalTracker.floating(
          1,
          new FloatSettings(new Predictive.Gaussian(floor), new Hazard.Constant(HAZARD), 1, cap));
    }
    BocdSettings registers = new BocdSettings(HAZARD, 1, floor, true);
    BocdSizes sizes = new BocdSizes(cap, 2, 16, true);
    return IntervalTracker.fixed(registers, out -> new FixedBocd(sizes, registers, out));
  }
}
