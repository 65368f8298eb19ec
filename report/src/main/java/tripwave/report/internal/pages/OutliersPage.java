package tripwave.report.internal.pages;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Finding;
import tripwave.analysis.Result;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.outliers.Fit;
import tripwave.analysis.internal.outliers.Fit.Prediction;
import tripwave.analysis.internal.outliers.OutlierColumns;
import tripwave.analysis.internal.outliers.OutliersRun;
import tripwave.analysis.internal.outliers.Readings;
import tripwave.analysis.internal.outliers.Spectra;
import tripwave.analysis.internal.outliers.Timeline;
import tripwave.analysis.internal.outliers.Track;
import tripwave.analysis.internal.text.Units;
import tripwave.model.occupancy.Band;
import tripwave.model.outliers.OutlierAnalysis;
import tripwave.model.outliers.Stretch;
import tripwave.report.internal.plot.Axis;
import tripwave.report.internal.plot.Envelope;
import tripwave.report.internal.plot.HeatPanel;
import tripwave.report.internal.plot.LinePanel;
import tripwave.report.internal.plot.Page;
import tripwave.report.internal.plot.PageTable;

/** Lays the fits out as a page. Its x axis counts slots, times the samples in each. */
final class OutliersPage implements Layout {
  private static final int MOST_OTHERS_DRAWN = 6;

  /** Unless a forecast is asked for, the page shows one this many times shorter than the series. */
  private static final int FORECAST_DIVISOR = 20;

  private final Timeline timeline;
  private final List<Fit> fits;
  private final int steps;
  private final int span;
  private final Page page;

  private OutliersPage(
      Readings readings, List<Fit> fits, int asked, @Nullable Waterfall waterfall) {
    this.fits = fits;
    timeline = readings.timeline();
    span = timeline.timing().span();
    steps = asked > 0 ? asked : Math.max(5, timeline.size() / FORECAST_DIVISOR);
    page = new Page("outliers", readings.name(), axis());
    addFacts();
    if (waterfall != null) {
      addWaterfall(waterfall.panel());
    }
  }

  /** Returns a layout that gathers a run's waterfall, and draws the rest once it is fitted. */
  static Layout of(OutliersRun run) {
    class Watcher implements OutliersRun.Observer, Layout {
      private @Nullable Waterfall waterfall;
      private @Nullable OutliersPage fitted;

      @Override
      public ObjIntConsumer<double[]> spectra(Spectra spectra, Band shown) {
        waterfall = new Waterfall(spectra, shown);
        return waterfall::put;
      }

      @Override
      public void fitted(Readings readings, List<Fit> fits, int steps) {
        fitted = new OutliersPage(readings, fits, steps, waterfall);
      }

      @Override
      public Page finish(Result result) {
        return requireNonNull(fitted).finish(result);
      }
    }
    Watcher watcher = new Watcher();
    run.observe(watcher);
    return watcher;
  }

  @Override
  public Page finish(Result result) {
    addSeries();
    addTables();
    return page;
  }

  private Axis axis() {
    Timing timing = timeline.timing();
    // The series of a long table need not share their times, so there the axis counts values.
    if (!timing.isClock()
        || fits.stream()
            .anyMatch(
                fit ->
                    fit.track().timeline().size() != timeline.size()
                        || Math.abs(fit.track().timeline().time(0) - timeline.time(0))
                            > timing.seconds())) {
      return timing.isSampled() ? Axis.samples(span * timing.rate()) : Axis.rows();
    }
    Envelope times = new Envelope();
    for (int slot = 0; slot < timeline.size() + steps; slot++) {
      times.add(timeline.time(slot));
    }
    return Axis.clock(times);
  }

  private void addFacts() {
    Fit first = fits.get(0);
    page.fact("outliers", fits.stream().mapToInt(each -> each.stretches().size()).sum());
    page.fact("values", first.track().present());
    OutlierAnalysis analysis = first.analysis();
    if (analysis != null && fits.size() == 1) {
      page.fact("model", analysis.after().order());
      page.fact("error reduction", Units.places(100 * analysis.errorReduction(), 1) + "%");
    }
    if (fits.size() > 1) {
      page.fact(first.track().key() == null ? "bands and channels" : "series", fits.size());
    }
    page.setting("critical value", Units.number(first.criticalValue(), 3));
    Track.Occupancy occupancy = first.track().occupancy();
    if (occupancy != null) {
      page.setting("threshold", occupancy.level()).setting("bins", occupancy.bins());
    }
  }

  private void addWaterfall(HeatPanel panel) {
    for (Fit fit : fits.subList(1, fits.size())) {
      Band band = fit.track().band();
      if (band != null) {
        for (Stretch stretch : fit.stretches()) {
          panel.box(x(stretch.first().index()), x(stretch.end()), band.low(), band.high());
        }
      }
    }
    page.add(panel);
  }

  private void addSeries() {
    Stream<Fit> busiest =
        fits.stream()
            .skip(1)
            .sorted(Comparator.comparingInt(fit -> -fit.stretches().size()))
            .limit(MOST_OTHERS_DRAWN);
    Stream.concat(Stream.of(fits.get(0)), busiest).forEach(this::addSeries);
    if (fits.size() > 1 + MOST_OTHERS_DRAWN) {
      page.note(
          "After the first, only the %d series with the most outliers are drawn. The tables have all."
              .formatted(MOST_OTHERS_DRAWN));
    }
  }

  private void addSeries(Fit fit) {
    Track track = fit.track();
    LinePanel panel = new LinePanel(track.title()).series("measured", line(track.values()));
    for (Stretch stretch : fit.stretches()) {
      int slot = stretch.first().index();
      panel.point(Fit.kind(stretch), x(slot + 0.5), track.value(slot));
    }
    page.add(panel);
    OutlierAnalysis analysis = fit.analysis();
    if (analysis == null) {
      return;
    }
    Envelope value = new Envelope(x(track.timeline().size()), span);
    Envelope low = new Envelope(x(track.timeline().size()), span);
    Envelope high = new Envelope(x(track.timeline().size()), span);
    for (Prediction step : fit.forecast(steps)) {
      value.add(step.value());
      low.add(step.low());
      high.add(step.high());
    }
    panel.series("forecast", value).band("95% interval", low, high);
    if (!fit.stretches().isEmpty()) {
      page.add(new LinePanel(track.title() + ", cleaned").series("cleaned", line(fit.cleaned())));
    }
  }

  private void addTables() {
    PageTable outliers = page.table("Outliers");
    PageTable models = fits.get(0).analysis() == null ? null : page.table("Models");
    for (Fit fit : fits) {
      OutlierColumns columns = new OutlierColumns(fit);
      for (Stretch stretch : fit.stretches()) {
        outliers.event(
            x(stretch.first().index()),
            x(stretch.end()),
            named(outliers, fit, columns.of(stretch)));
      }
      if (models != null) {
        columns.series().parts().forEach(model -> models.row(named(models, fit, model)));
      }
    }
  }

  /** Puts the series' name before the cells, if there is more than one series. */
  private Object[] named(PageTable table, Fit fit, Finding finding) {
    return fits.size() > 1
        ? table.cells("series", fit.track().label(), finding)
        : table.cells(finding);
  }

  private Envelope line(double[] values) {
    return new Envelope(0, span).addAll(values);
  }

  private double x(double slot) {
    return slot * span;
  }
}
