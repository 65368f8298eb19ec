package tripwave.model.outliers;

import tripwave.model.arma.internal.StateSpace;

/**
 * The forward pass of {@link OutlierSmoother} between gaps and marks, once only the level is
 * unknown. The covariance then stays R R' + g g', so a step costs O(p + q).
 *
 * <p>Within a run g is {@code doubt / sqrt(weight)}, which keeps the root out of the chain that
 * leads from one step to the next.
 */
final class SettledFilter {
  private final double[] series;
  private final double[] predictions;
  private final double[] cross;
  private final double[] errors;
  private final double[] phi;
  private final double[] shock;
  private final int level;

  /** Writes to the three arrays that follow the series. */
  SettledFilter(
      StateSpace space, double[] series, double[] predictions, double[] cross, double[] errors) {
    this.series = series;
    this.predictions = predictions;
    this.cross = cross;
    this.errors = errors;
    level = space.size() - 1;
    phi = space.phi();
    shock = space.shock();
  }

  /** Moves the state, and g in {@code doubt}, over a run of ordinary values. */
  void run(int from, int to, double[] state, double[] doubt) {
    double weight = 1;
    for (int t = from, at = t * (level + 1); t < to; t++, at += level + 1) {
      double seen = doubt[0] + doubt[level];
      double share = seen / weight;
      weight += seen * seen;
      double pull = pull(t, state[0] + state[level], 1 / (1 + seen * share));
      cross[at] = 1 + doubt[0] * share;
      double first = state[0] + cross[at] * pull;
      for (int i = 1; i < level; i++) {
        cross[at + i] = shock[i] + doubt[i] * share;
        state[i - 1] = phi[i - 1] * first + state[i] + cross[at + i] * pull;
        doubt[i - 1] = doubt[i] - phi[i - 1] * doubt[level] - shock[i] * seen;
      }
      state[level - 1] = phi[level - 1] * first;
      doubt[level - 1] = -phi[level - 1] * doubt[level];
      cross[at + level] = doubt[level] * share;
      state[level] += cross[at + level] * pull;
    }
    for (int i = 0; i < doubt.length; i++) {
      doubt[i] /= Math.sqrt(weight);
    }
  }

  /** Records a prediction, and returns its error over that error's variance. */
  private double pull(int t, double prediction, double precision) {
    double error = series[t] - prediction;
    predictions[t] = prediction;
    errors[t] = error * Math.sqrt(precision);
    return error * precision;
  }
}
