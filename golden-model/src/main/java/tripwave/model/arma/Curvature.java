package tripwave.model.arma;

import java.util.Arrays;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Standard errors from a numerical Hessian of the log-likelihood. */
final class Curvature {
  private static final double STEP = 1e-4;

  private Curvature() {}

  static double[] standardErrors(ArmaModel model, double[] series) {
    int count = model.order().p() + model.order().q() + 1;
    double[] errors = new double[count];
    try {
      RealMatrix information = MatrixUtils.createRealMatrix(count, count);
      for (int i = 0; i < count; i++) {
        for (int j = 0; j <= i; j++) {
          double difference =
              moved(model, i, 1, j, -1).logLikelihood(series)
                  + moved(model, i, -1, j, 1).logLikelihood(series)
                  - moved(model, i, 1, j, 1).logLikelihood(series)
                  - moved(model, i, -1, j, -1).logLikelihood(series);
          information.setEntry(i, j, difference / (4 * STEP * STEP));
          information.setEntry(j, i, information.getEntry(i, j));
        }
      }
      RealMatrix covariance = new CholeskyDecomposition(information).getSolver().getInverse();
      Arrays.setAll(errors, i -> Math.sqrt(covariance.getEntry(i, i)));
      errors[count - 1] *= Math.sqrt(model.variance());
    } catch (IllegalArgumentException noPeak) {
      // A step left the stable region, or the Hessian is not definite.
      Arrays.fill(errors, Double.NaN);
    }
    return errors;
  }

  /** The mean moves in standard deviations, so that one step size suits any unit. */
  private static ArmaModel moved(ArmaModel model, int i, int signI, int j, int signJ) {
    double[] phi = model.phi();
    double[] theta = model.theta();
    double[] move = new double[phi.length + theta.length + 1];
    move[i] += signI * STEP;
    move[j] += signJ * STEP;
    Arrays.setAll(phi, k -> phi[k] + move[k]);
    Arrays.setAll(theta, k -> theta[k] + move[phi.length + k]);
    double mean = model.mean() + move[move.length - 1] * Math.sqrt(model.variance());
    return new ArmaModel(phi, theta, mean, model.variance());
  }
}
