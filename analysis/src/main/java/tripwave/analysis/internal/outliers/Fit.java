package tripwave.analysis.internal.outliers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tripwave.model.arma.Forecast;
import tripwave.model.outliers.Cycle;
import tripwave.model.outliers.Outlier;
import tripwave.model.outliers.OutlierAnalysis;
import tripwave.model.outliers.Stretch;

/**
 * What was found in one track.
 *
 * @param stretches the findings. Only where there is a cycle are several outliers joined into one.
 * @param analysis of the track less its cycle; null for the wavelet baseline, which has no model
 */
public record Fit(
    Track track,
    List<Stretch> stretches,
    double criticalValue,
    @Nullable OutlierAnalysis analysis,
    @Nullable Cycle cycle) {
  /** The share of future values that a forecast's interval should hold. */
  static final double COVERAGE = 0.95;

  /** A series that is off for more cycles than this has shifted, and shifted back. */
  private static final int LONGEST_STRETCH = 3;

  /** A forecast value and its interval. */
  public record Prediction(double value, double low, double high) {}

  static Fit of(
      Track track,
      List<Outlier> outliers,
      double criticalValue,
      @Nullable OutlierAnalysis analysis,
      @Nullable Cycle cycle) {
    return new Fit(
        track,
        cycle == null
            ? outliers.stream().map(Stretch::of).toList()
            : Stretch.join(outliers, LONGEST_STRETCH * cycle.length()),
        criticalValue,
        analysis,
        cycle);
  }

  public static String kind(Stretch stretch) {
    return stretch.isLong() ? "stretch" : stretch.first().kind().label();
  }

  /** Returns the track without its outliers. */
  public double[] cleaned() {
    double[] cleaned = Objects.requireNonNull(analysis).cleaned();
    Arrays.setAll(cleaned, slot -> cycle == null ? cleaned[slot] : cleaned[slot] + cycle.at(slot));
    return cleaned;
  }

  public List<Prediction> forecast(int steps) {
    List<Prediction> predictions = new ArrayList<>();
    for (Forecast step :
        analysis == null || steps == 0 ? List.<Forecast>of() : analysis.forecast(steps)) {
      double value =
          step.value()
              + (cycle == null ? 0 : cycle.at(track.timeline().size() + predictions.size()));
      double margin = step.margin(COVERAGE) * (cycle == null ? 1 : cycle.uncertainty());
      predictions.add(
          new Prediction(
              track.bounded(value), track.bounded(value - margin), track.bounded(value + margin)));
    }
    return predictions;
  }
}
