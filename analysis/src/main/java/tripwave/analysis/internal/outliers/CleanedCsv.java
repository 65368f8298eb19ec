package tripwave.analysis.internal.outliers;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Outputs;
import tripwave.io.CsvWriter;

/** Writes each series beside its cleaned form, a row for each reading. */
final class CleanedCsv {
  private CleanedCsv() {}

  /** Bands lie side by side, and the series of a long table one after another. */
  static void write(Outputs outputs, List<Fit> fits) {
    boolean isLong = fits.get(0).track().key() != null;
    List<String> header =
        new ArrayList<>(List.of(fits.get(0).track().timeline().timing().unit(), "time"));
    for (Fit fit : isLong ? fits.subList(0, 1) : fits) {
      String suffix = isLong || fits.size() == 1 ? "" : " " + fit.track().name();
      List.of("value", "cleaned", "outlier").forEach(column -> header.add(column + suffix));
    }
    if (isLong) {
      header.add("series");
    }
    CsvWriter csv = Objects.requireNonNull(outputs.csv("cleaned", header));
    (isLong ? fits.stream().map(List::of).toList() : List.of(fits))
        .forEach(together -> writeRows(csv, together));
  }

  private static void writeRows(CsvWriter csv, List<Fit> fits) {
    Track first = fits.get(0).track();
    List<double[]> cleaned = fits.stream().map(Fit::cleaned).toList();
    List<Map<Integer, String>> kinds = new ArrayList<>();
    for (Fit fit : fits) {
      Map<Integer, String> bySlot = new HashMap<>();
      fit.stretches()
          .forEach(
              stretch ->
                  IntStream.range(stretch.first().index(), stretch.end())
                      .forEach(slot -> bySlot.put(slot, Fit.kind(stretch))));
      kinds.add(bySlot);
    }
    List<@Nullable Object> row = new ArrayList<>();
    for (int slot = 0; slot < first.timeline().size(); slot++) {
      if (!first.timeline().isRecorded(slot)) {
        continue;
      }
      row.clear();
      row.add(first.timeline().position(slot));
      row.add(first.timeline().label(slot));
      for (int k = 0; k < fits.size(); k++) {
        row.add(fits.get(k).track().value(slot));
        row.add(cleaned.get(k)[slot]);
        row.add(kinds.get(k).get(slot));
      }
      if (first.key() != null) {
        row.add(first.key());
      }
      csv.row(row);
    }
  }
}
