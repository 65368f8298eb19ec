package tripwave.cli.input;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.Analysis;

/** The flag that parts a long table into its series, as a picocli mixin. */
public final class SeriesOptions {
  @Option(
      names = "--by",
      order = 849,
      paramLabel = "COLUMN|none",
      description = "The column that says whose each row is, in a long table. Default: found.")
  private @Nullable String by;

  /** For picocli. */
  public SeriesOptions() {}

  /** Passes the flag on. */
  public void configure(Analysis<?> analysis) {
    if (by != null) {
      analysis.by(by);
    }
  }
}
