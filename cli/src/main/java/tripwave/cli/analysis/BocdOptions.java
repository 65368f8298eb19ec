package tripwave.cli.analysis;

import static tripwave.cli.analysis.AnalysisCommand.given;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import tripwave.analysis.BocdAnalysis;
import tripwave.analysis.internal.text.Units;
import tripwave.model.SettingException;

/** The flags that choose a form of changepoint detection, and where it runs. */
public final class BocdOptions {

  @Option(
      names = "--model",
      order = 100,
      paramLabel = "NAME",
      description =
          "student (default; the core's form), gaussian (Haug et al.) or textbook (Adams and MacKay). The last two run in floating point.")
  private BocdAnalysis.Model model = BocdAnalysis.Model.STUDENT;

  @Option(
      names = "--hazard",
      order = 101,
      paramLabel = "RATE|learn",
      description =
          "The chance of a change at each value, or learn, which runs in floating point. Default: ${DEFAULT-VALUE}.")
  private String hazard;

  @Option(
      names = "--sensitivity",
      order = 102,
      paramLabel = "GAMMA",
      description = "The factor on every run that goes on: more finds fewer changes. Default: 1.")
  private double sensitivity = 1;

  @Option(
      names = "--cap",
      order = 103,
      paramLabel = "N",
      description = "The longest run length that is told apart, 16 to 256. Default: 64.")
  private @Nullable Integer cap;

  @Mixin private EngineOptions engine;

  /** Starts with the hazard that a command uses unless told otherwise. */
  public BocdOptions(double usualHazard) {
    this.hazard = Units.exact(usualHazard);
  }

  @Option(
      names = "--trace",
      order = 902,
      paramLabel = "FILE.csv",
      description = "Write what was concluded at every step.")
  private @Nullable Path trace;

  /** Passes the flags on. */
  public void configure(BocdAnalysis<?> analysis) {
    analysis.model(model).sensitivity(sensitivity);
    given(cap, analysis::cap);
    given(trace, analysis::trace);
    engine.configure(analysis);
    if (hazard.equalsIgnoreCase("learn")) {
      analysis.learnHazard();
    } else {
      try {
        analysis.hazard(Double.parseDouble(hazard));
      } catch (NumberFormatException e) {
        throw new SettingException(
            "--hazard '" + hazard + "' is not understood\nGive a chance such as 0.01, or learn.");
      }
    }
  }
}
