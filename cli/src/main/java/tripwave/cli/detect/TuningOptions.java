package tripwave.cli.detect;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Extent;

/** The settings that every method has. Each is null unless it was given. */
public final class TuningOptions {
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
  @Nullable Extent learn;

  @Option(
      names = "--profile",
      order = 23,
      paramLabel = "FILE.json",
      description = "Take the settings from a saved profile. Other flags override it.")
  @Nullable Path profile;

  /** For picocli. */
  public TuningOptions() {}

  /** Returns {@code --threshold}, which is above 0. */
  public @Nullable Double threshold() {
    if (threshold != null && threshold <= 0) {
      throw new IllegalArgumentException(
          "--threshold must be above 0, got " + Units.exact(threshold));
    }
    return threshold;
  }

  /** Returns whether {@code --bins auto} was given. */
  public boolean autoBins() {
    return "auto".equalsIgnoreCase(bins);
  }

  /** Returns {@code --bins} if it is a number, which must lie in the given range. */
  public @Nullable Integer bins(int fewest, int most) {
    if (bins == null || autoBins()) {
      return null;
    }
    int count = bins.matches("\\d{1,9}") ? Integer.parseInt(bins) : -1;
    if (count < fewest || count > most) {
      throw new IllegalArgumentException(
          "--bins must be auto, or from " + fewest + " to " + most + ", got '" + bins + "'");
    }
    return count;
  }
}
