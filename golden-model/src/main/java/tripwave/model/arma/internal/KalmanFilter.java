package tripwave.model.arma.internal;

/**
 * Exact one-step prediction, with missing values. Some way into a run of values the past is known
 * and the filter becomes the plain residual recursion, at O(p + q) a value.
 */
public final class KalmanFilter {
  private static final double SETTLED = 1e-12;

  private final StateSpace space;
  private final int size;
  private final double[] state;
  private final double[] covariance;
  private final double[] column;

  /** Starts from the stationary distribution. */
  public KalmanFilter(Coefficients model) {
    space = new StateSpace(model, 0);
    size = space.size();
    state = new double[size];
    column = new double[size];
    covariance = space.stationaryCovariance();
  }

  /**
   * Writes the prediction errors, scaled to equal variance and 0 for a missing value.
   *
   * @return the log-determinant of the series' covariance, for innovations of variance 1
   */
  public double whiten(double[] series, double mean, double[] errors) {
    double logDeterminant = 0;
    int t = 0;
    while (t < series.length) {
      if (Double.isNaN(series[t])) {
        errors[t++] = 0;
        skip();
      } else if (isSettled()) {
        t = recurse(series, mean, errors, t);
      } else {
        double variance = uncertainty();
        double error = series[t] - mean - prediction();
        errors[t++] = error / Math.sqrt(variance);
        logDeterminant += Math.log(variance);
        learn(error, variance);
        skip();
      }
    }
    return logDeterminant;
  }

  /** Returns what {@link #whiten} does. It depends only on the gaps, so settled runs are free. */
  public double logDeterminant(double[] series) {
    double logDeterminant = 0;
    for (int t = 0; t < series.length; t++) {
      if (Double.isNaN(series[t])) {
        skip();
      } else if (isSettled()) {
        while (t + 1 < series.length && !Double.isNaN(series[t + 1])) {
          t++;
        }
      } else {
        logDeterminant += Math.log(uncertainty());
        learn(0, uncertainty());
        skip();
      }
    }
    return logDeterminant;
  }

  /** Returns the expected next value, less the mean. */
  public double prediction() {
    return state[0];
  }

  /** Returns the variance of the next value, in innovation variances. */
  public double uncertainty() {
    return Math.max(1, covariance[0]);
  }

  /** Moves on one step without seeing a value. */
  public void skip() {
    space.advance(state);
    StateSpace.flush(state);
    space.advanceCovariance(covariance);
  }

  private void learn(double error, double variance) {
    System.arraycopy(covariance, 0, column, 0, size);
    for (int i = 0; i < size; i++) {
      double gain = column[i] / variance;
      state[i] += gain * error;
      for (int j = 0; j < size; j++) {
        covariance[i * size + j] -= gain * column[j];
      }
    }
  }

  private boolean isSettled() {
    double[] shock = space.shock();
    double excess = 0;
    for (int i = 0; i < size; i++) {
      excess += covariance[i * size + i] - shock[i] * shock[i];
    }
    return excess < SETTLED;
  }

  /** Runs up to the next missing value, and returns its index. */
  private int recurse(double[] series, double mean, double[] errors, int from) {
    double[] phi = space.phi();
    double[] shock = space.shock();
    int last = size - 1;
    int t = from;
    for (; t < series.length && !Double.isNaN(series[t]); t++) {
      double value = series[t] - mean;
      double error = StateSpace.flush(value - state[0]);
      errors[t] = error;
      for (int i = 0; i < last; i++) {
        state[i] = phi[i] * value + state[i + 1] + shock[i + 1] * error;
      }
      state[last] = phi[last] * value;
    }
    return t;
  }
}
