package tripwave.model.outliers;

import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.special.Erf;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.internal.Require;

/**
 * What to look for. Start from {@link #DEFAULT}.
 *
 * @param order the model's order; empty to choose it by BIC
 * @param criticalValue the statistic an outlier must reach; empty to set it from the length
 * @param levelShifts whether to look for level shifts beside the paper's two kinds
 * @param resolution the step between possible values, or 0; the noise is never taken to be less
 *     than that of rounding to it
 */
public record OutlierSettings(
    Optional<ArmaOrder> order,
    OptionalDouble criticalValue,
    boolean levelShifts,
    double resolution) {

  /** All three kinds, with the order and the critical value taken from the series. */
  public static final OutlierSettings DEFAULT =
      new OutlierSettings(Optional.empty(), OptionalDouble.empty(), true, 0);

  /** Checks the numbers. */
  public OutlierSettings {
    criticalValue.ifPresent(value -> Require.positive("the critical value", value));
    if (resolution != 0) {
      Require.positive("the resolution", resolution);
    }
  }

  /** Returns these settings with a fixed order. */
  public OutlierSettings withOrder(ArmaOrder fixed) {
    return new OutlierSettings(Optional.of(fixed), criticalValue, levelShifts, resolution);
  }

  /** Returns these settings with a fixed critical value. */
  public OutlierSettings withCriticalValue(double fixed) {
    return new OutlierSettings(order, OptionalDouble.of(fixed), levelShifts, resolution);
  }

  /** Returns these settings with level shifts sought or not. */
  public OutlierSettings withLevelShifts(boolean sought) {
    return new OutlierSettings(order, criticalValue, sought, resolution);
  }

  /** Returns these settings for values that come in steps. */
  public OutlierSettings withResolution(double step) {
    return new OutlierSettings(order, criticalValue, levelShifts, step);
  }

  /** Returns the fixed critical value, or else Bonferroni's for 5% over that many values. */
  public double criticalValueFor(int length) {
    return criticalValue.orElseGet(() -> Math.sqrt(2) * Erf.erfcInv(0.05 / length));
  }
}
