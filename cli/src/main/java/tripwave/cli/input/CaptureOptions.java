package tripwave.cli.input;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.Analysis;
import tripwave.analysis.internal.Request;
import tripwave.analysis.internal.input.Sources;
import tripwave.io.FileKind;
import tripwave.io.Input;
import tripwave.io.capture.CaptureHints;
import tripwave.io.capture.SampleFormat;
import tripwave.io.capture.TunerSettings;
import tripwave.model.SettingException;

/** The flags that say how to read a capture, as a picocli mixin. */
public final class CaptureOptions {
  /** Containers announce themselves, so naming one asks for nothing. */
  private static final Set<String> SELF_DESCRIBING = Set.of("auto", "wav", "sigmf");

  private static final double MOST_GAIN_DB = 1000;

  @Option(
      names = "--format",
      order = 800,
      paramLabel = "NAME",
      description = "Sample format of a capture: cu8, cs8, cs16, cf32, or any SigMF datatype.")
  private @Nullable String format;

  @Option(
      names = "--rate",
      order = 801,
      paramLabel = "RATE",
      description = "Sample rate of a capture, such as 1.92M.")
  private @Nullable Double rate;

  @Option(
      names = "--frequency",
      order = 802,
      paramLabel = "HZ",
      description = "Centre frequency, such as 433.92M. It tunes an rtl_tcp server.")
  private @Nullable Double frequency;

  @Option(
      names = "--channel",
      order = 803,
      paramLabel = "N",
      description = "Channel of a capture that has several, from 0.")
  private @Nullable Integer channel;

  @Option(
      names = "--skip-bytes",
      order = 804,
      paramLabel = "N",
      description = "Length of a raw capture's header.")
  private @Nullable Long skipBytes;

  @Option(
      names = "--gain",
      order = 805,
      paramLabel = "DB",
      description = "Gain in scaling samples to 16 bits. Default: what fits the peak.")
  private @Nullable Double gainDb;

  @Option(
      names = "--recording",
      order = 806,
      paramLabel = "NAME",
      description = "Recording to read from a SigMF archive or collection.")
  private @Nullable String recording;

  @Option(
      names = "--realtime",
      order = 807,
      description = "A pipe comes from a receiver: drop and count samples rather than stall it.")
  private boolean realtime;

  @Option(
      names = "--tuner-gain",
      order = 808,
      paramLabel = "DB",
      description = "Gain of an rtl_tcp server's tuner in dB, or auto.")
  private @Nullable String tunerGain;

  @Option(
      names = "--ppm",
      order = 809,
      paramLabel = "N",
      description = "Error of an rtl_tcp server's crystal, in parts per million.")
  private @Nullable Integer ppm;

  /** For picocli. */
  public CaptureOptions() {}

  /** Returns what the flags say. */
  public CaptureHints hints() {
    return Inputs.checked(
        () ->
            new CaptureHints(
                sampleFormat(),
                rate,
                frequency,
                channel,
                skipBytes,
                gain(),
                recording,
                realtime,
                tuner()));
  }

  /** Passes the flags on. Any {@code --format} makes the input a capture, even a container's. */
  public void configure(Analysis<?> analysis) {
    analysis.hints(hints());
    if (format != null) {
      analysis.kind(FileKind.CAPTURE);
    }
  }

  /** Tells the kind of an input, as an analysis would. */
  public FileKind kindOf(Input input, TableOptions table) {
    Request request = new Request();
    request.captureHints = hints();
    request.tableHints = table.hints();
    request.kind = format == null ? null : FileKind.CAPTURE;
    return Sources.kindOf(request, input);
  }

  private TunerSettings tuner() {
    TunerSettings tuner =
        ppm == null ? TunerSettings.UNCHANGED : TunerSettings.UNCHANGED.withPpm(ppm);
    if (tunerGain == null) {
      return tuner;
    }
    if (tunerGain.equalsIgnoreCase("auto")) {
      return tuner.withAutomaticGain();
    }
    try {
      return tuner.withGainDb(
          Double.parseDouble(tunerGain.replaceFirst("(?i) ?db$", "").replace(',', '.')));
    } catch (NumberFormatException e) {
      throw new SettingException(
          "--tuner-gain takes a gain in dB or auto, not '" + tunerGain + "'");
    }
  }

  private @Nullable SampleFormat sampleFormat() {
    if (format == null || SELF_DESCRIBING.contains(format.toLowerCase(Locale.ROOT))) {
      return null;
    }
    return SampleFormat.parse(format)
        .orElseThrow(
            () ->
                new SettingException(
                    "'"
                        + format
                        + "' is not a sample format\nGive --format "
                        + SampleFormat.CHOICES
                        + "."));
  }

  private @Nullable Double gain() {
    if (gainDb == null) {
      return null;
    }
    if (Math.abs(gainDb) > MOST_GAIN_DB) {
      throw new SettingException("--gain is in dB, from -1000 to 1000");
    }
    return CaptureHints.NONE.withGainDb(gainDb).gain();
  }
}
