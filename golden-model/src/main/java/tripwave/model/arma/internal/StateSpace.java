package tripwave.model.arma.internal;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/**
 * A model as {@code x[t+1] = T x[t] + R a[t+1]}, where the first element of x is the process, T is
 * a companion matrix and the innovation a has variance 1.
 *
 * <p>A state may end in extra elements, which stay as they are. Matrices are flat and symmetric.
 */
public final class StateSpace {
  private static final int MOST_DOUBLINGS = 40;

  private final int order;
  private final int size;
  private final double[] phi;
  private final double[] shock;
  private final double[] shockCovariance;

  /** Lays out the model's state, followed by {@code extra} constant elements. */
  public StateSpace(Coefficients model, int extra) {
    order = Math.max(model.p(), model.q() + 1);
    size = order + extra;
    phi = Arrays.copyOf(model.phi(), order);
    shock = new double[size];
    shock[0] = 1;
    for (int j = 0; j < model.q(); j++) {
      shock[j + 1] = -model.theta()[j];
    }
    shockCovariance = new double[size * size];
    Arrays.setAll(shockCovariance, k -> shock[k / size] * shock[k % size]);
  }

  /** Returns the number of elements in a state. */
  public int size() {
    return size;
  }

  /** Returns R, not a copy. */
  public double[] shock() {
    return shock;
  }

  /** Returns the first column of T, without the extra elements. Not a copy. */
  public double[] phi() {
    return phi;
  }

  /** Returns the covariance of the state in the long run, with zeros for the extra elements. */
  public double[] stationaryCovariance() {
    RealMatrix power = MatrixUtils.createRealMatrix(size, size);
    RealMatrix sum = MatrixUtils.createRealMatrix(size, size);
    for (int i = 0; i < order; i++) {
      power.setEntry(i, 0, phi[i]);
      if (i + 1 < order) {
        power.setEntry(i, i + 1, 1);
      }
      sum.setRow(i, Arrays.copyOfRange(shockCovariance, i * size, (i + 1) * size));
    }
    // Each round doubles the number of terms in the sum of T^k R R' T'^k.
    for (int round = 0; round < MOST_DOUBLINGS && power.getNorm() > 1e-9; round++) {
      sum = sum.add(power.multiply(sum).multiply(power.transpose()));
      power = power.multiply(power);
    }
    double[] covariance = new double[size * size];
    for (int k = 0; k < covariance.length; k++) {
      covariance[k] = (sum.getEntry(k / size, k % size) + sum.getEntry(k % size, k / size)) / 2;
    }
    return covariance;
  }

  /**
   * Zeroes what has faded away. In a gap or a constant stretch it would turn subnormal, which is
   * very slow.
   */
  public static void flush(double[] values) {
    for (int i = 0; i < values.length; i++) {
      values[i] = flush(values[i]);
    }
  }

  static double flush(double value) {
    return Math.abs(value) < 1e-140 ? 0 : value;
  }

  /** Replaces x by T x. */
  public void advance(double[] state) {
    advance(state, 0, 1);
  }

  private void advance(double[] x, int from, int stride) {
    double first = x[from];
    int at = from;
    for (int i = 0; i < order - 1; i++, at += stride) {
      x[at] = phi[i] * first + x[at + stride];
    }
    x[at] = phi[order - 1] * first;
  }

  /** Replaces P by T P T' + R R'. */
  public void advanceCovariance(double[] covariance) {
    for (int i = 0; i < size; i++) {
      advance(covariance, i, size);
    }
    for (int i = 0; i < size; i++) {
      advance(covariance, i * size, 1);
    }
    for (int k = 0; k < covariance.length; k++) {
      covariance[k] += shockCovariance[k];
    }
  }

  /** Replaces r by T' r. */
  public void retreat(double[] gradient) {
    retreat(gradient, 0, 1);
  }

  private void retreat(double[] x, int from, int stride) {
    int at = from + (order - 1) * stride;
    double sum = 0;
    for (int i = order - 1; i > 0; i--, at -= stride) {
      sum += phi[i] * x[at];
      x[at] = x[at - stride];
    }
    x[from] = sum + phi[0] * x[from];
  }

  /** Replaces N by T' N T. */
  public void retreatInformation(double[] information) {
    for (int i = 0; i < size; i++) {
      retreat(information, i, size);
    }
    for (int i = 0; i < size; i++) {
      retreat(information, i * size, 1);
    }
  }
}
