package tripwave.model.arma.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.fitting.leastsquares.ValueAndJacobianFunction;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;

/**
 * Maximises a Gaussian likelihood over stable coefficients, by Levenberg-Marquardt.
 *
 * <p>With the variance solved for, the likelihood is a sum of squared errors times a root of the
 * determinant. A step is the same in any rotation of the errors, so the optimiser is handed k + 1
 * rotated rows for k coefficients, and its work does not grow with the series.
 */
public final class CoefficientSearch {
  /** A gain in log-likelihood too small to matter when models are compared. */
  public static final double ROUGH = 0.05;

  /** A gain in log-likelihood too small to show in the estimates. */
  public static final double FINE = 1e-6;

  private static final double STEP = 1e-5;
  private static final int MOST_EVALUATIONS = 150;

  /** The errors of a model. */
  public interface Errors {
    /** Writes the errors, and returns the log-determinant of their covariance per value. */
    double compute(Coefficients model, double[] errors);
  }

  private final int length;
  private final Errors errors;

  /** The errors at a point, then their derivative by each coordinate. */
  private final List<double[]> columns = new ArrayList<>();

  /** Prepares to search a model with {@code length} errors. */
  public CoefficientSearch(int length, Errors errors) {
    this.length = length;
    this.errors = errors;
  }

  /** Returns the best coefficients met before a step gains less than the tolerance. */
  public Coefficients minimise(Coefficients start, double tolerance) {
    double[] point = start.startingPoint();
    if (point.length == 0) {
      return start;
    }
    while (columns.size() <= point.length) {
      columns.add(new double[length]);
    }
    Problem problem = new Problem(start);
    try {
      new LevenbergMarquardtOptimizer()
          .withInitialStepBoundFactor(1)
          .withCostRelativeTolerance(Math.max(2 * tolerance / length, 1e-13))
          .optimize(
              new LeastSquaresBuilder()
                  .start(point)
                  .model(problem)
                  .target(new double[point.length + 1])
                  .lazyEvaluation(true)
                  .maxEvaluations(MOST_EVALUATIONS)
                  .maxIterations(MOST_EVALUATIONS)
                  .build());
      return problem.best;
    } catch (MathIllegalStateException stalled) {
      // Too many coefficients give a flat ridge, on which any point is as good as the next.
      return problem.best;
    }
  }

  private final class Problem implements ValueAndJacobianFunction {
    private final int p;
    private Coefficients best;
    private double lowest = Double.POSITIVE_INFINITY;
    private double[] current = new double[0];
    private double norm;

    /** The first norm. Dividing by it keeps the optimiser's first step near 1 in any unit. */
    private double unit = Double.NaN;

    Problem(Coefficients start) {
      p = start.p();
      best = start;
    }

    @Override
    public Pair<RealVector, RealMatrix> value(RealVector point) {
      return Pair.create(computeValue(point.toArray()), computeJacobian(point.toArray()));
    }

    @Override
    public RealVector computeValue(double[] point) {
      moveTo(point);
      RealVector rotated = new ArrayRealVector(point.length + 1);
      rotated.setEntry(0, Double.isFinite(norm) ? norm / unit : Float.MAX_VALUE);
      return rotated;
    }

    @Override
    public RealMatrix computeJacobian(double[] point) {
      moveTo(point);
      double[] here = columns.get(0);
      for (int k = 0; k < point.length; k++) {
        double[] moved = point.clone();
        moved[k] += STEP;
        double[] slope = columns.get(k + 1);
        weighted(new Coefficients(moved, p), slope);
        for (int t = 0; t < length; t++) {
          slope[t] = (slope[t] - here[t]) * (1 / STEP);
        }
      }
      return triangle(point.length + 1)
          .getSubMatrix(0, point.length, 1, point.length)
          .scalarMultiply(1 / unit);
    }

    private void moveTo(double[] point) {
      if (Arrays.equals(point, current)) {
        return;
      }
      current = point.clone();
      Coefficients model = new Coefficients(current, p);
      weighted(model, columns.get(0));
      norm = Math.sqrt(Series.dot(columns.get(0), columns.get(0)));
      if (Double.isNaN(unit)) {
        unit = norm > 0 ? norm : 1;
      }
      if (norm < lowest) {
        lowest = norm;
        best = model;
      }
    }
  }

  private void weighted(Coefficients model, double[] out) {
    double weight = Math.exp(errors.compute(model, out) / 2);
    for (int t = 0; t < length; t++) {
      out[t] *= weight;
    }
  }

  /** Returns R of the columns' QR decomposition, with a row of zeros for a dependent column. */
  private RealMatrix triangle(int count) {
    double[][] r = new double[count][count];
    for (int i = 0; i < count; i++) {
      for (int j = i; j < count; j++) {
        double product = Series.dot(columns.get(i), columns.get(j));
        double rest = product;
        for (int k = 0; k < i; k++) {
          rest -= r[k][i] * r[k][j];
        }
        if (j == i && !(rest > 1e-12 * product)) {
          break;
        }
        r[i][j] = j == i ? Math.sqrt(rest) : rest / r[i][i];
      }
    }
    return MatrixUtils.createRealMatrix(r);
  }
}
