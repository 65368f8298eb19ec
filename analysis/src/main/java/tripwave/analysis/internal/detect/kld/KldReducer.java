package tripwave.analysis.internal.detect.kld;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.detect.Canvas;
import tripwave.analysis.internal.detect.Curve;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.engine.Connection;
import tripwave.analysis.internal.engine.Monitor;
import tripwave.analysis.internal.engine.Placed;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.model.SettingException;
import tripwave.model.kld.ExcursionListener;
import tripwave.model.kld.FloatTracer;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldListener;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.kld.Metric;
import tripwave.model.kld.ParallelKld;
import tripwave.model.kld.TraceSink;
import tripwave.model.kld.Trigger;

/** The divergence on its engine, with its trace file and its plot. It gives excursions. */
public final class KldReducer {
  private static final int RISING_STEPS = 4;

  private final DetectRun run;
  private final boolean alone;
  private final KldPlan plan;
  private final @Nullable Placed<KldSizes, KldSettings, KldListener, KldDetector> core;
  private final @Nullable Monitor monitor;
  private @Nullable TraceFile traceFile;
  private @Nullable Trigger trigger;
  private @Nullable KldDetector detector;
  private long samples;
  private long flushedAt;

  /**
   * Opens the engine, and settles the settings.
   *
   * @param alone whether it is the only detector, and so reads far into a file for a period and
   *     takes every core
   */
  public KldReducer(DetectRun run, boolean alone) {
    this.run = run;
    this.alone = alone;
    KldRequest asked = KldRequest.of(run);
    Connection on = run.connection();
    boolean isFloat = on.isFloat() || asked.metric() != Metric.KLD;
    if (isFloat) {
      requireFloat(on, asked.metric());
    }
    monitor =
        isFloat || alone
            ? null
            : Monitor.on(on, asked.mostBins(run), asked.longestWindow(), KldPlanner.MOST_DELAY)
                .orElse(null);
    core =
        isFloat
            ? null
            : monitor != null
                ? monitor.divergence()
                : Placed.kld(on, asked.mostBins(run), asked.longestWindow());
    double linkRate =
        run.capture().isLive()
            ? on.liveItemsPerSecond(asked.rising() || isShown())
            : on.itemsPerSecond();
    if (monitor != null && run.rate() > linkRate) {
      run.session()
          .note(
              KldPlanner.tooSlow(linkRate, run.rate())
                  + ", and a monitor needs every sample, so this run is slower than real time");
      linkRate = Double.POSITIVE_INFINITY;
    }
    plan = new KldPlanner(run, asked, sizes(), linkRate, alone).plan();
  }

  public Engine engine() {
    return core == null ? Engine.FLOAT : run.connection().engine();
  }

  /** Returns the engine's monitor core, if it has one. The caller then sends it the samples. */
  public @Nullable Monitor monitor() {
    return monitor;
  }

  public KldSettings settings() {
    return plan.settings();
  }

  public boolean isPeriodic() {
    return plan.periodic();
  }

  /** Tells whether the statistic itself is wanted, for a report or a trace. */
  public boolean isShown() {
    return run.canvas() != null || run.session().outputs().path("trace").isPresent();
  }

  public JsonLine json() {
    return plan.json(run.capture().gainDb());
  }

  public Map<String, String> explanation() {
    return plan.explanation(run.rate(), run.capture().gainDb());
  }

  /** Returns a profile's sections. */
  public JsonLine profile() {
    return JsonLine.object().put("kld", KldProfile.write(plan));
  }

  /** Starts the detector. Until then, samples are only counted. */
  public void start(ExcursionListener listener) {
    KldSettings settings = plan.settings();
    // A core has its own trigger, but not the rising rule.
    trigger =
        core == null || plan.rising()
            ? new Trigger(settings, plan.rising() ? RISING_STEPS : 0, listener)
            : null;
    traceFile =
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
      detector =
          new FloatTracer(
              plan.metric(),
              settings,
              (position, values, count) ->
                  traces.forEach(sink -> sink.trace(position, values, count)));
    } else {
      KldListener sums =
          new FixedPointListener(settings, traces, scores, trigger == null ? listener : null);
      detector =
          isParallel() ? Workers.start(run.session(), settings, sums) : core.start(settings, sums);
    }
  }

  public void accept(short[] iq, int first, int count) {
    if (detector != null) {
      detector.accept(iq, first, count);
    }
    samples += count;
  }

  /** Returns the input sample before which the listener has heard everything. */
  public long heard() {
    return detector instanceof ParallelKld parallel
        ? Math.max(flushedAt, plan.inSamples(parallel.heard()))
        : engine().isHardware() ? flushedAt : samples;
  }

  /** Waits for all that the samples so far give. To a device, that is a round trip. */
  public void flush() {
    if (detector != null) {
      detector.flush();
    }
    flushedAt = samples;
  }

  public void finish() {
    if (detector != null) {
      detector.finish();
    }
    if (samples < plan.samplesNeeded() && !run.session().stopRequested()) {
      throw KldPlanner.tooShort(run, samples, plan.samplesNeeded());
    }
    if (trigger != null) {
      trigger.finish();
    }
    if (traceFile != null) {
      traceFile.commit();
    }
  }

  KldPlan plan() {
    return plan;
  }

  KldSizes sizes() {
    return core == null ? KldSizes.LARGEST : core.sizes();
  }

  boolean isParallel() {
    return (alone || Runtime.getRuntime().availableProcessors() > 2)
        && engine().equals(Engine.FIXED)
        && Workers.suit(run.capture(), plan.settings());
  }

  private static void plot(Curve scores, long index, double[] values, int count) {
    for (int n = 0; n < count; n++) {
      scores.put(index + n, values[n]);
    }
  }

  private static void requireFloat(Connection on, Metric metric) {
    if (metric != Metric.KLD && (on.engine().isHardware() || on.verifies())) {
      throw new SettingException(
          "`metric` "
              + Units.name(metric)
              + " has no core and no bit-true model\nLeave out `on` and `verify`.");
    }
    if (on.verifies()) {
      throw new SettingException(
          "`verify` compares bits, and floating point has other bits\nGive `on` verilator, icarus or a board.");
    }
  }
}
