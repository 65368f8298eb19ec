package tripwave.model.bocd;

import org.apache.commons.math3.special.Gamma;
import tripwave.model.SettingException;
import tripwave.model.internal.Require;

/** How a run of data predicts the next datum. */
public sealed interface Predictive {
  /** Returns the length of a run that has just begun: 0 with a prior, and 2 without. */
  int shortestRun();

  /** Returns the part of the log density that depends on the run's length alone. */
  double logNormaliser(int n);

  /**
   * Returns the rest of the natural log density of {@code x} after {@code n} data with this mean
   * and this sum of squared deviations.
   */
  double logKernel(double x, int n, double mean, double squares);

  /**
   * The Student-t that is left when the mean and variance are integrated out with no prior. This is
   * the form that the core computes.
   *
   * @param noiseFloor a variance that is added to every run's own
   */
  record Student(double noiseFloor) implements Predictive {
    /** Validates the floor. */
    public Student {
      Require.positive("the noise floor", noiseFloor);
    }

    @Override
    public int shortestRun() {
      return 2;
    }

    @Override
    public double logNormaliser(int n) {
      return logGammaRatio((n - 1) / 2.0) + Math.log(n / (Math.PI * (n + 1))) / 2;
    }

    @Override
    public double logKernel(double x, int n, double mean, double squares) {
      double before = squares + (n - 1) * noiseFloor;
      double after = before + (x - mean) * (x - mean) * n / (n + 1) + noiseFloor;
      return ((n - 1) * Math.log(before) - n * Math.log(after)) / 2;
    }
  }

  /**
   * Haug et al.'s Gaussian with the run's sample mean and variance.
   *
   * @param noiseFloor a variance that is added to every run's own, as that may be zero
   */
  record Gaussian(double noiseFloor) implements Predictive {
    /** Validates the floor. */
    public Gaussian {
      Require.positive("the noise floor", noiseFloor);
    }

    @Override
    public int shortestRun() {
      return 2;
    }

    @Override
    public double logNormaliser(int n) {
      return -Math.log(2 * Math.PI) / 2;
    }

    @Override
    public double logKernel(double x, int n, double mean, double squares) {
      double variance = squares / (n - 1) + noiseFloor;
      return -(Math.log(variance) + (x - mean) * (x - mean) / variance) / 2;
    }
  }

  /**
   * Adams and MacKay's Student-t under a Normal-Gamma prior.
   *
   * @param mu the prior mean
   * @param kappa how many data that mean is worth
   * @param alpha the shape of the precision's prior
   * @param beta its rate
   */
  record Textbook(double mu, double kappa, double alpha, double beta) implements Predictive {
    /** Validates the prior. */
    public Textbook {
      if (!Double.isFinite(mu)) {
        throw new SettingException("mu must be finite, got " + mu);
      }
      Require.positive("kappa", kappa);
      Require.positive("alpha", alpha);
      Require.positive("beta", beta);
    }

    @Override
    public int shortestRun() {
      return 0;
    }

    @Override
    public double logNormaliser(int n) {
      return logGammaRatio(alpha + n / 2.0) - Math.log(Math.PI) / 2;
    }

    @Override
    public double logKernel(double x, int n, double mean, double squares) {
      double kappaN = kappa + n;
      double muN = mu + n * (mean - mu) / kappaN;
      double betaN = beta + (squares + kappa * n * (mean - mu) * (mean - mu) / kappaN) / 2;
      double width = 2 * betaN * (kappaN + 1) / kappaN;
      double power = alpha + (n + 1) / 2.0;
      return -Math.log(width) / 2 - power * Math.log1p((x - muN) * (x - muN) / width);
    }
  }

  private static double logGammaRatio(double shape) {
    return Gamma.logGamma(shape + 0.5) - Gamma.logGamma(shape);
  }
}
