package tripwave.cli.fuse;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import tripwave.cli.report.Axis;
import tripwave.cli.report.Envelope;
import tripwave.cli.report.HeatMap;
import tripwave.cli.report.HeatPanel;
import tripwave.cli.report.LinePanel;
import tripwave.cli.report.Report;
import tripwave.cli.report.Table;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionEvent;
import tripwave.model.fusion.Method;

/** The page of a run. It runs the other four methods on the same rows, to show them beside it. */
final class FuseReport {
  private static final int MOST_LINES = 12;

  private final Plan plan;
  private final Report report;
  private final Table events;
  private final Envelope clock = new Envelope();
  private final List<Envelope> lines = new ArrayList<>();
  private final HeatMap distances;
  private final double[] distance;
  private final Map<Method, MethodTrace> traces = new EnumMap<>(Method.class);
  private final List<FusionDetector> others = new ArrayList<>();
  private long rows;

  FuseReport(SensorRows input, Plan plan) {
    this.plan = plan;
    SensorRows.Timing timing = input.timing();
    report =
        new Report(
            "fuse", input.name(), timing.isClock() ? Axis.clock(clock) : Axis.rows(timing.rate()));
    events =
        report.table("Events", "start", "end", "detected", "time", "score", "agreed", "sensors");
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
  }

  /** Returns the trace of the method that the user asked for, which the caller feeds. */
  MethodTrace chosen() {
    return trace(plan.settings().method());
  }

  private MethodTrace trace(Method method) {
    return Objects.requireNonNull(traces.get(method));
  }

  void onRead(double[] readings, double time) {
    rows++;
    clock.add(time);
    for (int sensor = 0; sensor < lines.size(); sensor++) {
      lines.get(sensor).add(readings[sensor]);
    }
    others.forEach(other -> other.accept(readings));
  }

  void onScaled(double[] scaled) {
    for (int sensor = 0; sensor < scaled.length; sensor++) {
      distance[sensor] = Math.abs(scaled[sensor]);
    }
    distances.add(distance);
  }

  void onEvent(FusionEvent event, String time, Agreement agreement) {
    chosen().onEvent(event);
    events.event(
        (double) event.start(),
        (double) event.end(),
        event.start(),
        event.end(),
        event.detected(),
        time,
        event.score(),
        agreement.tally(),
        agreement.words());
  }

  void write(Path file, List<String> remarks, String repeatCommand) {
    others.forEach(FusionDetector::finish);
    Method method = plan.settings().method();
    report
        .fact("events", chosen().events())
        .fact("sensors", distance.length)
        .fact("rows", rows)
        .fact("method", method.label());
    plan.describe(chosen().decision())
        .forEach((key, value) -> report.setting(key.replace('_', ' '), value));
    remarks.forEach(report::note);
    addSensors();
    report.add(trace(method.fusesEvidence() ? method : Method.DEMPSTER).beliefPanel());
    report.add(chosen().cusumPanel().span(0, plan.trainingRows()));
    Table methods =
        report.table("Methods", "method", "offset", "threshold", "events", "first alarm");
    traces.forEach(
        (each, trace) -> {
          trace.addRowTo(methods);
          if (each != method) {
            report.add(trace.cusumPanel());
          }
        });
    report.write(file, repeatCommand);
  }

  private void addSensors() {
    if (!lines.isEmpty()) {
      LinePanel panel = new LinePanel("Readings").span(0, plan.trainingRows());
      for (int sensor = 0; sensor < lines.size(); sensor++) {
        panel.series(plan.sensors().get(sensor), lines.get(sensor));
      }
      report.add(panel);
    }
    report.add(
        new HeatPanel("Each sensor's distance from normal", distances)
            .unit("s.d.")
            .range(0, plan.settings().change().shift() + 3)
            .rowNames(plan.sensors()));
  }
}
