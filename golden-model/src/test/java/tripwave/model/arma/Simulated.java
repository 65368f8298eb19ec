package tripwave.model.arma;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;

/** Series for tests, and the dense algebra that the filters are held to. */
public final class Simulated {
  public static final ArmaModel AR1 = new ArmaModel(new double[] {0.7}, new double[0], 10, 1);
  public static final ArmaModel MIXED =
      new ArmaModel(new double[] {0.9, -0.4}, new double[] {-0.5}, -3, 4);

  private static final int MEMORY = 400;

  /** Models whose states are from one to four long. */
  public static final List<ArmaModel> STATE_LENGTHS =
      List.of(
          AR1,
          MIXED,
          new ArmaModel(new double[] {0.5, -0.3, 0.2}, new double[] {0.2, -0.1}, 3, 1),
          new ArmaModel(new double[] {0.4, 0.2, -0.3, 0.2}, new double[] {-0.2}, 3, 1));

  private Simulated() {}

  public static double[] of(int length, IntToDoubleFunction value) {
    double[] series = new double[length];
    Arrays.setAll(series, value);
    return series;
  }

  public static double[] draw(ArmaModel model, int length, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double sigma = Math.sqrt(model.variance());
    double[] response = model.respond(of(MEMORY + length, t -> sigma * random.nextGaussian()));
    return of(length, t -> model.mean() + response[MEMORY + t]);
  }

  public static double[] shock(ArmaModel model, int length, int at, double size) {
    return model.respond(of(length, t -> t == at ? size : 0));
  }

  /** Returns the covariance of the values at some positions, for innovations of variance 1. */
  public static RealMatrix covariance(ArmaModel model, int[] positions) {
    double[] psi = shock(model, MEMORY, 0, 1);
    RealMatrix covariance = MatrixUtils.createRealMatrix(positions.length, positions.length);
    for (int i = 0; i < positions.length; i++) {
      for (int j = 0; j < positions.length; j++) {
        int lag = Math.abs(positions[i] - positions[j]);
        for (int k = lag; k < MEMORY; k++) {
          covariance.addToEntry(i, j, psi[k] * psi[k - lag]);
        }
      }
    }
    return covariance;
  }
}
