package tripwave.analysis.internal.fuse;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Engine;
import tripwave.analysis.Result;
import tripwave.analysis.internal.RunSetup;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.input.RowOpening;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.CsvWriter;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.model.SettingException;
import tripwave.model.fusion.Decision;
import tripwave.model.fusion.FusionDetector;
import tripwave.model.fusion.FusionEvent;
import tripwave.model.fusion.FusionListener;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Normal;
import tripwave.model.fusion.Sensitivity;
import tripwave.model.fusion.SensorFault;
import tripwave.model.fusion.Statistic;

/** One fusion, which passes on what its detector finds as it comes. */
public final class FuseRun {
  /** Rows enough to tell whether a file is too short for the default training. */
  private static final int ROWS_AHEAD = 4 * FuseRequest.USUAL_TRAINING;

  /** Beyond training, how far back an alarm's first row can still be given its time. */
  private static final int REMEMBERED_ROWS = 1 << 16;

  private final Session session;
  private final List<Input> inputs;
  private final boolean live;
  private final Rows rows;
  private final RowOpening opening;
  private final FusePlan plan;
  private final FuseColumns columns;
  private final IgnoredSensors ignored;
  private final @Nullable CsvWriter trace;
  private final double[] times;
  private RowOpening.Sink rowObserver = (values, time, missed, partial) -> {};
  private FusionListener observer = event -> {};
  private long count;
  private long missing;
  private long sensorsUsed;
  private long events;

  /** Opens the inputs, and settles all that can be before the first row is judged. */
  public FuseRun(Session session, FuseRequest asked, List<Input> inputs) {
    this.session = session;
    this.inputs = inputs;
    Sensitivity sensitivity = asked.sensitivity();
    rows = new SensorInputs(session, asked).open(inputs);
    live = inputs.stream().anyMatch(Input::isLive);
    trace =
        session
            .outputs()
            .csv("trace", List.of("row", "cusum", "belief", "plausibility", "sensors_used"));
    double rate = rows.timing().rate();
    FusionSettings settings = asked.settings(rate);
    List<String> sensors = Names.distinct(rows.names());
    opening = new RowOpening(session, rows, "fusing", "rows");
    long ahead =
        asked.trainsByDefault() && !live
            ? opening
                .hold(Math.min(ROWS_AHEAD, FusionDetector.MAX_HELD_READINGS / sensors.size()))
                .size()
            : ROWS_AHEAD;
    plan = new FusePlan(sensors, settings, asked.normal(rate, sensors.size(), ahead), sensitivity);
    columns = new FuseColumns(sensors, rows);
    ignored = new IgnoredSensors(sensors);
    times = new double[plan.trainingRows() + REMEMBERED_ROWS];
  }

  public Result run() {
    session.watched(this);
    try {
      stream(plan.detector(new Verdicts()));
    } catch (SettingException e) {
      // The detector knows no file names.
      throw new SettingException(rows.name() + ": " + e.getMessage());
    }
    session.giveWarnings();
    if (!live) {
      ignored.warnings().forEach(session::warn);
    }
    double used = (double) sensorsUsed / (double) count;
    return session.finish(
        JsonLine.summary()
            .put("rows", count)
            .put("sensors", plan.sensors().size())
            .put("missing", missing)
            .put("events", events)
            .put("mean_sensors_used", used)
            .put("faults", ignored.json()),
        Units.count(events, "event")
            + " in "
            + Units.count(count, "row")
            + (missing > 0 ? ", with " + Units.count(missing, "missing reading") : "")
            + (plan.settings().pic() > 0
                ? "; a row took " + Units.number(used, 3) + " sensors on average"
                : ""));
  }

  /** Shows a report each row as it is read, and what the detector makes of it. */
  public void observe(RowOpening.Sink readings, FusionListener verdicts) {
    rowObserver = readings;
    observer = verdicts;
  }

  public Rows rows() {
    return rows;
  }

  public FusePlan plan() {
    return plan;
  }

  private void stream(FusionDetector detector) {
    opening.replay(
        (readings, time, missed, partial) -> {
          times[(int) (count++ % times.length)] = time;
          for (double reading : readings) {
            missing += Double.isNaN(reading) ? 1 : 0;
          }
          rowObserver.accept(readings, time, missed, partial);
          detector.accept(readings);
        });
    String ends = "ends after " + Units.count(count, "row");
    if (!detector.isReady()) {
      String remedy =
          rows instanceof PowerRows
              ? "Give a shorter `step`."
              : "Record more, or state what is normal with `mean` and `deviation`.";
      throw new InputException(
          rows.name(),
          ends
              + ", but "
              + (plan.trainingRows() > 0
                  ? "training takes " + plan.trainingRows()
                  : "a decision needs some"),
          count > Normal.MIN_TRAINING ? "Give a shorter `train`." : remedy);
    }
    if (plan.settings().method().fusesEvidence() && count < plan.settings().window()) {
      throw new InputException(
          rows.name(), ends + ", before one window is full", "Give a shorter `window`.");
    }
    detector.finish();
  }

  private void introduce(Decision decision) {
    JsonLine settings = plan.describe(decision).put("step_seconds", rows.timing().seconds());
    if (rows instanceof PowerRows captures) {
      captures.describe(settings);
    }
    if (decision.weight() < 1) {
      session.note(
          "the sensors share their noise, so they count as "
              + Units.count(
                  Math.round(decision.weight() * decision.sensors()), "independent sensor"));
    }
    if (!decision.reachesRate()) {
      session.note("with this offset, false alarms are rarer than asked for at any threshold");
    }
    String heading =
        "%s: %s, %s, %soffset %s, threshold %s"
            .formatted(
                rows.name(),
                Units.count(plan.sensors().size(), "sensor"),
                plan.settings().method().label(),
                plan.trainingRows() > 0 ? "trained on " + plan.trainingRows() + " rows, " : "",
                Units.number(decision.offset()),
                Units.number(decision.threshold()));
    JsonLine line =
        JsonLine.run("fuse", Engine.FLOAT).put("inputs", inputs.stream().map(Input::name).toList());
    session.start(new RunSetup(line, settings, heading, Map.of(), live), columns.events.keys());
  }

  private final class Verdicts implements FusionListener {
    private @Nullable String startTime;

    @Override
    public void onReady(Decision decision) {
      introduce(decision);
      observer.onReady(decision);
    }

    @Override
    public void onRow(long row, double[] scaled, double value, Statistic statistic) {
      sensorsUsed += statistic.sensorsUsed();
      if (trace != null) {
        trace.row(
            row, value, statistic.belief(), statistic.plausibility(), statistic.sensorsUsed());
      }
      observer.onRow(row, scaled, value, statistic);
    }

    @Override
    public void onAlarm(long start, long detected) {
      startTime =
          count - start <= times.length
              ? rows.timing().label(times[(int) (start % times.length)])
              : null;
      if (live) {
        session.tell(columns.alarms.of(new FuseColumns.Alarm(start, detected, startTime, null)));
      }
    }

    @Override
    public void onEvent(FusionEvent event) {
      events++;
      session.found(
          columns.events.of(
              new FuseColumns.Alarm(event.start(), event.detected(), startTime, event)));
      observer.onEvent(event);
    }

    @Override
    public void onFault(int sensor, SensorFault fault, long index) {
      long row = rows.position(index);
      if (ignored.add(sensor, fault, row) && live) {
        session.warn(ignored.warning(sensor, fault, row));
      }
    }
  }
}
