package tripwave.model.arma;

import java.util.Arrays;
import tripwave.model.arma.internal.CoefficientSearch;
import tripwave.model.arma.internal.Coefficients;
import tripwave.model.arma.internal.KalmanFilter;
import tripwave.model.arma.internal.Series;

/**
 * Estimates stationary, invertible models. Every method throws IllegalArgumentException for a
 * series that holds an infinity or is shorter than {@link ArmaOrder#minimumLength()}.
 */
public final class ArmaFitter {
  /** The largest orders that {@link #select} tries. */
  public static final ArmaOrder LARGEST_SEARCHED = new ArmaOrder(3, 2);

  private final Series series;
  private final boolean exact;
  private final double[] ones;
  private final double[] whiteOnes;
  private final double[] scratch;
  private final CoefficientSearch search;

  // Left by the last call of errors().
  private double mean;
  private double logDeterminant;
  private int used;

  private ArmaFitter(double[] values, ArmaOrder order, boolean exact) {
    this.series = Series.standardise(values, order);
    this.exact = exact;
    ones = Arrays.stream(values).map(value -> Double.isNaN(value) ? value : 1).toArray();
    whiteOnes = new double[values.length];
    scratch = new double[values.length];
    search = new CoefficientSearch(values.length, this::cost);
  }

  /** Maximises the exact Gaussian likelihood. */
  public static ArmaFit exact(double[] series, ArmaOrder order) {
    return new ArmaFitter(series, order, true).fit(order);
  }

  /**
   * Minimises the squared one-step errors, given the first p values (conditional least squares).
   */
  public static ArmaFit conditional(double[] series, ArmaOrder order) {
    return new ArmaFitter(series, order, false).fit(order);
  }

  /**
   * Returns the exact fit with the lowest BIC among the orders that the series is long enough for.
   */
  public static ArmaFit select(double[] series) {
    return new ArmaFitter(series, ArmaOrder.WHITE, true).select();
  }

  private ArmaFit select() {
    Coefficients[][] found = new Coefficients[LARGEST_SEARCHED.p() + 1][LARGEST_SEARCHED.q() + 1];
    double[][] likelihood = new double[found.length][found[0].length];
    Coefficients best = Coefficients.WHITE;
    double lowest = Double.POSITIVE_INFINITY;
    for (int p = 0; p < found.length; p++) {
      for (int q = 0; q < found[p].length; q++) {
        if (new ArmaOrder(p, q).minimumLength() > series.observed()) {
          break;
        }
        // Starting from the better of the two models it contains, a fit is never worse than they.
        Coefficients start = p > 0 ? found[p - 1][q] : Coefficients.WHITE;
        if (q > 0 && (p == 0 || likelihood[p][q - 1] > likelihood[p - 1][q])) {
          start = found[p][q - 1];
        }
        found[p][q] = search.minimise(start.resized(p, q), CoefficientSearch.ROUGH);
        ArmaFit fit = describe(found[p][q]);
        likelihood[p][q] = fit.logLikelihood();
        if (fit.bic() < lowest) {
          lowest = fit.bic();
          best = found[p][q];
        }
      }
    }
    return describe(search.minimise(best, CoefficientSearch.FINE));
  }

  private ArmaFit fit(ArmaOrder order) {
    int p = order.p();
    int q = order.q();
    ArmaFit fromZero = describe(refine(Coefficients.WHITE, order));
    if (p == 0 || q == 0) {
      return fromZero;
    }
    // A mixed model can have several peaks.
    Coefficients ar = search.minimise(Coefficients.WHITE.resized(p, 0), CoefficientSearch.ROUGH);
    ArmaFit fromAr = describe(refine(ar, order));
    return fromAr.logLikelihood() > fromZero.logLikelihood() ? fromAr : fromZero;
  }

  private Coefficients refine(Coefficients start, ArmaOrder order) {
    return search.minimise(start.resized(order.p(), order.q()), CoefficientSearch.FINE);
  }

  private ArmaFit describe(Coefficients coefficients) {
    errors(coefficients, scratch);
    double variance = Series.dot(scratch, scratch) / used * series.scale() * series.scale();
    return new ArmaFit(
        new ArmaModel(coefficients, series.restore(mean), variance),
        -0.5 * (used * (Math.log(2 * Math.PI * variance) + 1) + logDeterminant),
        used);
  }

  private double cost(Coefficients coefficients, double[] errors) {
    errors(coefficients, errors);
    return logDeterminant / used;
  }

  /** The errors are linear in the mean, so it is solved for and never searched. */
  private void errors(Coefficients coefficients, double[] errors) {
    if (exact) {
      used = series.observed();
      logDeterminant = new KalmanFilter(coefficients).whiten(series.values(), 0, errors);
      new KalmanFilter(coefficients).whiten(ones, 0, whiteOnes);
    } else {
      used = series.observed() - coefficients.p();
      conditionalErrors(coefficients, series.values(), errors);
      conditionalErrors(coefficients, ones, whiteOnes);
    }
    double weight = Series.dot(whiteOnes, whiteOnes);
    mean = weight > 0 ? Series.dot(errors, whiteOnes) / weight : 0;
    for (int t = 0; t < errors.length; t++) {
      errors[t] -= mean * whiteOnes[t];
    }
  }

  /** Equation 13 of Wang et al. A missing value is replaced by its prediction. */
  private static void conditionalErrors(Coefficients model, double[] values, double[] errors) {
    double[] phi = model.phi();
    double[] theta = model.theta();
    double[] filled = new double[values.length];
    int seen = 0;
    for (int t = 0; t < values.length; t++) {
      double prediction = 0;
      for (int i = 0; i < Math.min(phi.length, t); i++) {
        prediction += phi[i] * filled[t - 1 - i];
      }
      for (int j = 0; j < Math.min(theta.length, t); j++) {
        prediction -= theta[j] * errors[t - 1 - j];
      }
      boolean present = !Double.isNaN(values[t]);
      seen += present ? 1 : 0;
      filled[t] = present ? values[t] : prediction;
      errors[t] = seen > phi.length ? filled[t] - prediction : 0;
    }
  }
}
