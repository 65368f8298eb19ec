package tripwave.cli.detect.kld;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.cli.detect.Detection;
import tripwave.cli.detect.Opening;
import tripwave.cli.detect.Session;
import tripwave.cli.engine.KldEngine;
import tripwave.cli.report.Envelope;
import tripwave.cli.report.HeatPanel;
import tripwave.cli.report.LinePanel;
import tripwave.cli.report.Report;
import tripwave.model.kld.FloatTracer;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.kld.ParallelKld;
import tripwave.model.kld.TraceSink;
import tripwave.model.kld.Trigger;

/** Wires a detector to the folders, the trace file and the report. */
final class KldDetection implements Detection {
  private static final int RISING_STEPS = 4;

  /** How many decimated samples go by between two flushes, each a round trip to a device. */
  private static final int SETTLE_EVERY = 1 << 19;

  private final Session session;
  private final Plan plan;
  private final @Nullable KldEngine engine;
  private final Folding folding;
  private final Envelope scores;
  private final @Nullable TraceFile traceFile;
  private final @Nullable Trigger trigger;
  private final @Nullable Workers workers;
  private final KldDetector detector;
  private long settledAt;

  /** With no engine it runs in floating point. */
  KldDetection(Session session, Plan plan, @Nullable KldEngine engine) {
    KldSettings settings = plan.settings();
    this.session = session;
    this.plan = plan;
    this.engine = engine;
    KldSizes sizes = engine == null ? KldSizes.LARGEST : engine.sizes();
    boolean parallel =
        engine != null
            && !session.engine().isHardware()
            && Workers.suit(session.capture(), settings);
    this.workers = parallel ? new Workers() : null;
    int mostUnsettled = Opening.BLOCK + (parallel ? Workers.mostBehind(settings) : SETTLE_EVERY);
    this.folding = new Folding(session, plan, sizes.sampleBits(), mostUnsettled);
    this.scores =
        new Envelope((double) plan.inSamples(settings.firstIndex()), settings.decimation());

    // A core has its own trigger, but not the rising rule.
    boolean hostTriggers = engine == null || plan.rising();
    this.trigger =
        hostTriggers ? new Trigger(settings, plan.rising() ? RISING_STEPS : 0, folding) : null;
    List<TraceSink> traces = new ArrayList<>();
    if (trigger != null) {
      traces.add(trigger);
    }
    boolean plotted = session.outputs().wantsReport();
    if (plotted && engine == null) {
      traces.add(this::plot);
    }
    this.traceFile =
        session
            .outputs()
            .trace()
            .map(path -> new TraceFile(path, session.capture().files(), plan))
            .orElse(null);
    if (traceFile != null) {
      traces.add(traceFile);
    }
    if (engine == null) {
      TraceSink all =
          (position, values, count) -> traces.forEach(sink -> sink.trace(position, values, count));
      this.detector = new FloatTracer(plan.metric(), settings, all);
    } else {
      KldListener listener =
          new FixedPointListener(
              settings, traces, plotted ? scores : null, hostTriggers ? null : folding);
      this.detector =
          workers == null ? engine.start(settings, listener) : workers.start(settings, listener);
    }
  }

  @Override
  public String engine() {
    return engine == null ? "float" : session.engine().name();
  }

  @Override
  public JsonLine settings() {
    return plan.json(session.capture().gainDb());
  }

  @Override
  public Map<String, String> explanation() {
    return plan.explanation(session.rate(), session.capture().gainDb());
  }

  @Override
  public JsonLine profile() {
    return KldProfile.write(plan);
  }

  @Override
  public void accept(short[] iq, int first, int count) {
    folding.accept(iq, first, count);
    detector.accept(iq, first, count);
    if (detector instanceof ParallelKld parallel) {
      folding.settle(parallel.heard());
    } else if (folding.samples() - settledAt >= plan.inSamples(SETTLE_EVERY)) {
      flush();
    }
  }

  @Override
  public void flush() {
    detector.flush();
    folding.settle(folding.samples() / plan.settings().decimation());
    settledAt = folding.samples();
  }

  @Override
  public void finish() {
    detector.finish();
    if (folding.samples() < plan.samplesNeeded() && !session.console().stopRequested()) {
      throw Planner.tooShort(session, folding.samples(), plan.samplesNeeded());
    }
    if (trigger != null) {
      trigger.finish();
    }
    folding.finish();
    if (traceFile != null) {
      traceFile.commit();
    }
  }

  @Override
  public OptionalLong verifiedWords() {
    return engine != null && session.engine().verify()
        ? OptionalLong.of(engine.verifiedWords())
        : OptionalLong.empty();
  }

  @Override
  public void illustrate(Report report, HeatPanel spectrogram) {
    report.add(
        new LinePanel(plan.title())
            .unit(plan.unit())
            .series("score", scores)
            .threshold("threshold", plan.settings().threshold()));
  }

  @Override
  public void close() {
    if (workers != null) {
      workers.close();
    }
    if (traceFile != null) {
      traceFile.close();
    }
    if (engine != null) {
      engine.close();
    }
  }

  private void plot(long position, double[] values, int count) {
    for (int n = 0; n < count; n++) {
      scores.put(position + n - plan.settings().firstIndex(), values[n]);
    }
  }
}
