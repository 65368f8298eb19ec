package tripwave.cli.detect;

import static tripwave.cli.analysis.AnalysisCommand.given;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.Detect;
import tripwave.analysis.Length;
import tripwave.model.SettingException;

/** The settings that every method has. Each is null unless it was given. */
final class TuningOptions {
  @Option(
      names = "--threshold",
      order = 20,
      paramLabel = "X",
      description = "Score above which an event starts. Default: learned.")
  private @Nullable Double threshold;

  @Option(
      names = "--bins",
      order = 21,
      paramLabel = "N|auto",
      description = "Bins of a histogram; auto uses Shimazaki's rule. Default for kld: 16.")
  private @Nullable String bins;

  @Option(
      names = "--learn",
      order = 22,
      paramLabel = "LENGTH",
      description = "Opening stretch to learn from. Default: about a million samples.")
  @Nullable Length learn;

  @Option(
      names = "--profile",
      order = 23,
      paramLabel = "FILE.json",
      description = "Take the settings from a saved profile. Other flags override it.")
  @Nullable Path profile;

  void configure(Detect detect) {
    given(threshold, detect::threshold);
    given(learn, detect::learn);
    given(profile, detect::profile);
    if ("auto".equalsIgnoreCase(bins)) {
      detect.autoBins();
    } else if (bins != null && bins.matches("\\d{1,9}")) {
      detect.bins(Integer.parseInt(bins));
    } else if (bins != null) {
      throw new SettingException("--bins must be auto, or a whole number, got '" + bins + "'");
    }
  }
}
