package tripwave.model.arma;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tripwave.model.SettingException;
import tripwave.model.arma.internal.Coefficients;
import tripwave.model.arma.internal.KalmanFilter;
import tripwave.model.arma.internal.Series;
import tripwave.model.internal.Require;

/**
 * The process {@code (y[t] - mean) = sum phi[i] (y[t-i] - mean) + a[t] - sum theta[j] a[t-j]}, with
 * white Gaussian innovations {@code a}. The sign of theta is that of Box and Jenkins, the opposite
 * of R's and statsmodels'.
 */
public final class ArmaModel {
  private final Coefficients coefficients;
  private final double mean;
  private final double variance;

  /**
   * Makes a model from its parameters, where {@code variance} is that of the innovations.
   *
   * @throws IllegalArgumentException unless it is stationary and invertible
   */
  public ArmaModel(double[] phi, double[] theta, double mean, double variance) {
    this(Coefficients.of(phi, theta), mean, variance);
  }

  /** For tripwave's own estimators, whose coefficients are stable by construction. */
  public ArmaModel(Coefficients coefficients, double mean, double variance) {
    if (!Double.isFinite(mean) || !Double.isFinite(variance) || variance < 0) {
      throw new IllegalArgumentException(
          "mean must be finite and variance at least 0, got " + mean + " and " + variance);
    }
    this.coefficients = coefficients;
    this.mean = mean;
    this.variance = variance;
  }

  /** Returns the numbers of coefficients. */
  public ArmaOrder order() {
    return new ArmaOrder(coefficients.p(), coefficients.q());
  }

  /** Returns the autoregressive coefficients, from lag 1. */
  public double[] phi() {
    return coefficients.phi().clone();
  }

  /** Returns the moving-average coefficients, from lag 1. */
  public double[] theta() {
    return coefficients.theta().clone();
  }

  /** Returns the mean of the process. */
  public double mean() {
    return mean;
  }

  /** Returns the variance of the innovations. */
  public double variance() {
    return variance;
  }

  /**
   * Returns the one-step prediction errors, each scaled to the variance of the innovations, and NaN
   * where the series has no value.
   */
  public double[] residuals(double[] series) {
    double[] residuals = new double[series.length];
    new KalmanFilter(coefficients).whiten(series, mean, residuals);
    for (int t = 0; t < series.length; t++) {
      if (Double.isNaN(series[t])) {
        residuals[t] = Double.NaN;
      }
    }
    return residuals;
  }

  /** Returns the exact Gaussian log-likelihood of a series. */
  public double logLikelihood(double[] series) {
    Require.positive("variance", variance);
    double[] errors = new double[series.length];
    double logDeterminant = new KalmanFilter(coefficients).whiten(series, mean, errors);
    return -0.5
        * (Series.observed(series) * Math.log(2 * Math.PI * variance)
            + logDeterminant
            + Series.dot(errors, errors) / variance);
  }

  /**
   * Returns the standard errors of phi, theta and the mean, in that order, if this model is the
   * exact fit of the series. They are NaN where the likelihood has no clear peak.
   */
  public double[] standardErrors(double[] series) {
    return Curvature.standardErrors(this, series);
  }

  /** Predicts the values that follow a series. */
  public List<Forecast> forecast(double[] series, int steps) {
    SettingException.requireWithin("the number of forecast steps", steps, 0, 1_000_000);
    KalmanFilter filter = new KalmanFilter(coefficients);
    filter.whiten(series, mean, new double[series.length]);
    List<Forecast> forecasts = new ArrayList<>(steps);
    for (int step = 0; step < steps; step++) {
      forecasts.add(
          new Forecast(mean + filter.prediction(), Math.sqrt(variance * filter.uncertainty())));
      filter.skip();
    }
    return List.copyOf(forecasts);
  }

  /** Returns the deviations from the mean that the given innovations cause, starting from rest. */
  public double[] respond(double[] innovations) {
    return coefficients.respond(innovations);
  }

  @Override
  public String toString() {
    return "%s phi=%s theta=%s mean=%s variance=%s"
        .formatted(order(), Arrays.toString(phi()), Arrays.toString(theta()), mean, variance);
  }
}
