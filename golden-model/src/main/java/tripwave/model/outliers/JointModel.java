package tripwave.model.outliers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import tripwave.model.arma.internal.CoefficientSearch;
import tripwave.model.arma.internal.Coefficients;
import tripwave.model.arma.internal.KalmanFilter;
import tripwave.model.arma.internal.Series;

/**
 * Equation 15 of Wang et al.: the exact likelihood of a model together with a set of outliers. The
 * mean and the sizes are solved for, so only the coefficients are searched. Values are in the
 * standardised unit of the series.
 */
final class JointModel {
  /** The least noise assumed, so that a series that is otherwise exact has finite statistics. */
  private static final double LEAST_NOISE = 1e-6;

  /** A marked outlier: the value expected without it, its size, and that in standard errors. */
  record Estimate(int index, OutlierKind kind, double expected, double size, double statistic) {}

  private final Series series;
  private final double varianceFloor;
  private final OutlierSmoother smoother;
  private final CoefficientSearch search;

  /** One more than the series has values: the last stands for {@link #LEAST_NOISE}. */
  private final double[] errors;

  private Marks searched;

  JointModel(Series series, double resolution) {
    this.series = series;
    int length = series.values().length;
    double step = resolution / series.scale();
    varianceFloor = Math.max(LEAST_NOISE * LEAST_NOISE, step * step / 12);
    smoother = new OutlierSmoother(series.values());
    errors = new double[length + 1];
    searched = new Marks(length);
    search = new CoefficientSearch(length + 1, (model, out) -> likelihood(model, searched, out));
  }

  Series series() {
    return series;
  }

  /** Returns the coefficients that best suit a set of outliers. */
  Coefficients refit(Coefficients start, Marks marks, double tolerance) {
    searched = marks;
    return search.minimise(start, tolerance);
  }

  /** Returns minus twice the log-likelihood, up to a constant. */
  double deviance(Coefficients model, Marks marks) {
    double logDeterminant = likelihood(model, marks, errors);
    return series.observed() * (Math.log(Series.dot(errors, errors)) + logDeterminant);
  }

  /** Filters the series for the methods below, and returns the sum of squared errors. */
  double filter(Coefficients model, Marks marks) {
    smoother.filter(model, marks, errors);
    errors[errors.length - 1] = 0;
    return Series.dot(errors, errors);
  }

  /** Returns the errors of the last filter, with zeros where there is none. Not a copy. */
  double[] errors() {
    return errors;
  }

  OutlierSmoother smoother() {
    return smoother;
  }

  /** Returns the variance by which statistics are scaled, given a sum of squared errors. */
  double variance(double squares, Coefficients model, Marks marks) {
    int freedom = series.observed() - marks.count() - model.p() - model.q() - 1;
    return floored(squares / freedom);
  }

  double floored(double variance) {
    return Math.max(variance, varianceFloor);
  }

  /** Returns the joint estimates of the marked outliers, in order of position. */
  List<Estimate> estimates(Coefficients model, Marks marks) {
    double noise = variance(filter(model, marks), model, marks);
    List<Estimate> estimates = new ArrayList<>(marks.count());
    smoother.smooth(
        new OutlierSmoother.Listener() {
          @Override
          public boolean wantsCandidates() {
            return false;
          }

          @Override
          public void marked(int t, double expected, double variance) {
            double size = series.values()[t] - expected;
            OutlierKind kind = Objects.requireNonNull(marks.at(t));
            estimates.add(
                new Estimate(t, kind, expected, size, size / Math.sqrt(noise * variance)));
          }
        });
    Collections.reverse(estimates);
    return estimates;
  }

  private double likelihood(Coefficients model, Marks marks, double[] out) {
    double logDeterminant = new KalmanFilter(model).logDeterminant(series.values());
    smoother.filter(model, marks, out);
    out[out.length - 1] = LEAST_NOISE * Math.sqrt(series.observed());
    return logDeterminant / series.observed();
  }
}
