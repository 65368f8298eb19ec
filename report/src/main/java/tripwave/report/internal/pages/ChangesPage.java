package tripwave.report.internal.pages;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Finding;
import tripwave.analysis.Result;
import tripwave.analysis.internal.changes.ChangesRun;
import tripwave.analysis.internal.text.Units;
import tripwave.model.bocd.FloatBocd;
import tripwave.model.bocd.FloatSettings;
import tripwave.report.internal.plot.Axis;
import tripwave.report.internal.plot.Envelope;
import tripwave.report.internal.plot.HeatMap;
import tripwave.report.internal.plot.HeatPanel;
import tripwave.report.internal.plot.LinePanel;
import tripwave.report.internal.plot.Page;
import tripwave.report.internal.plot.PageTable;

/** The series with its segments, over the run-length posterior. */
final class ChangesPage implements Layout {
  /** The probability at the dark end of the colour scale. */
  private static final double FAINTEST = 1e-6;

  private final ChangesRun run;
  private final Page page;
  private final PageTable changes;
  private final Envelope clock = new Envelope();
  private final Envelope values = new Envelope();
  private final Envelope means = new Envelope();
  private final Envelope runLengths = new Envelope();
  private final Mean mean = new Mean();
  private @Nullable Posterior posterior;
  private @Nullable Finding last;

  ChangesPage(ChangesRun run) {
    this.run = run;
    page =
        new Page(
            "changes",
            run.rows().name(),
            run.rows().timing().isClock() ? Axis.clock(clock) : Axis.rows());
    changes = page.table("Changes");
    run.observe(this::row);
  }

  @Override
  public void found(Finding finding) {
    if (finding.type().equals("event")) {
      drawMean(finding.start(), last == null ? finding.number("mean_before") : last.number("mean"));
      changes.event(
          (double) finding.start(), finding.number("detected") + 1, changes.cells(finding));
      last = finding;
    }
  }

  @Override
  public Page finish(Result result) {
    drawMean(result.whole("rows"), last == null ? mean.getResult() : last.number("mean"));
    page.fact("changes", result.whole("events")).fact("rows", result.whole("rows"));
    if (result.whole("missing") > 0) {
      page.fact("missing", result.whole("missing"));
    }
    if (result.values().containsKey("learned_hazard")) {
      page.fact("learned hazard", Units.number(result.number("learned_hazard"), 2));
    }
    Layout.explained(page, result)
        .setting("shading", last == null ? null : "from each change until it was detected");
    return page.add(
            new LinePanel(run.rows().names().get(0))
                .series("value", values)
                .series("segment mean", means))
        .add(requireNonNull(posterior).panel())
        .add(
            new LinePanel("Heaviest run length, on " + result.setup().text("engine"))
                .height(120)
                .series("run length", runLengths));
  }

  private void row(long row, double time, double value, int runLength) {
    clock.add(time);
    if (runLength > 0) {
      posterior = posterior == null ? new Posterior(run.reference()) : posterior;
      posterior.put(row, run.search().standardise(value));
      values.put(row, value);
      runLengths.put(row, runLength);
      mean.increment(value);
    }
  }

  private void drawMean(long end, double level) {
    for (long row = last == null ? 0 : last.start(); row < end; row++) {
      means.add(level);
    }
  }

  /** A core gives only the posterior's peak, so the picture of it all is in floating point. */
  private static final class Posterior {
    private final FloatBocd bocd;
    private final HeatMap map;
    private final double[] column;

    Posterior(FloatSettings settings) {
      bocd = new FloatBocd(settings);
      map = new HeatMap(settings.cap());
      column = new double[settings.cap()];
    }

    void put(long row, double value) {
      bocd.update(value);
      Arrays.setAll(column, n -> Math.log10(Math.max(FAINTEST, bocd.probability(n + 1))));
      map.put(row, column);
    }

    HeatPanel panel() {
      return new HeatPanel("Run-length posterior, in floating point", map)
          .yAxis(0.5, column.length + 0.5, "run length")
          .unit("log10 probability")
          .range(Math.log10(FAINTEST), 0);
    }
  }
}
