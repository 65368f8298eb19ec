package tripwave.model.outliers;

import static tripwave.model.outliers.OutlierKind.INNOVATIONAL;
import static tripwave.model.outliers.OutlierKind.LEVEL_SHIFT;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import tripwave.model.arma.internal.Coefficients;
import tripwave.model.arma.internal.StateSpace;

/**
 * Regresses a series on its mean and any number of outliers, under ARMA errors, in linear time.
 *
 * <p>The state is that of the model, followed by the level. An outlier of unknown size uses up the
 * value at its position: that value gives no error, and what was unexpected in it goes to the part
 * of the state that the outlier moves. So the forward pass is a Kalman filter with a fixed gain at
 * each outlier. The backward pass is the usual disturbance smoother. It gives the size of each
 * outlier, and the score of every further one with those already marked projected out.
 *
 * <p>All variances are in units of the innovation variance.
 */
final class OutlierSmoother {
  /** Wide enough to say nothing of the mean, and narrow enough to keep ten digits. */
  private static final double LEVEL_PRIOR = 1e6;

  /** A candidate with less information than this repeats the mean or a marked outlier. */
  private static final double REDUNDANT = 1e-5;

  private static final double SETTLED = 1e-12;

  /** Receives the results of the backward pass, from the last position to the first. */
  interface Listener {
    /** Candidates take a good part of the pass, so a listener may decline them. */
    default boolean wantsCandidates() {
      return true;
    }

    /** The squared statistic of each kind at an unmarked position, for a variance of 1. */
    default void candidate(int t, double additive, double innovational, double shift) {}

    /** A marked outlier: the value expected without it, and the variance of that. */
    default void marked(int t, double expected, double variance) {}
  }

  private final double[] series;

  // Kept by the forward pass for the backward one.
  private final double[] predictions;
  private double[] crossCovariances = new double[0];
  private StateSpace space = new StateSpace(Coefficients.WHITE, 1);
  private Marks marks;
  private double finalLevel;

  OutlierSmoother(double[] series) {
    this.series = series;
    predictions = new double[series.length];
    marks = new Marks(series.length);
  }

  /** Writes the scaled prediction errors, whose squares add up to the regression's residual. */
  void filter(Coefficients model, Marks supposed, double[] errors) {
    space = new StateSpace(model, 1);
    marks = supposed;
    int m = space.size();
    if (crossCovariances.length < series.length * m) {
      crossCovariances = new double[series.length * m];
    }
    SettledFilter settled = new SettledFilter(space, series, predictions, crossCovariances, errors);
    double[] state = new double[m];
    double[] gain = new double[m];
    double[] doubt = new double[m];
    double[] covariance = space.stationaryCovariance();
    covariance[m * m - 1] = LEVEL_PRIOR;
    for (int t = 0; t < series.length; t++) {
      if (isOrdinary(t) && onlyLevelIsUnknown(covariance, doubt)) {
        int from = t;
        while (t + 1 < series.length && isOrdinary(t + 1)) {
          t++;
        }
        settled.run(from, t + 1, state, doubt);
        double[] shock = space.shock();
        Arrays.setAll(covariance, k -> shock[k / m] * shock[k % m] + doubt[k / m] * doubt[k % m]);
        continue;
      }
      if (Double.isNaN(series[t])) {
        errors[t] = 0;
        StateSpace.flush(state);
        StateSpace.flush(covariance);
      } else {
        errors[t] = observe(t, state, covariance, gain);
      }
      space.advance(state);
      space.advanceCovariance(covariance);
    }
    finalLevel = state[m - 1];
  }

  private boolean isOrdinary(int t) {
    return !Double.isNaN(series[t]) && !marks.has(t);
  }

  /** Takes in one value, and returns its scaled error. */
  private double observe(int t, double[] state, double[] covariance, double[] gain) {
    int m = state.length;
    int at = t * m;
    double[] cross = crossCovariances;
    for (int i = 0; i < m; i++) {
      cross[at + i] = covariance[i] + covariance[(m - 1) * m + i];
    }
    double variance = variance(at);
    predictions[t] = state[0] + state[m - 1];
    double error = series[t] - predictions[t];
    gain(marks.at(t), at, gain);
    for (int i = 0; i < m; i++) {
      state[i] += gain[i] * error;
      double spare = gain[i] * variance - cross[at + i];
      for (int j = 0; j <= i; j++) {
        covariance[i * m + j] += spare * gain[j] - gain[i] * cross[at + j];
        covariance[j * m + i] = covariance[i * m + j];
      }
    }
    return marks.has(t) ? 0 : error / Math.sqrt(variance);
  }

  /** Tells whether the covariance is R R' + g g', and writes that g to {@code doubt}. */
  private boolean onlyLevelIsUnknown(double[] covariance, double[] doubt) {
    int m = doubt.length;
    double[] shock = space.shock();
    double scale = 1 / Math.sqrt(covariance[m * m - 1]);
    double excess = 0;
    for (int i = 0; i < m; i++) {
      doubt[i] = covariance[(m - 1) * m + i] * scale;
      excess += covariance[i * m + i] - shock[i] * shock[i] - doubt[i] * doubt[i];
    }
    return excess < SETTLED;
  }

  /** Returns the mean plus all level shifts, as of the last {@link #filter}. */
  double finalLevel() {
    return finalLevel;
  }

  /** Runs back over the last {@link #filter}. Its marks must not change meanwhile. */
  void smooth(Listener listener) {
    int m = space.size();
    int level = m - 1;
    double[] shock = space.shock();
    double[] gradient = new double[m];
    double[] information = new double[m * m];
    double[] gain = new double[m];
    double[] weighted = new double[m];
    double[] leak = new double[m];
    for (int t = series.length - 1, at = t * m; t >= 0; t--, at -= m) {
      space.retreat(gradient);
      space.retreatInformation(information);
      if (Double.isNaN(series[t])) {
        StateSpace.flush(gradient);
        StateSpace.flush(information);
        continue;
      }
      OutlierKind kind = marks.at(t);
      double variance = variance(at);
      gain(kind, at, gain);
      if (kind != null) {
        for (int i = 0; i < m; i++) {
          leak[i] = crossCovariances[at + i] - gain[i] * variance;
        }
        double left = variance - quadratic(information, leak, weighted);
        listener.marked(t, predictions[t] + dot(leak, gradient), left > 0 ? left : variance);
      }
      double precision = kind == null ? 1 / variance : 0;
      double score = (series[t] - predictions[t]) * precision - dot(gain, gradient);
      double norm = precision + quadratic(information, gain, weighted);
      gradient[0] += score;
      gradient[level] += score;
      for (int i = 0; i < m; i++) {
        information[i] -= weighted[i];
        information[i * m] -= weighted[i];
        information[level * m + i] -= weighted[i];
        information[i * m + level] -= weighted[i];
      }
      information[0] += norm;
      information[level] += norm;
      information[level * m] += norm;
      information[m * m - 1] += norm;
      if (kind == null && listener.wantsCandidates()) {
        listener.candidate(
            t,
            squared(score, norm),
            squared(dot(shock, gradient), quadratic(information, shock, weighted)),
            squared(gradient[level], information[m * m - 1]));
      }
    }
  }

  private double variance(int at) {
    return Math.max(1, crossCovariances[at] + crossCovariances[at + space.size() - 1]);
  }

  private void gain(@Nullable OutlierKind kind, int at, double[] gain) {
    if (kind == null) {
      double precision = 1 / variance(at);
      for (int i = 0; i < gain.length; i++) {
        gain[i] = crossCovariances[at + i] * precision;
      }
    } else if (kind == INNOVATIONAL) {
      System.arraycopy(space.shock(), 0, gain, 0, gain.length);
    } else {
      Arrays.fill(gain, 0);
      gain[gain.length - 1] = kind == LEVEL_SHIFT ? 1 : 0;
    }
  }

  private static double squared(double score, double norm) {
    return norm > REDUNDANT ? score * score / norm : 0;
  }

  /** Returns x' A x, and leaves A x in {@code product}. */
  private static double quadratic(double[] matrix, double[] x, double[] product) {
    for (int i = 0; i < x.length; i++) {
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        sum += matrix[i * x.length + j] * x[j];
      }
      product[i] = sum;
    }
    return dot(x, product);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
