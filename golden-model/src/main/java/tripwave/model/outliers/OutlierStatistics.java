package tripwave.model.outliers;

import java.util.Arrays;
import tripwave.model.arma.ArmaModel;
import tripwave.model.arma.internal.Series;
import tripwave.model.internal.Require;

/**
 * Equations 9 to 12 of Wang et al.: the size and statistic of a lone outlier at each position, for
 * a known model and a series without gaps, in linear time.
 *
 * <p>{@link OutlierDetector} uses a generalisation, which equals this away from the first values.
 */
public final class OutlierStatistics {
  private final double sigma;
  private final double[] residuals;

  /** The sum of c[j] e[t+j], where c are the weights that turn values into residuals. */
  private final double[] additive;

  /** The sum of c[j]^2 over the values from t on. */
  private final double[] additiveNorm;

  private final double[] shift;
  private final double[] shiftNorm;

  /** Scores every position of a series. */
  public OutlierStatistics(ArmaModel model, double[] series) {
    Require.positive("the model's variance", model.variance());
    int n = series.length;
    if (n == 0 || Series.observed(series) < n) {
      throw new IllegalArgumentException("the series must have values and no gaps");
    }
    sigma = Math.sqrt(model.variance());
    residuals = model.residuals(series);
    ArmaModel inverse = new ArmaModel(/* phi= */ model.theta(), /* theta= */ model.phi(), 0, 1);
    additive = reversed(inverse.respond(reversed(residuals)));
    shift = reversed(cumulative(reversed(additive)));

    double[] impulse = new double[n];
    impulse[0] = 1;
    double[] weights = inverse.respond(impulse);
    additiveNorm = reversed(cumulative(squared(weights)));
    shiftNorm = reversed(cumulative(squared(cumulative(weights))));
  }

  /** Returns the estimate for an outlier of that kind at that position. */
  public Outlier at(int index, OutlierKind kind) {
    return switch (kind) {
      case INNOVATIONAL -> estimate(index, kind, residuals[index], 1);
      case LEVEL_SHIFT -> estimate(index, kind, shift[index], shiftNorm[index]);
      case ADDITIVE, UNKNOWN -> estimate(index, kind, additive[index], additiveNorm[index]);
    };
  }

  private Outlier estimate(int index, OutlierKind kind, double product, double norm) {
    return new Outlier(index, kind, product / norm, product / Math.sqrt(norm) / sigma);
  }

  private static double[] reversed(double[] values) {
    double[] reversed = new double[values.length];
    Arrays.setAll(reversed, t -> values[values.length - 1 - t]);
    return reversed;
  }

  private static double[] cumulative(double[] values) {
    double[] sums = values.clone();
    for (int t = 1; t < sums.length; t++) {
      sums[t] += sums[t - 1];
    }
    return sums;
  }

  private static double[] squared(double[] values) {
    return Arrays.stream(values).map(value -> value * value).toArray();
  }
}
