package tripwave.cli.detect.ica;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.cli.console.Extent;
import tripwave.cli.detect.Detection;
import tripwave.cli.detect.Method;
import tripwave.cli.detect.Session;
import tripwave.cli.engine.IcaEngine;
import tripwave.io.capture.Capture;
import tripwave.model.ica.Feature;
import tripwave.model.ica.IcaMemory;

/** {@code --method ica}: events that a clean stretch makes improbable. */
public final class IcaMethod implements Method {
  @Option(
      names = "--train",
      order = 30,
      paramLabel = "LENGTH|FILE",
      description = "ica: a clean opening stretch, or a clean capture. Default: the first fifth.")
  @Nullable String train;

  @Option(
      names = "--event",
      order = 31,
      paramLabel = "NAME",
      description = "ica: spectrum (the default), or each sample's power, amplitude or phase.")
  @Nullable Feature feature;

  @Option(
      names = "--fft",
      order = 32,
      paramLabel = "N",
      description = "ica: samples in a spectrogram frame, 16 to 4096. Default: 1024.")
  @Nullable Integer frame;

  @Option(
      names = "--sigmas",
      order = 33,
      paramLabel = "M",
      description = "ica: the threshold, in standard deviations. Default: 2, or more if need be.")
  @Nullable Double sigmas;

  @Option(
      names = "--run-length",
      order = 34,
      paramLabel = "N",
      description = "ica: surprising events in a row for an alarm. Default: 2 cells or 8 samples.")
  @Nullable Integer runLength;

  @Option(
      names = "--min-frames",
      order = 35,
      paramLabel = "N",
      description = "ica: spectrogram frames that an alarm must last. Default: 2.")
  @Nullable Integer minFrames;

  @Option(
      names = "--join",
      order = 36,
      paramLabel = "LENGTH",
      description = "ica: longest gap within one event. Default: 10 frames or 256 samples.")
  @Nullable Extent join;

  @Option(
      names = "--memory",
      order = 37,
      paramLabel = "NAME",
      description = "ica: after training, counts are frozen (the default), endless or forgetting.")
  @Nullable IcaMemory memory;

  @Option(
      names = "--span",
      order = 38,
      paramLabel = "LENGTH",
      description = "ica: how much a forgetting memory holds. Default: twice the training.")
  @Nullable Extent span;

  /** For picocli. */
  public IcaMethod() {}

  @Override
  public List<String> columns(Capture capture) {
    return feature == null || feature == Feature.SPECTRUM
        ? new FrequencyAxis(capture).columns()
        : List.of(IcaDetection.ALARMS);
  }

  @Override
  public Detection start(Session session) {
    Planner planner = new Planner(this, session);
    IcaEngine engine = IcaEngine.open(session.engine(), planner.binsToSimulate());
    try {
      return new IcaDetection(session, planner.plan(engine.sizes()), engine);
    } catch (RuntimeException e) {
      engine.close();
      throw e;
    }
  }
}
