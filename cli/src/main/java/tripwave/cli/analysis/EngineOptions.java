package tripwave.cli.analysis;

import static tripwave.cli.analysis.AnalysisCommand.given;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.analysis.CoreAnalysis;
import tripwave.analysis.Engine;
import tripwave.driver.Links;

/** Where a detector runs, and whether the bit-true model checks it. */
public final class EngineOptions {
  @Option(
      names = "--on",
      paramLabel = "ENGINE",
      description =
          "Where the detector runs: float, fixed, verilator, icarus, "
              + Links.FORMS
              + ". Default: fixed.")
  private @Nullable String on;

  @Option(names = "--verify", description = "Compare every output word with the bit-true model.")
  private boolean verify;

  @Option(
      names = "--core",
      paramLabel = "DIR",
      description = "Simulate a core of the sizes that generate wrote to this folder.")
  private @Nullable Path core;

  @Option(
      names = "--lanes",
      paramLabel = "N",
      description = "Simulate a core with this many lanes.")
  private @Nullable Integer lanes;

  /** For picocli. */
  public EngineOptions() {}

  /** Passes the flags on. */
  public void configure(CoreAnalysis<?> analysis) {
    given(on, name -> analysis.on(Engine.parse(name)));
    given(lanes, analysis::lanes);
    given(core, analysis::core);
    analysis.verify(verify);
  }
}
