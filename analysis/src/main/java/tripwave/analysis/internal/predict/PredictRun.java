package tripwave.analysis.internal.predict;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Result;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.engine.Bocd;
import tripwave.analysis.internal.engine.BocdRequest;
import tripwave.analysis.internal.engine.Placed;
import tripwave.analysis.internal.input.RowOpening;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.Sources;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.text.Units;
import tripwave.io.CsvWriter;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.model.bocd.BocdDetector;
import tripwave.model.bocd.BocdListener;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.predict.Activity;
import tripwave.model.predict.Environment;
import tripwave.model.predict.IntervalTracker;
import tripwave.model.predict.Method;
import tripwave.model.predict.PredictSettings;
import tripwave.model.predict.SenseAndPredict;
import tripwave.model.spectrum.EnergyDetector;

/**
 * One prediction. The first steps are held until the thresholds and the evaluation interval have
 * been learned from them, and then all stream through.
 */
public final class PredictRun {
  private static final int OPENING_STEPS = 16_384;

  /** What the opening settled. */
  record Learned(EnergyDetector detector, PredictSettings settings, SenseAndPredict methods) {}

  private final Session session;
  private final PredictRequest asked;
  private final Bocd bocd;
  private final Rows rows;
  private final boolean isBinary;
  private final long[] missing;
  private final @Nullable Placed<BocdSizes, BocdSettings, BocdListener, BocdDetector> core;
  private final @Nullable CsvWriter trace;
  private RowOpening.Sink levelObserver = (values, time, missed, partial) -> {};
  private SenseAndPredict.Observer stepObserver = (step, busy, sent) -> {};
  private @Nullable Learned learned;
  private long steps;

  private PredictRun(
      Session session, PredictRequest asked, Bocd bocd, Rows rows, boolean isBinary) {
    this.session = session;
    this.asked = asked;
    this.bocd = bocd;
    this.rows = rows;
    this.isBinary = isBinary;
    missing = new long[rows.channels().size()];
    core = bocd.open(missing.length);
    List<String> header = new ArrayList<>(List.of(rows.timing().unit(), "sub_band", "busy"));
    Stream.of(Method.values()).map(Units::name).forEach(header::add);
    trace = session.outputs().csv("trace", header);
  }

  /** Opens a capture, a sweep log or a table. */
  public static PredictRun of(
      Session session, PredictRequest asked, BocdRequest form, Input input) {
    Bocd bocd = new Bocd(form, session.connection());
    FileKind kind = Sources.kindOf(session.request(), input, asked.columns);
    asked.admit(kind);
    SubBandInputs inputs = new SubBandInputs(session, asked);
    Rows rows =
        switch (kind) {
          case CAPTURE -> inputs.capture(Sources.capture(session, input));
          case SWEEP_LOG -> inputs.sweeps(Sources.sweeps(session, input));
          case TABLE -> inputs.table(Sources.table(session, input));
        };
    return new PredictRun(
        session, asked, bocd, rows, kind == FileKind.TABLE && asked.threshold == null);
  }

  /** Opens the paper's simulated environment. */
  public static PredictRun simulated(
      Session session, PredictRequest asked, BocdRequest form, Environment environment, long seed) {
    Bocd bocd = new Bocd(form, session.connection());
    asked.admit(null);
    session.outputs().protect(List.of());
    return new PredictRun(session, asked, bocd, new SimulatedRows(environment, seed), true);
  }

  public Result run() {
    session.watched(this);
    RowOpening opening = new RowOpening(session, rows, "predict", "steps");
    Learned settled = learn(opening.hold(OPENING_STEPS));
    learned = settled;
    opening.replay(
        (levels, time, missed, partial) -> {
          steps++;
          for (int band = 0; band < missing.length; band++) {
            missing[band] += Double.isNaN(levels[band]) ? 1 : 0;
          }
          levelObserver.accept(levels, time, missed, partial);
          settled.methods().accept(settled.detector().detect(levels));
        });
    PredictSettings settings = settled.settings();
    if (steps <= settings.unscored()) {
      throw tooShort(
          "an evaluation interval of %d and a latency of %d need at least %d"
              .formatted(
                  settings.evaluationInterval(), settings.latency(), settings.unscored() + 1));
    }
    settled.methods().flush();
    return new Scoreboard(rows, isBinary, settled, steps, missing).tell(session, bocd);
  }

  /** Shows a report each step's levels, and later what each method had chosen for it. */
  public void observe(RowOpening.Sink levels, SenseAndPredict.Observer decisions) {
    levelObserver = levels;
    stepObserver = decisions;
  }

  public Rows rows() {
    return rows;
  }

  /** Tells whether rows hold just 0 for idle and 1 for busy, and not levels. */
  public boolean isBinary() {
    return isBinary;
  }

  /** Returns the settings, which are known before any observer is called. */
  public PredictSettings settings() {
    return requireNonNull(learned).settings();
  }

  private Learned learn(List<double[]> opening) {
    if (opening.isEmpty()) {
      throw tooShort("there is nothing to predict");
    }
    // Until its first reading, a sub-band is taken to be as that finds it.
    double[] first = opening.get(0).clone();
    for (double[] row : opening) {
      Arrays.setAll(first, band -> Double.isNaN(first[band]) ? row[band] : first[band]);
    }
    EnergyDetector detector = detector(opening);
    detector.detect(first);
    Activity activity = Activity.of(opening.stream().mapToLong(detector::detect).toArray());
    // A detector has hysteresis, so the replay needs a fresh one.
    detector = detector(opening);
    detector.detect(first);
    PredictSettings settings = asked.settings(rows.timing().rate(), activity);
    return new Learned(
        detector,
        settings,
        new SenseAndPredict(
            missing.length, bocd.cap(), settings, tracker(activity), this::decided));
  }

  private EnergyDetector detector(List<double[]> opening) {
    Double threshold = isBinary ? Double.valueOf(0.5) : asked.threshold;
    return threshold == null
        ? EnergyDetector.learn(opening)
        : EnergyDetector.withThreshold(missing.length, threshold);
  }

  private IntervalTracker tracker(Activity activity) {
    var fixed = core;
    if (fixed == null) {
      return IntervalTracker.floating(
          missing.length, bocd.floating(BocdSettings.ROUNDING_NOISE, activity::textbook));
    }
    BocdSettings registers = bocd.registers(BocdSettings.ROUNDING_NOISE, true);
    int longest = fixed.sizes().maxDatum();
    return IntervalTracker.fixed(
        registers,
        out ->
            fixed.start(
                registers,
                result -> {
                  if (result.datum() == longest) {
                    session.warn(
                        "intervals reached "
                            + Units.count(longest, "step")
                            + ", the most that the core times, so their ends are mispredicted; take longer steps");
                  }
                  out.result(result);
                }));
  }

  private void decided(long step, long busy, long[] sent) {
    stepObserver.step(step, busy, sent);
    for (int band = 0; trace != null && band < missing.length; band++) {
      List<Object> row =
          new ArrayList<>(List.of(step * rows.timing().span(), band, busy >>> band & 1));
      for (long chosen : sent) {
        row.add(chosen >>> band & 1);
      }
      trace.row(row);
    }
  }

  private InputException tooShort(String reason) {
    Timing timing = rows.timing();
    return new InputException(
        rows.name(),
        "too short: it has "
            + Units.count(steps, timing.isSampled() ? "step" : timing.unit())
            + ", and "
            + reason,
        timing.isSampled()
            ? "Give a longer capture or a shorter `step`."
            : "Predicting takes several busy and idle intervals; give a longer record.");
  }
}
