package tripwave.analysis.internal.detect.kld;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.detect.Canvas;
import tripwave.analysis.internal.detect.Curve;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.detect.Detection;
import tripwave.analysis.internal.engine.Placed;
import tripwave.analysis.internal.text.JsonLine;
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

  private final DetectRun run;
  private final KldPlan plan;
  private final Engine engine;
  private final Folding folding;
  private final @Nullable TraceFile traceFile;
  private final @Nullable Trigger trigger;
  private final KldDetector detector;
  private long settledAt;

  /** With no core it runs in floating point. */
  KldDetection(
      DetectRun run,
      KldPlan plan,
      @Nullable Placed<KldSizes, KldSettings, KldListener, KldDetector> core) {
    KldSettings settings = plan.settings();
    this.run = run;
    this.plan = plan;
    this.engine = core == null ? Engine.FLOAT : run.connection().engine();
    KldSizes sizes = core == null ? KldSizes.LARGEST : core.sizes();
    boolean parallel = engine.equals(Engine.FIXED) && Workers.suit(run.capture(), settings);
    int mostUnsettled = DetectRun.BLOCK + (parallel ? Workers.mostBehind(settings) : SETTLE_EVERY);
    this.folding = new Folding(run, plan, sizes.sampleBits(), mostUnsettled);
    // A core has its own trigger, but not the rising rule.
    this.trigger =
        core == null || plan.rising()
            ? new Trigger(settings, plan.rising() ? RISING_STEPS : 0, folding)
            : null;
    this.traceFile =
        run.session()
            .outputs()
            .path("trace")
            .map(path -> new TraceFile(path, run.capture().files(), plan))
            .orElse(null);
    List<TraceSink> traces = new ArrayList<>();
    if (trigger != null) {
      traces.add(trigger);
    }
    if (traceFile != null) {
      traces.add(traceFile);
      run.session().onClose(traceFile::close);
    }
    Canvas canvas = run.canvas();
    Curve scores =
        canvas == null
            ? null
            : canvas.curve(
                plan.title(),
                plan.unit(),
                "score",
                (double) plan.inSamples(settings.firstIndex()),
                settings.decimation(),
                settings.threshold());
    if (core == null) {
      if (scores != null) {
        traces.add(
            (position, values, count) ->
                plot(scores, position - settings.firstIndex(), values, count));
      }
      TraceSink all =
          (position, values, count) -> traces.forEach(sink -> sink.trace(position, values, count));
      this.detector = new FloatTracer(plan.metric(), settings, all);
    } else {
      KldListener listener =
          new FixedPointListener(settings, traces, scores, trigger == null ? folding : null);
      this.detector =
          parallel
              ? Workers.start(run.session(), settings, listener)
              : core.start(settings, listener);
    }
  }

  @Override
  public Engine engine() {
    return engine;
  }

  @Override
  public JsonLine settings() {
    return plan.json(run.capture().gainDb());
  }

  @Override
  public Map<String, String> explanation() {
    return plan.explanation(run.rate(), run.capture().gainDb());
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
    if (folding.samples() < plan.samplesNeeded() && !run.session().stopRequested()) {
      throw KldPlanner.tooShort(run, folding.samples(), plan.samplesNeeded());
    }
    if (trigger != null) {
      trigger.finish();
    }
    folding.finish();
    if (traceFile != null) {
      traceFile.commit();
    }
  }

  private static void plot(Curve scores, long index, double[] values, int count) {
    for (int n = 0; n < count; n++) {
      scores.put(index + n, values[n]);
    }
  }
}
