package tripwave.cli.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.io.AtomicFile;

/** The files that {@code changes} and {@code predict} can write. */
public final class BocdOutputs {
  @Option(
      names = "--report",
      order = 200,
      paramLabel = "FILE.html",
      description = "Write a self-contained page.")
  private @Nullable Path report;

  @Option(
      names = "--trace",
      order = 201,
      paramLabel = "FILE.csv",
      description = "Write what was concluded at every step.")
  private @Nullable Path trace;

  /** For picocli. */
  public BocdOutputs() {}

  /** Returns where the report goes. */
  public Optional<Path> report() {
    return Optional.ofNullable(report);
  }

  /** Returns where the trace goes. */
  public Optional<Path> trace() {
    return Optional.ofNullable(trace);
  }

  /** Fails now if an output cannot be written, or would replace an input or the other output. */
  public void check(List<Path> inputs) {
    report().ifPresent(path -> AtomicFile.check(path, inputs));
    trace().ifPresent(path -> AtomicFile.check(path, inputs));
    if (report != null
        && trace != null
        && report.toAbsolutePath().normalize().equals(trace.toAbsolutePath().normalize())) {
      throw new IllegalArgumentException(
          "--report and --trace name the same file\nGive each its own.");
    }
  }
}
