package tripwave.cli.changes;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.report.Envelope;
import tripwave.cli.report.HeatMap;
import tripwave.cli.report.HeatPanel;
import tripwave.cli.report.LinePanel;
import tripwave.cli.report.Report;
import tripwave.cli.report.Table;
import tripwave.model.changes.Change;
import tripwave.model.changes.Series;

/** The series with its segments, over the run-length posterior. */
final class ChangesReport {
  /** The probability at the dark end of the colour scale. */
  static final double FAINTEST = 1e-6;

  private ChangesReport() {}

  static Report of(Findings findings, HeatMap posterior, List<String> warnings) {
    Rows rows = findings.rows();
    Outcome outcome = findings.outcome();
    Report report = new Report("changes", rows.source(), rows.axis());
    report.fact("changes", outcome.changes().size()).fact("rows", rows.count());
    if (rows.series().missing() > 0) {
      report.fact("missing", rows.series().missing());
    }
    if (outcome.learnedHazard() != null) {
      report.fact("learned hazard", Units.number(outcome.learnedHazard(), 2));
    }
    outcome.verifiedWords().ifPresent(words -> report.fact("words verified", words));
    findings.explanation().forEach(report::setting);
    warnings.forEach(report::note);
    if (!outcome.changes().isEmpty()) {
      report.setting("shading", "from each change until it was detected");
    }

    Series series = rows.series();
    report.add(
        new LinePanel(rows.column())
            .series("value", byRow(series, series::value))
            .series("segment mean", means(rows, outcome.changes())));
    report.add(
        new HeatPanel("Run-length posterior, in floating point", posterior)
            .yAxis(0.5, outcome.cap() + 0.5, "run length")
            .unit("log10 probability")
            .range(Math.log10(FAINTEST), 0));
    report.add(
        new LinePanel("Heaviest run length, on " + findings.options().engineName())
            .height(120)
            .series("run length", byRow(series, outcome.trace()::runLength)));

    Table table = report.table("Changes", findings.columnNames());
    for (Change change : outcome.changes()) {
      table.event(change.start(), change.detected() + 1, findings.cells(change));
    }
    return report;
  }

  private static Envelope byRow(Series series, IntToDoubleFunction atIndex) {
    Envelope line = new Envelope();
    for (int index = 0; index < series.size(); index++) {
      line.put(series.row(index), atIndex.applyAsDouble(index));
    }
    return line;
  }

  private static Envelope means(Rows rows, List<Change> changes) {
    Envelope line = new Envelope();
    double mean = changes.isEmpty() ? rows.series().mean() : changes.get(0).meanBefore();
    int next = 0;
    for (int row = 0; row < rows.count(); row++) {
      if (next < changes.size() && changes.get(next).start() == row) {
        mean = changes.get(next++).mean();
      }
      line.add(mean);
    }
    return line;
  }
}
