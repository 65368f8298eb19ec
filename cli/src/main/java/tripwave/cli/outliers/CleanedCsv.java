package tripwave.cli.outliers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tripwave.io.CsvWriter;
import tripwave.model.outliers.Outlier;

/** Writes each series beside its cleaned form, a row for each reading. */
final class CleanedCsv {
  private CleanedCsv() {}

  static void write(Path file, Readings readings, List<Finding> findings) {
    Timeline timeline = readings.timeline();
    List<String> header = new ArrayList<>(List.of(timeline.unit().noun, "time"));
    List<double[]> cleaned = new ArrayList<>();
    List<Map<Integer, String>> kinds = new ArrayList<>();
    for (Finding finding : findings) {
      String suffix = findings.size() == 1 ? "" : " " + finding.track().name();
      List.of("value", "cleaned", "outlier").forEach(column -> header.add(column + suffix));
      cleaned.add(Objects.requireNonNull(finding.analysis()).cleaned());
      kinds.add(
          finding.outliers().stream()
              .collect(Collectors.toMap(Outlier::index, outlier -> outlier.kind().label())));
    }
    try (CsvWriter csv = CsvWriter.create(file, readings.files(), header.toArray(String[]::new))) {
      List<@Nullable Object> row = new ArrayList<>();
      for (int slot = 0; slot < timeline.size(); slot++) {
        if (!timeline.isRecorded(slot)) {
          continue;
        }
        row.clear();
        row.add(timeline.position(slot));
        row.add(timeline.label(slot));
        for (int k = 0; k < findings.size(); k++) {
          row.add(findings.get(k).track().value(slot));
          row.add(cleaned.get(k)[slot]);
          row.add(kinds.get(k).get(slot));
        }
        csv.row(row);
      }
      csv.commit();
    }
  }
}
