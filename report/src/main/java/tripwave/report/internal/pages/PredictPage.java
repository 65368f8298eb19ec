package tripwave.report.internal.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tripwave.analysis.Finding;
import tripwave.analysis.Result;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.predict.PredictRun;
import tripwave.analysis.internal.predict.Scoreboard;
import tripwave.analysis.internal.text.Units;
import tripwave.model.occupancy.Band;
import tripwave.model.predict.Method;
import tripwave.model.predict.PredictSettings;
import tripwave.model.spectrum.BandLevels;
import tripwave.report.internal.plot.Axis;
import tripwave.report.internal.plot.Envelope;
import tripwave.report.internal.plot.HeatMap;
import tripwave.report.internal.plot.HeatPanel;
import tripwave.report.internal.plot.LinePanel;
import tripwave.report.internal.plot.Page;
import tripwave.report.internal.plot.PageTable;

/** Gathers the pictures of a run as it goes: levels, occupancy, decisions and errors. */
final class PredictPage implements Layout {
  /** In rising order of interest, since the later one shows where cells merge. */
  private static final String[] OUTCOMES = {
    "idle, and used", "busy, and avoided", "missed opportunity", "collision"
  };

  private static final List<Method> PICTURED = List.of(Method.LOGNORMAL, Method.EMPIRICAL);

  /** About as many steps as a screen has pixels. Where more share one, errors hide all else. */
  private static final long LEGIBLE_STEPS = 1000;

  /** A long map is kept coarsely, so it is no use to open on less than one part in this many. */
  private static final int DEEPEST_ZOOM = 40;

  private final PredictRun run;
  private final Rows rows;
  private final Envelope clock = new Envelope();
  private final List<Finding> findings = new ArrayList<>();
  private final HeatMap levels;
  private final HeatMap occupancy;
  private final List<HeatMap> decisions;
  private final List<Envelope> curves = new ArrayList<>();
  private final double[] errors = new double[Method.values().length];
  private final double[] column;

  PredictPage(PredictRun run) {
    this.run = run;
    this.rows = run.rows();
    this.column = new double[rows.channels().size()];
    this.levels = map();
    this.occupancy = map();
    this.decisions = PICTURED.stream().map(unused -> map()).toList();
    while (curves.size() < errors.length) {
      curves.add(new Envelope(0, rows.timing().span()));
    }
    run.observe((row, time, missed, partial) -> levels(row, time), this::step);
  }

  @Override
  public void found(Finding finding) {
    findings.add(finding);
  }

  private void levels(double[] row, double time) {
    clock.add(time);
    for (int band = 0; band < column.length; band++) {
      column[band] = row[band] > BandLevels.SILENCE ? row[band] : Double.NaN;
    }
    levels.add(column);
  }

  private void step(long step, long busy, long[] sent) {
    Arrays.setAll(column, band -> busy >>> band & 1);
    occupancy.add(column);
    PredictSettings settings = run.settings();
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

  @Override
  public Page finish(Result result) {
    Timing timing = rows.timing();
    Axis counted =
        timing.isSampled() ? Axis.samples(timing.span() * timing.rate()) : Axis.rows(timing.rate());
    Page page = new Page("predict", rows.name(), timing.isClock() ? Axis.clock(clock) : counted);
    long steps = result.whole("steps");
    Layout.explained(page.fact("steps", steps).fact("sub-bands", column.length), result)
        .note(result.conclusion().get(0));
    if (steps > 2 * LEGIBLE_STEPS) {
      long shown = Math.max(LEGIBLE_STEPS, steps / DEEPEST_ZOOM);
      page.openOn((double) (timing.span() * (steps - shown)), (double) (timing.span() * steps));
      page.note(
          "The plots open on the last "
              + Units.count(shown, "step")
              + ". Where steps are merged for drawing, busy hides idle and an error hides both.");
    }

    if (!run.isBinary()) {
      page.add(panel("Level", levels).unit("dB"));
    }
    page.add(panel("Occupancy", occupancy).categories("idle", "busy"));
    for (int n = 0; n < PICTURED.size(); n++) {
      page.add(
          panel("Predictions: " + Scoreboard.name(PICTURED.get(n)), decisions.get(n))
              .categories(OUTCOMES));
    }
    LinePanel sums = new LinePanel("Weighted errors so far");
    for (Method method : Method.values()) {
      sums.series(Scoreboard.name(method), curves.get(method.index()));
    }
    PageTable methods = page.table("Methods");
    PageTable bands =
        page.table("Sub-bands, by the " + Scoreboard.name(Scoreboard.SHOWN) + " method");
    for (Finding finding : findings) {
      PageTable table = finding.type().equals("method") ? methods : bands;
      table.row(table.cells(finding));
    }
    return page.add(sums);
  }

  private HeatMap map() {
    return new HeatMap(column.length, 0, rows.timing().span());
  }

  private HeatPanel panel(String title, HeatMap map) {
    HeatPanel panel = new HeatPanel(title, map).height(Math.min(260, 70 + 14 * column.length));
    Band lowest = rows.channels().get(0).band();
    Band highest = rows.channels().get(column.length - 1).band();
    return lowest == null || highest == null
        ? panel.rowNames(rows.names())
        : panel.yAxis(lowest.low(), highest.high(), "Hz");
  }
}
