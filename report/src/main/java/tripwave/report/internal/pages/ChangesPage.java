package tripwave.report.internal.pages;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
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

/** Each series with its segments, over the run-length posterior. */
final class ChangesPage implements Layout, ChangesRun.Observer {
  /** The probability at the dark end of the colour scale. */
  private static final double FAINTEST = 1e-6;

  private static final int MOST_DRAWN = 6;

  /** More than a page lists, so that it can still say how many it leaves out. */
  private static final int MOST_LISTED = 100_000;

  private final ChangesRun run;
  private final List<Plots> drawn = new ArrayList<>();
  private final List<Consumer<PageTable>> changes = new ArrayList<>();
  private @Nullable Plots current;
  private int seriesCount;

  ChangesPage(ChangesRun run) {
    this.run = run;
    run.observe(this);
  }

  @Override
  public void series(String title) {
    current = ++seriesCount <= MOST_DRAWN ? new Plots(title) : null;
    Optional.ofNullable(current).ifPresent(drawn::add);
  }

  @Override
  public void row(long position, double time, double value, int runLength) {
    if (current != null) {
      current.row(position, time, value, runLength);
    }
  }

  @Override
  public void change(Finding finding, long start, long detected) {
    if (current != null) {
      current.change(finding, start);
    }
    if (changes.size() < MOST_LISTED) {
      changes.add(
          table -> table.event((double) start, (double) detected + 1, table.cells(finding)));
    }
  }

  @Override
  public Page finish(Result result) {
    // The series of a long table need not share their times, so there the axis counts values.
    Plots first = drawn.get(0);
    boolean shareTimes = drawn.stream().allMatch(plots -> plots.count == first.count);
    Page page =
        new Page(
            "changes",
            run.rows().name(),
            run.rows().timing().isClock() && shareTimes ? Axis.clock(first.clock) : Axis.rows());
    PageTable table = page.table("Changes");
    changes.forEach(change -> change.accept(table));
    page.fact("changes", result.whole("events")).fact("rows", result.whole("rows"));
    if (result.whole("missing") > 0) {
      page.fact("missing", result.whole("missing"));
    }
    if (result.values().containsKey("learned_hazard")) {
      page.fact("learned hazard", Units.number(result.number("learned_hazard"), 2));
    }
    if (seriesCount > MOST_DRAWN) {
      page.note("Only the first " + MOST_DRAWN + " of the " + seriesCount + " series are drawn.");
    }
    Layout.explained(page, result)
        .setting("shading", changes.isEmpty() ? null : "from each change until it was detected");
    drawn.forEach(
        plots -> plots.addTo(page, seriesCount == 1 ? result.setup().text("engine") : null));
    return page;
  }

  private final class Plots {
    private final String title;
    private final Envelope clock = new Envelope();
    private final Envelope values = new Envelope();
    private final Envelope means = new Envelope();
    private final Envelope runLengths = new Envelope();
    private final Mean mean = new Mean();
    private final Posterior posterior = new Posterior(run.reference());
    private @Nullable Finding last;
    private long meansDrawn;
    private long count;

    Plots(String title) {
      this.title = title;
    }

    void row(long position, double time, double value, int runLength) {
      count++;
      clock.add(time);
      if (runLength > 0) {
        posterior.put(position, run.search().standardise(value));
        values.put(position, value);
        runLengths.put(position, runLength);
        mean.increment(value);
      }
    }

    void change(Finding finding, long start) {
      drawMean(start, last == null ? finding.number("mean_before") : last.number("mean"));
      last = finding;
    }

    /** The run lengths are drawn too if their engine is named. */
    void addTo(Page page, @Nullable String engine) {
      drawMean(count, last == null ? mean.getResult() : last.number("mean"));
      page.add(new LinePanel(title).series("value", values).series("segment mean", means))
          .add(posterior.panel());
      if (engine != null) {
        page.add(
            new LinePanel("Heaviest run length, on " + engine)
                .height(120)
                .series("run length", runLengths));
      }
    }

    private void drawMean(long end, double level) {
      for (; meansDrawn < end; meansDrawn++) {
        means.add(level);
      }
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
