package tripwave.cli.detect;

import java.util.ArrayList;
import java.util.List;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.report.Axis;
import tripwave.cli.report.HeatPanel;
import tripwave.cli.report.Inset;
import tripwave.cli.report.Report;
import tripwave.cli.report.Table;
import tripwave.io.capture.Capture;

/** Lays out the page of a finished run. */
final class DetectReport {
  private DetectReport() {}

  static Report of(
      Session session, Detection detection, Overview overview, Wording wording, long samples) {
    Capture capture = session.capture();
    Findings findings = session.findings();
    Report report = new Report("detect", capture.name(), Axis.samples(session.rate()));
    report.fact("events", findings.eventCount()).fact("patterns", findings.patternCount());
    report.fact("length", Wording.length(samples, session.rate()));
    capture.rate().ifPresent(rate -> report.fact("rate", Units.prefixed(rate, 7, "S/s")));
    capture.frequency().ifPresent(hertz -> report.fact("centre", Units.hertz(hertz)));
    detection
        .verifiedWords()
        .ifPresent(words -> report.fact("verified", Units.count(words, "word")));
    capture.warnings().forEach(report::note);
    report.setting("input", capture.container() + ", " + capture.format());
    report.setting("description", capture.description().orElse(null));
    detection.explanation().forEach(report::setting);
    report.setting("engine", detection.engine());

    HeatPanel spectrogram = overview.spectrogram();
    report.add(spectrogram).add(overview.power());
    detection.illustrate(report, spectrogram);
    addEvents(report, findings, wording);
    if (findings.patternCount() > 0) {
      addPatterns(report, findings, session.rate());
    }
    return report;
  }

  private static void addEvents(Report report, Findings findings, Wording wording) {
    List<String> titles = new ArrayList<>(List.of("rank"));
    titles.addAll(wording.eventTitles());
    Table table = report.table("Events", titles.toArray(new String[0]));
    int rank = 0;
    for (Finding event : findings.ranked()) {
      List<Object> cells = new ArrayList<>(List.of(++rank));
      cells.addAll(wording.eventCells(event));
      List<Inset> insets = table.wantsInsets() ? event.insets().get() : List.of();
      table.event((double) event.start(), (double) event.end(), insets, cells.toArray());
    }
  }

  private static void addPatterns(Report report, Findings findings, double rate) {
    Table table =
        report.table(
            "Patterns (select one for its strongest event)",
            "start",
            "end",
            "spacing",
            "count",
            "score");
    for (Recurrence pattern : findings.patterns()) {
      Finding strongest = pattern.strongest();
      table.event(
          (double) strongest.start(),
          (double) strongest.end(),
          strongest.insets().get(),
          pattern.start(),
          pattern.end(),
          Wording.length(Math.round(pattern.spacing()), rate),
          pattern.count(),
          Units.number(strongest.score(), 3));
    }
  }
}
