package tripwave.model.outliers;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** A standard deviation that outliers do not inflate. */
final class Spread {
  private static final double MAD_TO_SIGMA = 1.4826;

  private Spread() {}

  /** Estimates it from deviations around zero. Zeros and NaN are left out; with no others, 0. */
  static double of(double[] deviations) {
    double[] sizes = Arrays.stream(deviations).map(Math::abs).filter(size -> size > 0).toArray();
    return sizes.length == 0 ? 0 : MAD_TO_SIGMA * new Median().evaluate(sizes);
  }
}
