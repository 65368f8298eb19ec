package tripwave.analysis.internal.outliers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Outputs;
import tripwave.io.CsvWriter;
import tripwave.model.outliers.Outlier;

/** Writes each series beside its cleaned form, a row for each reading. */
final class CleanedCsv {
  private CleanedCsv() {}

  static void write(Outputs outputs, Timeline timeline, List<Fit> fits) {
    List<String> header = new ArrayList<>(List.of(timeline.timing().unit(), "time"));
    List<double[]> cleaned = new ArrayList<>();
    List<Map<Integer, String>> kinds = new ArrayList<>();
    for (Fit fit : fits) {
      String suffix = fits.size() == 1 ? "" : " " + fit.track().name();
      List.of("value", "cleaned", "outlier").forEach(column -> header.add(column + suffix));
      cleaned.add(Objects.requireNonNull(fit.analysis()).cleaned());
      kinds.add(
          fit.outliers().stream()
              .collect(Collectors.toMap(Outlier::index, outlier -> outlier.kind().label())));
    }
    CsvWriter csv = Objects.requireNonNull(outputs.csv("cleaned", header));
    List<@Nullable Object> row = new ArrayList<>();
    for (int slot = 0; slot < timeline.size(); slot++) {
      if (!timeline.isRecorded(slot)) {
        continue;
      }
      row.clear();
      row.add(timeline.position(slot));
      row.add(timeline.label(slot));
      for (int k = 0; k < fits.size(); k++) {
        row.add(fits.get(k).track().value(slot));
        row.add(cleaned.get(k)[slot]);
        row.add(kinds.get(k).get(slot));
      }
      csv.row(row);
    }
  }
}
