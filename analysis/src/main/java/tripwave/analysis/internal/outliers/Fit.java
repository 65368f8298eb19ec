package tripwave.analysis.internal.outliers;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.model.outliers.Outlier;
import tripwave.model.outliers.OutlierAnalysis;

/**
 * What was found in one track.
 *
 * @param analysis null for the wavelet baseline, which has no model
 */
public record Fit(
    Track track, List<Outlier> outliers, double criticalValue, @Nullable OutlierAnalysis analysis) {

  /** The share of future values that a forecast's interval should hold. */
  static final double COVERAGE = 0.95;

  /** A forecast value and its interval. */
  public record Prediction(double value, double low, double high) {}

  public List<Prediction> forecast(int steps) {
    if (analysis == null || steps == 0) {
      return List.of();
    }
    return analysis.forecast(steps).stream()
        .map(
            step ->
                new Prediction(
                    track.bounded(step.value()),
                    track.bounded(step.value() - step.margin(COVERAGE)),
                    track.bounded(step.value() + step.margin(COVERAGE))))
        .toList();
  }
}
