package tripwave.cli.predict;

import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import tripwave.analysis.Predict;
import tripwave.cli.analysis.AnalysisCommand;
import tripwave.cli.analysis.BocdOptions;
import tripwave.cli.analysis.Printer;
import tripwave.cli.console.Console;
import tripwave.cli.input.CaptureOptions;
import tripwave.cli.input.Inputs;
import tripwave.cli.input.TableOptions;
import tripwave.model.SettingException;

/** {@code tripwave predict}: sense which sub-bands are busy, and predict which will be free. */
@Command(
    footer = {
      "",
      "Examples:",
      "  tripwave predict call.sigmf-meta --report call.html",
      "  tripwave predict band.csv.gz --band 430M:440M --sub-bands 32",
      "  tripwave predict --simulate --spread 1 --on verilator --verify"
    })
public final class PredictCommand extends AnalysisCommand {
  private static final double USUAL_HAZARD = 0.03;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "A capture, an rtl_power or hackrf_sweep log, or a table of 0 for idle and 1 for busy; - is standard input.")
  private @Nullable String file;

  @Mixin private SensingOptions sensing;
  @Mixin private SimulationOptions simulation;
  @Mixin private BocdOptions options = new BocdOptions(USUAL_HAZARD);

  @Mixin private CaptureOptions captureOptions;
  @Mixin private TableOptions tableOptions;

  /** For the table of commands. */
  public PredictCommand() {}

  @Override
  protected int run(Console console) {
    if (simulation.simulate == (file != null)) {
      throw new SettingException(
          "predict takes either a FILE or --simulate\n'tripwave predict --help' has examples.");
    }
    Predict predict = connected(new Predict().hints(tableOptions.hints()), new Printer(console));
    options.configure(predict);
    sensing.configure(predict);
    captureOptions.configure(predict);
    if (file == null) {
      simulation.run(predict);
    } else {
      simulation.requireNoFlags();
      predict.run(List.of(Inputs.of(console, file)));
    }
    return 0;
  }
}
