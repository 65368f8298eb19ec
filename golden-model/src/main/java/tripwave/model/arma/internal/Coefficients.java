package tripwave.model.arma.internal;

import java.util.Arrays;

/**
 * The two polynomials of a model, with coordinates in which every point is stationary and
 * invertible: the inverse tanh of each partial autocorrelation.
 */
public final class Coefficients {
  /** No coefficients at all. */
  public static final Coefficients WHITE = new Coefficients(new double[0], 0);

  /** Keeps roots off the unit circle, where the variance of the process is infinite. */
  private static final double BOUND = 0.9999;

  /** Beyond this, tanh is so flat that a search started there could not come back. */
  private static final double LARGEST_START = 3;

  private final double[] point;
  private final double[] phi;
  private final double[] theta;

  Coefficients(double[] point, int p) {
    this(point, polynomial(point, 0, p), polynomial(point, p, point.length - p));
  }

  private Coefficients(double[] point, double[] phi, double[] theta) {
    this.point = point;
    this.phi = phi;
    this.theta = theta;
  }

  /** Copies the polynomials, and throws unless both have all roots outside the unit circle. */
  public static Coefficients of(double[] phi, double[] theta) {
    double[] point = new double[phi.length + theta.length];
    locate(phi, point, 0, "phi is not stationary: ");
    locate(theta, point, phi.length, "theta is not invertible: ");
    return new Coefficients(point, phi.clone(), theta.clone());
  }

  /** Returns a starting point of another order. Added coefficients leave the process as it is. */
  public Coefficients resized(int p, int q) {
    double[] resized = new double[p + q];
    System.arraycopy(point, 0, resized, 0, Math.min(p, p()));
    System.arraycopy(point, p(), resized, p, Math.min(q, q()));
    return new Coefficients(resized, p);
  }

  /** Returns the autoregressive order. */
  public int p() {
    return phi.length;
  }

  /** Returns the moving-average order. */
  public int q() {
    return theta.length;
  }

  /** Returns the autoregressive coefficients, not a copy. */
  public double[] phi() {
    return phi;
  }

  /** Returns the moving-average coefficients, not a copy. */
  public double[] theta() {
    return theta;
  }

  /** Applies theta(B) / phi(B), starting from rest. */
  public double[] respond(double[] innovations) {
    double[] response = innovations.clone();
    for (int t = 0; t < response.length; t++) {
      for (int i = 0; i < Math.min(phi.length, t); i++) {
        response[t] += phi[i] * response[t - 1 - i];
      }
      for (int j = 0; j < Math.min(theta.length, t); j++) {
        response[t] -= theta[j] * innovations[t - 1 - j];
      }
    }
    return response;
  }

  double[] startingPoint() {
    return Arrays.stream(point)
        .map(x -> Math.max(-LARGEST_START, Math.min(LARGEST_START, x)))
        .toArray();
  }

  /** The Levinson-Durbin recursion. */
  private static double[] polynomial(double[] point, int from, int order) {
    double[] coefficients = new double[order];
    for (int k = 0; k < order; k++) {
      double partial = BOUND * Math.tanh(point[from + k]);
      double[] lower = Arrays.copyOf(coefficients, k);
      for (int i = 0; i < k; i++) {
        coefficients[i] -= partial * lower[k - 1 - i];
      }
      coefficients[k] = partial;
    }
    return coefficients;
  }

  /** The same recursion, backwards. */
  private static void locate(double[] polynomial, double[] point, int from, String complaint) {
    double[] coefficients = polynomial.clone();
    for (int k = coefficients.length - 1; k >= 0; k--) {
      double partial = coefficients[k];
      if (!(Math.abs(partial) < 1)) {
        throw new IllegalArgumentException(complaint + Arrays.toString(polynomial));
      }
      double inside = Math.max(-BOUND, Math.min(BOUND, partial / BOUND));
      point[from + k] = 0.5 * Math.log((1 + inside) / (1 - inside));
      double[] higher = coefficients.clone();
      for (int i = 0; i < k; i++) {
        coefficients[i] = (higher[i] + partial * higher[k - 1 - i]) / (1 - partial * partial);
      }
    }
  }
}
