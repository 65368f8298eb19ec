package tripwave.cli.detect;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.io.AtomicFile;
import tripwave.io.capture.Capture;
import tripwave.io.capture.SigmfAnnotator;

/** The files that {@code detect} can write. */
public final class OutputOptions {
  @Option(
      names = "--report",
      order = 900,
      paramLabel = "FILE.html",
      description = "Write a page with the spectrogram, the statistic and the events.")
  @Nullable Path report;

  @Option(names = "--csv", order = 901, paramLabel = "FILE.csv", description = "Write the events.")
  @Nullable Path csv;

  /** Empty for the capture's own name. */
  @Option(
      names = "--annotate",
      order = 902,
      arity = "0..1",
      fallbackValue = "",
      paramLabel = "NAME",
      description =
          "Write the events as SigMF annotations, in the capture's own metadata or in a copy.")
  @Nullable String annotate;

  @Option(
      names = "--trace",
      order = 903,
      paramLabel = "FILE.csv",
      description = "Write the statistic.")
  private @Nullable Path trace;

  @Option(
      names = "--save-profile",
      order = 904,
      paramLabel = "FILE.json",
      description = "Write the settings, for --profile.")
  @Nullable Path saveProfile;

  @Option(
      names = "--top",
      order = 905,
      paramLabel = "N",
      description = "How many of a file's events the text lists. Default: ${DEFAULT-VALUE}.")
  int top = 50;

  /** For picocli. */
  public OutputOptions() {}

  /** Returns whether {@link Detection#illustrate} will be called. */
  public boolean wantsReport() {
    return report != null;
  }

  /** Returns where the method is to write its statistic. */
  public Optional<Path> trace() {
    return Optional.ofNullable(trace);
  }

  /** Returns the writer of annotations, if they were asked for. */
  @Nullable SigmfAnnotator annotator(Capture capture) {
    return annotate == null
        ? null
        : SigmfAnnotator.prepare(capture, annotate.isEmpty() ? null : Path.of(annotate));
  }

  /** Fails before the work if an output cannot be written, or would replace an input or another. */
  void check(List<Path> inputs) {
    if (top < 0) {
      throw new IllegalArgumentException("--top must be 0 or more, got " + top);
    }
    Set<Path> seen = new HashSet<>();

    for (Path output :
        Stream.of(report, csv, trace, saveProfile).filter(Objects::nonNull).toList()) {
      AtomicFile.check(output, inputs);
      if (!seen.add(output.toAbsolutePath().normalize()) && !output.startsWith("/dev")) {
        throw new IllegalArgumentException(
            output + " is named for two outputs\nGive each its own file.");
      }
    }
  }
}
