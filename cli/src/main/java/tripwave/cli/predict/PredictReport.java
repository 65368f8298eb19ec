package tripwave.cli.predict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.FrequencyRange;
import tripwave.cli.report.Envelope;
import tripwave.cli.report.HeatMap;
import tripwave.cli.report.HeatPanel;
import tripwave.cli.report.LinePanel;
import tripwave.cli.report.Report;
import tripwave.cli.report.Table;
import tripwave.model.predict.Method;
import tripwave.model.predict.PredictSettings;
import tripwave.model.predict.SenseAndPredict;
import tripwave.model.spectrum.BandLevels;

/** Gathers the pictures of a run as it goes: levels, occupancy, decisions and errors. */
final class PredictReport implements SenseAndPredict.Observer {
  /** In rising order of interest, since the later one shows where cells merge. */
  private static final String[] OUTCOMES = {
    "idle, and used", "busy, and avoided", "missed opportunity", "collision"
  };

  private static final List<Method> PICTURED = List.of(Method.LOGNORMAL, Method.EMPIRICAL);

  /** About as many steps as a screen has pixels. Where more share one, errors hide all else. */
  private static final long LEGIBLE_STEPS = 1000;

  /** A long map is kept coarsely, so it is no use to open on less than one part in this many. */
  private static final int DEEPEST_ZOOM = 40;

  private final Prediction run;
  private final Source source;
  private final HeatMap levels;
  private final HeatMap occupancy;
  private final List<HeatMap> decisions;
  private final List<Envelope> curves = new ArrayList<>();
  private final double[] errors = new double[Method.values().length];
  private final double[] column;

  PredictReport(Prediction run) {
    this.run = run;
    this.source = run.source();
    this.column = new double[source.bands().size()];
    this.levels = map();
    this.occupancy = map();
    this.decisions = PICTURED.stream().map(unused -> map()).toList();
    while (curves.size() < errors.length) {
      curves.add(new Envelope(0, source.timing().step()));
    }
  }

  void levels(double[] row) {
    for (int band = 0; band < column.length; band++) {
      column[band] = row[band] > BandLevels.SILENCE ? row[band] : Double.NaN;
    }
    levels.add(column);
  }

  @Override
  public void step(long step, long busy, long[] sent) {
    Arrays.setAll(column, band -> busy >>> band & 1);
    occupancy.add(column);
    PredictSettings settings = run.learned().settings();
    if (step < settings.unscored()) {
      return;
    }
    for (int n = 0; n < PICTURED.size(); n++) {
      long wrong = ~(sent[PICTURED.get(n).index()] ^ busy);
      Arrays.setAll(column, band -> 2 * (wrong >>> band & 1) + (busy >>> band & 1));
      decisions.get(n).put(step, column);
    }
    for (int method = 0; method < errors.length; method++) {
      int missed = column.length - Long.bitCount(sent[method] | busy);
      errors[method] +=
          settings.alpha() * Long.bitCount(sent[method] & busy) + (1 - settings.alpha()) * missed;
      curves.get(method).put(step, errors[method]);
    }
  }

  Report of(Findings findings) {
    Report report = new Report("predict", source.name(), source.axis());
    report.fact("steps", run.steps()).fact("sub-bands", column.length);
    run.verifiedWords().ifPresent(words -> report.fact("words verified", words));
    findings.explanation().forEach(report::setting);
    report.note(findings.verdict());
    run.warnings().forEach(report::note);
    if (run.steps() > 2 * LEGIBLE_STEPS) {
      long shown = Math.max(LEGIBLE_STEPS, run.steps() / DEEPEST_ZOOM);
      double step = source.timing().step();
      report.openOn(step * (double) (run.steps() - shown), step * (double) run.steps());
      report.note(
          "The plots open on the last "
              + Units.count(shown, "step")
              + ". Where steps are merged for drawing, busy hides idle and an error hides both.");
    }

    if (!source.isBinary()) {
      report.add(panel("Level", levels).unit("dB"));
    }
    report.add(panel("Occupancy", occupancy).categories("idle", "busy"));
    for (int n = 0; n < PICTURED.size(); n++) {
      report.add(
          panel("Predictions: " + Findings.name(PICTURED.get(n)), decisions.get(n))
              .categories(OUTCOMES));
    }
    LinePanel sums = new LinePanel("Weighted errors so far");
    Table methods = report.table("Methods", Findings.METHOD_COLUMNS.toArray(String[]::new));
    for (Method method : Method.values()) {
      sums.series(Findings.name(method), curves.get(method.index()));
      methods.row(findings.cells(method));
    }
    Table bands =
        report.table(
            "Sub-bands, by the " + Findings.name(Findings.SHOWN) + " method",
            Findings.BAND_COLUMNS.toArray(String[]::new));
    for (int band = 0; band < column.length; band++) {
      bands.row(findings.cells(band));
    }
    return report.add(sums);
  }

  private HeatMap map() {
    return new HeatMap(column.length, 0, source.timing().step());
  }

  private HeatPanel panel(String title, HeatMap map) {
    HeatPanel panel = new HeatPanel(title, map).height(Math.min(260, 70 + 14 * column.length));
    FrequencyRange lowest = source.bands().get(0).range();
    FrequencyRange highest = source.bands().get(column.length - 1).range();
    return lowest == null || highest == null
        ? panel.rowNames(source.bands().stream().map(Source.Band::name).toList())
        : panel.yAxis(lowest.low(), highest.high(), "Hz");
  }
}
