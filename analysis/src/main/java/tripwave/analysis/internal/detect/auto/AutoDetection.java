package tripwave.analysis.internal.detect.auto;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Engine;
import tripwave.analysis.internal.Settings;
import tripwave.analysis.internal.detect.DetectRun;
import tripwave.analysis.internal.detect.Detection;
import tripwave.analysis.internal.detect.kld.KldReducer;
import tripwave.analysis.internal.engine.Monitor;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.analysis.internal.text.Units;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SampleFormat;
import tripwave.model.auto.Interpreter;
import tripwave.model.auto.InterpreterSettings;
import tripwave.model.auto.reducers.FixedEnvelope;
import tripwave.model.auto.reducers.SpectrumSettings;
import tripwave.model.auto.reducers.WarmUp;
import tripwave.model.kld.Metric;

/** The three reducers and their interpreter. Those that the engine lacks run in the model. */
public final class AutoDetection implements Detection {
  private final DetectRun run;
  private final Capture capture;
  private final AutoProfile saved;
  private final KldReducer divergence;
  private final InterpreterSettings scales;
  private final Interpreter interpreter;
  private final @Nullable Monitor monitor;
  private final @Nullable FixedEnvelope envelope;
  private final @Nullable HostSpectrum spectrum;
  private final Recognition recognition;

  private long samples;

  public AutoDetection(DetectRun run) {
    this.run = run;
    capture = run.capture();
    Metric metric = run.asked().metric;
    Settings.refuse(
        "metric",
        metric == Metric.KLD ? null : metric,
        "belongs to `method` kld\nLeave it out, or give that method.");
    saved = AutoProfile.of(run.profile(), run.asked().threshold);
    recognition = new Recognition(run.session(), capture, () -> run.ranking().eventCount());
    divergence = new KldReducer(run, false);
    SampleFormat.Word word = capture.format().word();
    scales =
        saved.scales(
            run.rate(), word.isFloat() ? 0 : Math.scalb(capture.gain(), 16 - 8 * word.bytes()));
    // With no period to compare across, the divergence sees only edges, which the envelope has.
    interpreter =
        new Interpreter(
            scales,
            divergence.isPeriodic() ? divergence.settings() : null,
            new Anomalies(
                capture,
                run::ranking,
                recognition,
                saved.leastScore(),
                at -> Math.min(at, samples)));
    if (divergence.isPeriodic() || divergence.isShown() || engine().isHardware()) {
      divergence.start(interpreter);
    }

    monitor = divergence.monitor();
    envelope =
        monitor != null && monitor.hasEnvelope()
            ? null
            : new FixedEnvelope(scales.block(), interpreter);
    spectrum =
        monitor != null && monitor.hasSpectrum()
            ? null
            : new HostSpectrum(run.session(), saved.replays(), interpreter, recognition::look);
    if (monitor != null) {
      start(monitor);
    }
  }

  private void start(Monitor core) {
    int warmUp = 0;
    if (core.hasEnvelope()) {
      core.envelope(scales.block(), interpreter);
    }
    if (core.hasSpectrum()) {
      int held = run.opening().hold(WarmUp.samplesOf(Long.MAX_VALUE));
      warmUp = saved.replays() ? WarmUp.samplesOf(held) : 0;
      core.spectrum(
          SpectrumSettings.DEFAULT, HostSpectrum.hiding(warmUp, saved.replays(), interpreter));
      recognition.look(run.opening().iq(), held);
    }
    core.start(run.opening().iq(), warmUp);
  }

  @Override
  public Engine engine() {
    return divergence.engine();
  }

  @Override
  public List<String> columns() {
    return Anomalies.COLUMNS;
  }

  @Override
  public List<String> lastColumns() {
    return Anomalies.lastColumns(capture);
  }

  @Override
  public JsonLine settings() {
    return divergence
        .json()
        .put("block", scales.block())
        .put("span", scales.span())
        .put("least_score", saved.leastScore());
  }

  @Override
  public Map<String, String> explanation() {
    double leastScore = saved.leastScore();
    Map<String, String> words = new LinkedHashMap<>();
    words.put(
        "method",
        "auto, judging "
            + Units.samples(scales.span(), run.rate())
            + " at a time"
            + (leastScore > 0
                ? ", for scores of " + Units.exact(leastScore) + " bits or more"
                : ""));
    if (divergence.isPeriodic() || engine().isHardware()) {
      words.putAll(divergence.explanation());
    }
    return words;
  }

  @Override
  public JsonLine profile() {
    return divergence.profile().put("auto", saved.json(capture.format()));
  }

  @Override
  public void accept(short[] iq, int from, int count) {
    samples += count;
    if (spectrum != null) {
      spectrum.accept(iq, from, count);
    }
    if (envelope != null) {
      envelope.accept(iq, from, count);
    }
    divergence.accept(iq, from, count);
    if (monitor != null) {
      monitor.accept(iq, from, count);
    }
    if (engine().isHardware() && samples >= interpreter.due()) {
      flushEngine();
    }
    interpreter.advanceTo(divergence.heard());
  }

  @Override
  public void flush() {
    flushEngine();
    if (samples >= interpreter.due()) {
      if (spectrum != null) {
        spectrum.flush();
      }
      interpreter.advanceTo(samples);
    }
  }

  private void flushEngine() {
    if (monitor != null) {
      monitor.flush();
    }
    divergence.flush();
  }

  @Override
  public void finish() {
    long needed = (long) Interpreter.FEWEST_BLOCKS * scales.block();
    if (samples < needed && !run.session().stopRequested()) {
      throw new InputException(
          capture.name(),
          "too short: it has %s, and telling a floor takes %s"
              .formatted(Units.count(samples, "sample"), Units.count(needed, "sample")),
          "Give a longer capture.");
    }
    flushEngine();
    divergence.finish();
    if (spectrum != null) {
      spectrum.finish();
    }
    interpreter.finish();
  }

  @Override
  public long settled(long position) {
    return interpreter.settled();
  }

  @Override
  public double period() {
    return recognition.period();
  }

  @Override
  public List<String> conclude(JsonLine summary) {
    return recognition.conclude(summary);
  }
}
