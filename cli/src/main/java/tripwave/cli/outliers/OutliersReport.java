package tripwave.cli.outliers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.outliers.Finding.Prediction;
import tripwave.cli.report.Axis;
import tripwave.cli.report.Envelope;
import tripwave.cli.report.HeatPanel;
import tripwave.cli.report.LinePanel;
import tripwave.cli.report.Report;
import tripwave.cli.report.Table;
import tripwave.model.occupancy.Band;
import tripwave.model.outliers.Outlier;
import tripwave.model.outliers.OutlierAnalysis;

/** Lays the findings out as a page. Its x axis counts slots, times the samples in each. */
final class OutliersReport {
  private static final int MOST_OTHERS_DRAWN = 6;

  /** Unless a forecast is asked for, the page shows one this many times shorter than the series. */
  private static final int FORECAST_DIVISOR = 20;

  private final Timeline timeline;
  private final List<Finding> findings;
  private final int steps;
  private final int span;
  private final Report report;

  private OutliersReport(Readings readings, List<Finding> findings, int asked) {
    this.findings = findings;
    timeline = readings.timeline();
    span = timeline.span();
    steps = asked > 0 ? asked : Math.max(5, timeline.size() / FORECAST_DIVISOR);
    report = new Report("outliers", readings.name(), axis());
  }

  static Report of(Readings readings, List<Finding> findings, int steps) {
    OutliersReport page = new OutliersReport(readings, findings, steps);
    page.addFacts();
    if (readings.waterfall() != null) {
      page.addWaterfall(readings.waterfall().panel());
    }
    page.addSeries();
    page.addOutliers();
    page.addModels();
    return page.report;
  }

  private Axis axis() {
    if (timeline.unit() == Timeline.Unit.SAMPLE) {
      return Axis.samples(span / timeline.seconds());
    }
    if (!timeline.hasClock()) {
      return Axis.rows();
    }
    Envelope times = new Envelope();
    for (int slot = 0; slot < timeline.size() + steps; slot++) {
      times.add(timeline.time(slot));
    }
    return Axis.clock(times);
  }

  private void addFacts() {
    Finding first = findings.get(0);
    report.fact("outliers", findings.stream().mapToInt(each -> each.outliers().size()).sum());
    report.fact("values", first.track().present());
    OutlierAnalysis analysis = first.analysis();
    if (analysis == null) {
      report.note(Wording.STAND_IN);
    } else if (findings.size() == 1) {
      report.fact("model", analysis.after().order());
      report.fact("error reduction", Wording.percent(analysis.errorReduction()));
    }
    if (findings.size() > 1) {
      report.fact("bands and channels", findings.size());
    }
    report.setting("critical value", Units.number(first.criticalValue(), 3));
    Track.Occupancy occupancy = first.track().occupancy();
    if (occupancy != null) {
      report.setting("threshold", Wording.threshold(occupancy)).setting("bins", occupancy.bins());
    }
  }

  private void addWaterfall(HeatPanel panel) {
    for (Finding finding : findings.subList(1, findings.size())) {
      Band band = finding.track().band();
      if (band != null) {
        for (Outlier outlier : finding.outliers()) {
          panel.box(x(outlier.index()), x(outlier.index() + 1), band.low(), band.high());
        }
      }
    }
    report.add(panel);
  }

  private void addSeries() {
    Stream<Finding> busiest =
        findings.stream()
            .skip(1)
            .sorted(Comparator.comparingInt(finding -> -finding.outliers().size()))
            .limit(MOST_OTHERS_DRAWN);
    Stream.concat(Stream.of(findings.get(0)), busiest).forEach(this::addSeries);
    if (findings.size() > 1 + MOST_OTHERS_DRAWN) {
      report.note(
          "After the band, only the %d series with the most outliers are drawn. The tables have all."
              .formatted(MOST_OTHERS_DRAWN));
    }
  }

  private void addSeries(Finding finding) {
    Track track = finding.track();
    LinePanel panel = new LinePanel(Wording.title(track)).series("measured", line(track.values()));
    for (Outlier outlier : finding.outliers()) {
      panel.point(outlier.kind().label(), x(outlier.index() + 0.5), track.value(outlier.index()));
    }
    report.add(panel);
    OutlierAnalysis analysis = finding.analysis();
    if (analysis == null) {
      return;
    }
    Envelope value = new Envelope(x(timeline.size()), span);
    Envelope low = new Envelope(x(timeline.size()), span);
    Envelope high = new Envelope(x(timeline.size()), span);
    for (Prediction step : finding.forecast(steps)) {
      value.add(step.value());
      low.add(step.low());
      high.add(step.high());
    }
    panel.series("forecast", value).band("95% interval", low, high);
    if (!finding.outliers().isEmpty()) {
      report.add(
          new LinePanel(Wording.title(track) + ", cleaned")
              .series("cleaned", line(analysis.cleaned())));
    }
  }

  private void addOutliers() {
    List<String> all = List.of("time", timeline.unit().noun, "kind", "size", "statistic");
    List<String> columns = all.subList(timeline.hasTimes() ? 0 : 1, all.size());
    Table table = report.table("Outliers", named("series", columns).toArray(String[]::new));
    for (Finding finding : findings) {
      for (Outlier outlier : finding.outliers()) {
        List<Object> cells = named(finding.track().name(), Wording.outlier(timeline, outlier));
        table.event(x(outlier.index()), x(outlier.index() + 1), cells.toArray());
      }
    }
  }

  private void addModels() {
    if (findings.get(0).analysis() == null) {
      return;
    }
    Table table =
        report.table("Models", named("series", Wording.MODEL_COLUMNS).toArray(String[]::new));
    for (Finding finding : findings) {
      OutlierAnalysis analysis = finding.analysis();
      if (analysis != null) {
        String name = finding.track().name();
        table.row(named(name, Wording.model("before", analysis.before())).toArray());
        table.row(named(name, Wording.model("after", analysis.after())).toArray());
      }
    }
  }

  /** Puts the series' name before the cells, if there is more than one series. */
  private <T> List<T> named(T name, List<T> cells) {
    List<T> row = new ArrayList<>(cells);
    if (findings.size() > 1) {
      row.add(0, name);
    }
    return row;
  }

  private Envelope line(double[] values) {
    return new Envelope(0, span).addAll(values);
  }

  private double x(double slot) {
    return slot * span;
  }
}
