package tripwave.cli.detect;

import static tripwave.cli.analysis.AnalysisCommand.given;

import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.Detect;
import tripwave.analysis.Length;
import tripwave.model.SettingException;
import tripwave.model.ica.Feature;
import tripwave.model.ica.IcaMemory;

/** The flags that only {@code --method ica} takes. */
final class IcaOptions {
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
  @Nullable Length join;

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
  @Nullable Length span;

  void configure(Detect detect) {
    given(train, text -> train(detect, text));
    given(feature, detect::event);
    given(frame, detect::fft);
    given(sigmas, detect::sigmas);
    given(runLength, detect::runLength);
    given(minFrames, detect::minFrames);
    given(join, detect::join);
    given(memory, detect::memory);
    given(span, detect::span);
  }

  private static void train(Detect detect, String text) {
    try {
      detect.train(Length.parse(text));
    } catch (SettingException notALength) {
      if (text.isBlank() || !Files.exists(Path.of(text))) {
        throw new SettingException(
            "--train: there is no file '%s'\nIf it is a length, %s."
                .formatted(text, notALength.getMessage()));
      }
      detect.train(Path.of(text));
    }
  }
}
