package tripwave.cli.changes;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.TextTable;
import tripwave.cli.engine.BocdEngine;
import tripwave.cli.engine.BocdOptions;
import tripwave.model.changes.Change;
import tripwave.model.changes.Quantised;

/** Puts an outcome into words and into JSON. */
record Findings(Rows rows, BocdOptions options, Outcome outcome) {
  void print(Console console) {
    console.emit(
        JsonLine.run("changes", options.engineName())
            .put("input", rows.source())
            .put("settings", settings()));
    TextTable heading = new TextTable().left("", 10).left("", 0);
    explanation().forEach(heading::add);
    console.println(rows.source() + ": " + rows.column() + "\n" + heading.toString().indent(2));

    TextTable table = new TextTable();
    columns().forEach(name -> table.right(name, 0));
    for (Change change : outcome.changes()) {
      console.emit(json(change));
      table.add(cells(change));
    }
    if (!outcome.changes().isEmpty()) {
      console.println(table + "\n");
    }
    summarise(console);
  }

  /** Returns how the search was made, by topic. */
  Map<String, String> explanation() {
    Map<String, String> lines = new LinkedHashMap<>();
    lines.put("model", options.explain(outcome.cap()));
    lines.put("noise", Units.number(outcome.noise()));
    Quantised data = outcome.quantised();
    if (data != null) {
      lines.put(
          "quantised",
          "in steps of "
              + Units.number(data.step())
              + (data.gapsShrunk() ? ", with wide gaps between values shrunk" : ""));
    }
    lines.put("engine", options.engineName());
    return lines;
  }

  String[] columnNames() {
    return columns().toArray(String[]::new);
  }

  Object[] cells(Change change) {
    List<Object> cells = new ArrayList<>(List.of(change.start()));
    if (rows.isTimed()) {
      cells.add(Objects.requireNonNullElse(rows.time(change.start()), ""));
    }
    double detail = Math.max(Math.abs(change.mean() - change.meanBefore()), change.deviation());
    cells.addAll(
        List.of(
            change.detected(),
            String.format(Locale.ROOT, "%.2f", change.probability()),
            level(change.meanBefore(), detail),
            level(change.mean(), detail),
            Units.number(change.deviationBefore(), 3),
            Units.number(change.deviation(), 3)));
    return cells.toArray();
  }

  private List<String> columns() {
    List<String> names = new ArrayList<>(rows.isTimed() ? List.of("row", "time") : List.of("row"));
    names.addAll(
        List.of("detected", "probability", "mean before", "after", "deviation before", "after"));
    return names;
  }

  /** Gives enough digits to show a small change on a large offset. */
  private static String level(double mean, double detail) {
    double more = Math.ceil(Math.log10(Math.abs(mean) / detail));
    return Units.number(mean, 3 + (more > 1 ? (int) Math.min(12, more) : 1));
  }

  private Map<String, Object> settings() {
    Map<String, Object> settings = options.describe(outcome.cap());
    settings.put("column", rows.column());
    settings.put("noise", outcome.noise());
    if (outcome.quantised() != null) {
      settings.put("quantisation_step", outcome.quantised().step());
    }
    return settings;
  }

  private JsonLine json(Change change) {
    return JsonLine.event(change.start(), change.end())
        .put("detected", change.detected())
        .put("score", (float) change.probability())
        .put("time", rows.time(change.start()))
        .put("mean_before", change.meanBefore())
        .put("mean", change.mean())
        .put("deviation_before", change.deviationBefore())
        .put("deviation", change.deviation());
  }

  private void summarise(Console console) {
    int changes = outcome.changes().size();
    int missing = rows.series().missing();
    console.println(
        (changes == 0 ? "No change" : Units.count(changes, "change"))
            + " in "
            + Units.count(rows.count(), "row")
            + (missing == 0 ? "." : "; skipped " + Units.count(missing, "missing value") + "."));
    Double hazard = outcome.learnedHazard();
    if (hazard != null) {
      console.println("The learned hazard is " + Units.number(hazard, 2) + ".");
    }
    JsonLine summary =
        JsonLine.summary()
            .put("rows", rows.count())
            .put("missing", missing)
            .put("events", changes)
            .put("learned_hazard", hazard);
    BocdEngine.conclude(console, summary, outcome.verifiedWords());
  }
}
