package tripwave.report.internal.pages;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Consumer;
import tripwave.analysis.Finding;
import tripwave.analysis.Result;
import tripwave.analysis.internal.detect.Canvas;
import tripwave.analysis.internal.detect.Curve;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.detect.Event;
import tripwave.analysis.internal.detect.Recurrence;
import tripwave.analysis.internal.detect.SampleTape;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.capture.Capture;
import tripwave.model.occupancy.Band;
import tripwave.report.internal.plot.Axis;
import tripwave.report.internal.plot.Envelope;
import tripwave.report.internal.plot.HeatMap;
import tripwave.report.internal.plot.HeatPanel;
import tripwave.report.internal.plot.LinePanel;
import tripwave.report.internal.plot.Page;
import tripwave.report.internal.plot.PageTable;
import tripwave.report.internal.plot.Panel;

/** The signal's spectrogram and power, the method's statistic, and the ranked events. */
final class DetectPage implements Layout, Canvas {
  private static final int MOST_VIEWS = 40;

  private final IdentityHashMap<Event, List<JsonLine>> views = new IdentityHashMap<>();
  private final DetectRun run;
  private final Overview overview;
  private final List<Panel> panels = new ArrayList<>();
  private final List<HeatPanel> maps = new ArrayList<>();

  DetectPage(DetectRun run) {
    this.run = run;
    this.overview = new Overview(run.capture());
    run.drawOn(this);
    run.excerpts().showTo(this::view);
  }

  /** Only the strongest events so far keep their close-ups. */
  private void view(Event event, SampleTape tape, double period) {
    if (views.size() == MOST_VIEWS) {
      Event weakest = Collections.min(views.keySet(), Comparator.comparingDouble(Event::score));
      if (weakest.score() >= event.score()) {
        return;
      }
      views.remove(weakest);
    }
    views.put(event, EventView.of(event, tape, period, run.capture(), overview.frequencyUnit()));
  }

  @Override
  public void samples(short[] iq, int count) {
    overview.accept(iq, count);
  }

  @Override
  public Curve curve(
      String title, String unit, String name, double origin, double step, double threshold) {
    Envelope line = new Envelope(origin, step);
    panels.add(
        new LinePanel(title).unit(unit).series(name, line).threshold("threshold", threshold));
    return line;
  }

  @Override
  public Consumer<float[]> map(String title, int rows, double origin, double step, Band band) {
    HeatMap map = new HeatMap(rows, origin, step);
    HeatPanel panel =
        new HeatPanel(title, map)
            .unit("bits")
            .yAxis(band.low(), band.high(), overview.frequencyUnit());
    panels.add(panel);
    maps.add(panel);
    return map::add;
  }

  @Override
  public Page finish(Result result) {
    Capture capture = run.capture();
    Page page = new Page("detect", capture.name(), Axis.samples(run.rate()));
    page.fact("events", result.whole("events")).fact("patterns", result.whole("patterns"));
    page.fact("length", Units.samples(result.whole("samples"), run.rate()));
    capture.rate().ifPresent(rate -> page.fact("rate", Units.rate(rate)));
    capture.frequency().ifPresent(hertz -> page.fact("centre", Units.hertz(hertz)));
    result.conclusion().stream()
        .takeWhile(
            sentence -> result.values().containsKey("signal") && !sentence.matches("(No|\\d).*"))
        .forEach(page::note);
    page.setting("input", capture.container() + ", " + capture.format());
    page.setting("description", capture.description().orElse(null));
    HeatPanel spectrogram = overview.spectrogram();
    maps.add(spectrogram);
    page.add(spectrogram).add(overview.power());
    panels.forEach(page::add);
    PageTable events = page.table("Events");
    int rank = 0;
    for (Event event : run.ranking().ranked()) {
      Finding finding = run.columns().of(event);
      add(events, event, events.cells("rank", ++rank, finding));
      String unit = run.rate() > 0 ? "_hz" : "_cycles";
      if (finding.values().containsKey("low" + unit)) {
        maps.forEach(
            map ->
                map.box(
                    (double) event.start(),
                    (double) event.end(),
                    finding.number("low" + unit),
                    finding.number("high" + unit)));
      }
    }
    if (result.whole("patterns") > 0) {
      PageTable patterns = page.table("Patterns (select one for its strongest event)");
      for (Recurrence pattern : run.ranking().patterns()) {
        add(patterns, pattern.strongest(), patterns.cells(run.columns().of(pattern)));
      }
    }
    return Layout.explained(page, result);
  }

  private void add(PageTable table, Event event, Object[] cells) {
    List<JsonLine> plots = new ArrayList<>();
    if (table.wantsCloseUps()) {
      event.closeUps().get().stream().map(PageTable::plot).forEach(plots::add);
    }
    table.event(
        (double) event.start(),
        (double) event.end(),
        plots.isEmpty() ? views.getOrDefault(event, plots) : plots,
        cells);
  }
}
