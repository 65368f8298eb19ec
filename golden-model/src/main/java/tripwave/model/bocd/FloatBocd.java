package tripwave.model.bocd;

import java.util.Arrays;

/**
 * Bayesian online changepoint detection in floating point, for one series: the reference for the
 * bit-true model. A datum costs time in proportion to the cap, however many came before.
 */
public final class FloatBocd {
  private final Predictive predictive;
  private final int shortest;
  private final int cap;
  private final JointWeights weights;
  private final double[] logNormalisers;
  private final double[] goesOn;
  private final double[] ends;

  /** Entry n is the mean of the last n data. */
  private final double[] means;

  /** Entry n is the sum of squared deviations of the last n data. */
  private final double[] squares;

  private int seen;
  private double logEvidence;

  /** Starts with no data. */
  public FloatBocd(FloatSettings settings) {
    this.predictive = settings.predictive();
    this.shortest = predictive.shortestRun();
    this.cap = settings.cap();
    this.weights = new JointWeights(settings);
    this.logNormalisers = new double[cap + 1];
    Arrays.setAll(logNormalisers, n -> n < shortest ? 0 : predictive.logNormaliser(n));
    this.goesOn = new double[cap + 1];
    this.ends = shortest == 0 ? goesOn : new double[cap + 1];
    this.means = new double[cap + 1];
    this.squares = new double[cap + 1];
  }

  /** Takes the next datum, which must be finite, and returns the heaviest segment. */
  public Segment update(double x) {
    if (!Double.isFinite(x)) {
      throw new IllegalArgumentException("a datum must be finite, got " + x);
    }
    if (seen >= shortest) {
      weigh(x);
    }
    seen = Math.min(cap, seen + 1);
    for (int n = seen; n >= 1; n--) {
      double deviation = x - means[n - 1];
      means[n] = means[n - 1] + deviation / n;
      squares[n] = squares[n - 1] + deviation * (x - means[n]);
    }
    return heaviest();
  }

  /** Returns the posterior probability that the last {@code runLength} data form the segment. */
  public double probability(int runLength) {
    if (seen < shortest) {
      return runLength == seen ? 1 : 0;
    }
    return weights.probability(runLength);
  }

  /** Returns the hazard: the constant, or what has been learned so far. */
  public double hazard() {
    return weights.hazard();
  }

  /** Returns the natural log density of the data so far, for the textbook form at sensitivity 1. */
  public double logEvidence() {
    return logEvidence;
  }

  private void weigh(double x) {
    // Densities are taken relative to the largest, so that they cannot all underflow.
    double largest = Double.NEGATIVE_INFINITY;
    for (int n = shortest; n <= seen; n++) {
      goesOn[n] =
          n > shortest && weights.probability(n) == 0
              ? Double.NEGATIVE_INFINITY
              : logNormalisers[n] + predictive.logKernel(x, n, means[n], squares[n]);
      largest = Math.max(largest, goesOn[n]);
    }
    for (int n = shortest; n <= seen; n++) {
      goesOn[n] = Math.exp(goesOn[n] - largest);
    }
    if (shortest > 0) {
      // With no prior, a new run is predicted by the last two data.
      Arrays.fill(ends, goesOn[shortest]);
    }
    logEvidence += largest + Math.log(weights.update(goesOn, ends));
  }

  private Segment heaviest() {
    int best = 1;
    for (int n = 2; n <= seen; n++) {
      if (probability(n) > probability(best)) {
        best = n;
      }
    }
    double variance = best < 2 ? 0 : squares[best] / (best - 1);
    return new Segment(best, probability(best), means[best], variance);
  }
}
