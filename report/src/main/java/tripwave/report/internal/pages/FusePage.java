package tripwave.report.internal.pages;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tripwave.analysis.Finding;
import tripwave.analysis.Result;
import tripwave.analysis.internal.fuse.FusePlan;
import tripwave.analysis.internal.fuse.FuseRun;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.Timing;
import tripwave.model.fusion.Decision;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionEvent;
import tripwave.model.fusion.FusionListener;
import tripwave.model.fusion.Method;
import tripwave.model.fusion.Statistic;
import tripwave.report.internal.plot.Axis;
import tripwave.report.internal.plot.Envelope;
import tripwave.report.internal.plot.HeatMap;
import tripwave.report.internal.plot.HeatPanel;
import tripwave.report.internal.plot.LinePanel;
import tripwave.report.internal.plot.Page;
import tripwave.report.internal.plot.PageTable;

/** The page of a run. It runs the other four methods on the same rows, to show them beside it. */
final class FusePage implements Layout, FusionListener {
  private static final int MOST_LINES = 12;

  private final FusePlan plan;
  private final Page page;
  private final PageTable events;
  private final Envelope clock = new Envelope();
  private final List<Envelope> lines = new ArrayList<>();
  private final HeatMap distances;
  private final Rows rows;
  private final double[] distance;
  private final Map<Method, MethodTrace> traces = new EnumMap<>(Method.class);
  private final List<FusionDetector> others = new ArrayList<>();

  FusePage(FuseRun run) {
    plan = run.plan();
    rows = run.rows();
    Timing timing = rows.timing();
    page =
        new Page(
            "fuse", rows.name(), timing.isClock() ? Axis.clock(clock) : Axis.rows(timing.rate()));
    events = page.table("Events");
    distance = new double[plan.sensors().size()];
    distances = new HeatMap(distance.length);
    if (distance.length <= MOST_LINES) {
      plan.sensors().forEach(unused -> lines.add(new Envelope()));
    }
    for (Method method : Method.values()) {
      MethodTrace trace = new MethodTrace(method);
      traces.put(method, trace);
      if (method != plan.settings().method()) {
        others.add(plan.with(method).detector(trace));
      }
    }
    run.observe((readings, time, missed, partial) -> onRead(readings, time), this);
  }

  private MethodTrace chosen() {
    return trace(plan.settings().method());
  }

  private MethodTrace trace(Method method) {
    return Objects.requireNonNull(traces.get(method));
  }

  private void onRead(double[] readings, double time) {
    clock.add(time);
    for (int sensor = 0; sensor < lines.size(); sensor++) {
      lines.get(sensor).add(readings[sensor]);
    }
    others.forEach(other -> other.accept(readings));
  }

  @Override
  public void onReady(Decision decision) {
    chosen().onReady(decision);
  }

  @Override
  public void onRow(long row, double[] scaled, double value, Statistic statistic) {
    chosen().onRow(row, scaled, value, statistic);
    for (int sensor = 0; sensor < scaled.length; sensor++) {
      distance[sensor] = Math.abs(scaled[sensor]);
    }
    distances.add(distance);
  }

  @Override
  public void onEvent(FusionEvent event) {
    chosen().onEvent(event);
  }

  @Override
  public void found(Finding finding) {
    if (finding.type().equals("event")) {
      events.event(
          (double) rows.rowAt(finding.start()),
          (double) rows.rowAt(finding.end()),
          events.cells(finding));
    }
  }

  @Override
  public Page finish(Result result) {
    others.forEach(FusionDetector::finish);
    Method method = plan.settings().method();
    page.fact("events", chosen().events())
        .fact("sensors", distance.length)
        .fact("rows", result.whole("rows"))
        .fact("method", method.label());
    plan.describe(chosen().decision())
        .values()
        .forEach((key, value) -> page.setting(key.replace('_', ' '), value));

    addSensors();
    page.add(trace(method.fusesEvidence() ? method : Method.DEMPSTER).beliefPanel());
    page.add(chosen().cusumPanel().span(0, plan.trainingRows()));
    PageTable methods =
        page.table("Methods", "method", "offset", "threshold", "events", "first alarm");
    traces.forEach(
        (each, trace) -> {
          trace.addRowTo(methods);
          if (each != method) {
            page.add(trace.cusumPanel());
          }
        });
    return page;
  }

  private void addSensors() {
    if (!lines.isEmpty()) {
      LinePanel panel = new LinePanel("Readings").span(0, plan.trainingRows());
      for (int sensor = 0; sensor < lines.size(); sensor++) {
        panel.series(plan.sensors().get(sensor), lines.get(sensor));
      }
      page.add(panel);
    }
    page.add(
        new HeatPanel("Each sensor's distance from normal", distances)
            .unit("s.d.")
            .range(0, plan.settings().change().shift() + 3)
            .rowNames(plan.sensors()));
  }
}
