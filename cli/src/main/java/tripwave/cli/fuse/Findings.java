package tripwave.cli.fuse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.console.TextTable;
import tripwave.io.CsvWriter;
import tripwave.model.fusion.Decision;
import tripwave.model.fusion.FusionEvent;
import tripwave.model.fusion.FusionListener;
import tripwave.model.fusion.SensorFault;
import tripwave.model.fusion.Statistic;

/** Passes what the detector finds to the terminal, the trace and the report, as it comes. */
final class Findings implements FusionListener {
  static final String[] TRACE_COLUMNS = {"row", "cusum", "belief", "plausibility", "sensors_used"};

  /** Beyond training, how far back an alarm's first row can still be given its time. */
  private static final int REMEMBERED_ROWS = 1 << 16;

  private final Console console;
  private final List<String> inputNames;
  private final SensorRows input;
  private final SensorRows.Timing timing;
  private final Plan plan;
  private final boolean live;
  private final @Nullable CsvWriter trace;
  private final @Nullable FuseReport report;
  private final SetAside setAside;
  private final List<String> remarks = new ArrayList<>();
  private final TextTable table = new TextTable();
  private final double[] times;
  private boolean timed;
  private String startTime = "";
  private long rows;
  private long missing;
  private long sensorsUsed;
  private long events;

  Findings(
      Console console,
      List<String> inputNames,
      SensorRows input,
      Plan plan,
      boolean live,
      @Nullable CsvWriter trace,
      @Nullable FuseReport report) {
    this.console = console;
    this.inputNames = inputNames;
    this.input = input;
    this.plan = plan;
    this.live = live;
    this.trace = trace;
    this.report = report;
    timing = input.timing();
    setAside = new SetAside(plan.sensors());
    times = new double[plan.trainingRows() + REMEMBERED_ROWS];
    input.notes().forEach(this::note);
  }

  /** Hears of a row before the detector does. */
  void onRead(double[] readings, double time) {
    if (rows == 0) {
      timed = !Double.isNaN(time);
      table.right("start", 8).right("end", 8).right("detected", 8);
      if (timed) {
        table.left("time", Math.max(10, timing.label().apply(time).length()));
      }
      table.right("score", 7).right("agreed", 8).left("sensors", 0);
    }
    times[(int) (rows++ % times.length)] = time;
    for (double reading : readings) {
      missing += Double.isNaN(reading) ? 1 : 0;
    }
    if (report != null) {
      report.onRead(readings, time);
    }
  }

  @Override
  public void onReady(Decision decision) {
    JsonLine settings = JsonLine.object();
    plan.describe(decision).forEach(settings::put);
    input.describe(settings.put("step_seconds", 1 / timing.rate()));
    console.emit(JsonLine.run("fuse", "float").put("inputs", inputNames).put("settings", settings));
    if (decision.weight() < 1) {
      note(
          "the sensors share their noise, so they count as "
              + Units.count(
                  Math.round(decision.weight() * decision.sensors()), "independent sensor"));
    }
    if (!decision.reachesRate()) {
      note("with this offset, false alarms are rarer than asked for at any threshold");
    }
    console.println(
        "%s: %s, %s, %soffset %s, threshold %s"
            .formatted(
                input.name(),
                Units.count(plan.sensors().size(), "sensor"),
                plan.settings().method().label(),
                plan.trainingRows() > 0 ? "trained on " + plan.trainingRows() + " rows, " : "",
                Units.number(decision.offset()),
                Units.number(decision.threshold())));
    if (report != null) {
      report.chosen().onReady(decision);
    }
  }

  @Override
  public void onRow(long row, double[] scaled, double value, Statistic statistic) {
    sensorsUsed += statistic.sensorsUsed();
    if (trace != null) {
      trace.row(row, value, statistic.belief(), statistic.plausibility(), statistic.sensorsUsed());
    }
    if (report != null) {
      report.onScaled(scaled);
      report.chosen().onRow(row, scaled, value, statistic);
    }
  }

  @Override
  public void onAlarm(long start, long detected) {
    boolean remembered = rows - start <= times.length;
    startTime = remembered ? timing.label().apply(times[(int) (start % times.length)]) : "";
    if (live) {
      console.emit(placed(JsonLine.of("alarm").put("start", start), start, detected));
      print(start, "", detected, "", "", "alarm");
    }
  }

  @Override
  public void onEvent(FusionEvent event) {
    events++;
    Agreement agreement = new Agreement(plan.sensors(), event.votes());
    if (console.json()) {
      JsonLine line =
          placed(JsonLine.event(event.start(), event.end()), event.start(), event.detected());
      agreement.describe(line.put("score", event.score()).put("settled", event.settled()));
      console.emit(line);
    } else {
      String words = (event.settled() ? "" : "(not over) ") + agreement.words();
      print(event.start(), event.end(), event.detected(), event.score(), agreement.tally(), words);
    }
    if (report != null) {
      report.onEvent(event, startTime, agreement);
    }
  }

  private JsonLine placed(JsonLine line, long start, long detected) {
    line.put("detected", detected).put("time", startTime.isEmpty() ? null : startTime);
    input.locate(start, line);
    return line;
  }

  private void print(
      long start, Object end, long detected, Object score, String tally, String words) {
    if (timed) {
      table.print(console, start, end, detected, startTime, score, tally, words);
    } else {
      table.print(console, start, end, detected, score, tally, words);
    }
  }

  @Override
  public void onFault(int sensor, SensorFault fault, long row) {
    if (setAside.add(sensor, fault, row) && live) {
      console.warn(setAside.warning(sensor, fault, row));
    }
  }

  private void note(String text) {
    console.note(text);
    remarks.add(text);
  }

  long rows() {
    return rows;
  }

  /** Prints the warnings, and returns them with the notes. */
  List<String> warn() {
    input.warnings().forEach(console::warn);
    if (!live) {
      setAside.warnings().forEach(console::warn);
    }
    remarks.addAll(input.warnings());
    remarks.addAll(setAside.warnings());
    return remarks;
  }

  void summarise() {
    double used = (double) sensorsUsed / (double) rows;
    console.emit(
        JsonLine.summary()
            .put("rows", rows)
            .put("sensors", plan.sensors().size())
            .put("missing", missing)
            .put("events", events)
            .put("mean_sensors_used", used)
            .put("faults", setAside.json()));
    console.println(
        Units.count(events, "event")
            + " in "
            + Units.count(rows, "row")
            + (missing > 0 ? ", with " + Units.count(missing, "missing reading") : "")
            + (plan.settings().pic() > 0
                ? "; a row took " + Units.number(used, 3) + " sensors on average"
                : ""));
  }
}
