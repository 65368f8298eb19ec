package tripwave.model.outliers;

import java.util.Arrays;
import java.util.List;
import tripwave.model.arma.ArmaModel;
import tripwave.model.arma.Forecast;

/** The outliers of a series, and its model with and without them. */
public final class OutlierAnalysis {
  private final List<Outlier> outliers;
  private final ArmaModel before;
  private final ArmaModel after;
  private final double criticalValue;
  private final boolean limitReached;
  private final double[] cleaned;

  /** The series less additive outliers and level shifts, with the shocks still at work in it. */
  private final double[] steadied;

  OutlierAnalysis(
      List<Outlier> outliers,
      ArmaModel before,
      ArmaModel after,
      double criticalValue,
      boolean limitReached,
      double[] cleaned,
      double[] steadied) {
    this.outliers = List.copyOf(outliers);
    this.before = before;
    this.after = after;
    this.criticalValue = criticalValue;
    this.limitReached = limitReached;
    this.cleaned = cleaned.clone();
    this.steadied = steadied.clone();
  }

  /** Returns the outliers in order of position. */
  public List<Outlier> outliers() {
    return outliers;
  }

  /** Returns the model fitted as if there were no outliers. */
  public ArmaModel before() {
    return before;
  }

  /** Returns the model fitted with the outliers. Its mean is the level before any shift. */
  public ArmaModel after() {
    return after;
  }

  /** Returns the statistic that an outlier had to reach. */
  public double criticalValue() {
    return criticalValue;
  }

  /** Tells whether the search stopped at a tenth of the values, so that there may be more. */
  public boolean limitReached() {
    return limitReached;
  }

  /**
   * Tells whether the fit cannot be told from one with a unit root, as that of a series that
   * wanders or has a trend cannot. The bar is the 5% point of Dickey and Fuller's normalised bias.
   */
  public boolean hasUnitRoot() {
    double persistence = Arrays.stream(after.phi()).sum();
    return persistence > 0.9
        && cleaned.length * (1 - persistence) < 14 * (1 - Arrays.stream(after.theta()).sum());
  }

  /** Returns the share of the mean squared residual that the outliers account for. */
  public double errorReduction() {
    return before.variance() > 0 ? 1 - after.variance() / before.variance() : 0;
  }

  /** Returns the series less the effects of all outliers. Missing values stay NaN. */
  public double[] cleaned() {
    return cleaned.clone();
  }

  /** Predicts the values that follow the series: level shifts last, and shocks go on fading. */
  public List<Forecast> forecast(int steps) {
    double shift =
        outliers.stream()
            .filter(outlier -> outlier.kind() == OutlierKind.LEVEL_SHIFT)
            .mapToDouble(Outlier::size)
            .sum();
    return after.forecast(steadied, steps).stream()
        .map(step -> new Forecast(step.value() + shift, step.standardError()))
        .toList();
  }
}
