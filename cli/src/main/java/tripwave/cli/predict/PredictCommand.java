package tripwave.cli.predict;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import tripwave.cli.console.Console;
import tripwave.cli.console.Progress;
import tripwave.cli.console.Subcommand;
import tripwave.cli.engine.BocdOptions;
import tripwave.cli.engine.BocdOutputs;
import tripwave.cli.input.CaptureOptions;
import tripwave.cli.input.Inputs;
import tripwave.cli.input.TableOptions;
import tripwave.io.Input;
import tripwave.io.capture.Capture;
import tripwave.io.sweep.SweepLog;
import tripwave.io.table.Table;
import tripwave.model.predict.PredictSettings;

/** {@code tripwave predict}: sense which sub-bands are busy, and predict which will be free. */
@Command(
    footer = {
      "",
      "Examples:",
      "  tripwave predict call.sigmf-meta --report call.html",
      "  tripwave predict band.csv.gz --band 430M:440M --sub-bands 32",
      "  tripwave predict --simulate --spread 1 --on verilator --verify"
    })
public final class PredictCommand extends Subcommand {
  private static final double USUAL_HAZARD = 0.03;

  private enum Kind {
    CAPTURE("a capture", "--sub-bands", "--step", "--threshold"),
    SWEEP_LOG("a sweep log", "--sub-bands", "--band", "--threshold"),
    TABLE("a table", "--columns", "--threshold"),
    SIMULATION("--simulate", "--pairs", "--spread", "--shift-chance", "--seed");

    final String noun;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    final List<String> flags;

    Kind(String noun, String... flags) {
      this.noun = noun;
      this.flags = List.of(flags);
    }
  }

  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..1",
      description =
          "A capture, an rtl_power or hackrf_sweep log, or a table of 0 for idle and 1 for busy; - is standard input.")
  private @Nullable String file;

  @Mixin private SensingOptions sensing;
  @Mixin private SimulationOptions simulation;
  @Mixin private BocdOptions options = new BocdOptions(USUAL_HAZARD);
  @Mixin private BocdOutputs outputs;
  @Mixin private CaptureOptions captureOptions;
  @Mixin private TableOptions tableOptions;

  private List<Path> inputs = List.of();

  /** For the table of commands. */
  public PredictCommand() {}

  @Override
  protected int run(Console console) {
    options.check();
    PredictSettings.requireAlpha(sensing.alpha);
    try (Source source = open(console);
        Prediction prediction = new Prediction(source, sensing, options);
        Trace trace = outputs.trace().map(path -> new Trace(path, inputs, source)).orElse(null);
        Progress progress = console.progress("predict", source.length(), "steps")) {
      Optional<PredictReport> report =
          outputs.report().map(unused -> new PredictReport(prediction));
      report.ifPresent(prediction::observe);
      if (trace != null) {
        prediction.observe(trace);
      }
      source.read(
          levels -> {
            prediction.accept(levels);
            report.ifPresent(page -> page.levels(levels));
            progress.update(prediction.steps());
          });
      try {
        prediction.finish();
      } finally {
        // A warning about the input may explain why it is too short.
        Inputs.warn(console, prediction.warnings());
      }

      Findings findings = new Findings(prediction);
      if (trace != null) {
        trace.commit();
      }
      report.ifPresent(
          page -> page.of(findings).write(outputs.report().orElseThrow(), console.repeatCommand()));
      findings.print(console);
    }
    return 0;
  }

  private Source open(Console console) {
    if (simulation.simulate == (file != null)) {
      throw new IllegalArgumentException(
          "predict takes either a FILE or --simulate\n'tripwave predict --help' has examples.");
    }
    if (file == null) {
      admit(Kind.SIMULATION, List.of());
      return simulation.source();
    }
    Input input = Inputs.of(console, file);
    return switch (tableOptions.kindOf(input, captureOptions)) {
      case CAPTURE -> {
        Capture capture = captureOptions.open(input);
        admit(Kind.CAPTURE, capture.files());
        yield new CaptureSource(console, capture, sensing);
      }
      case SWEEP_LOG -> {
        admit(Kind.SWEEP_LOG, input.files());
        yield new SweepSource(console, SweepLog.open(input, tableOptions.hints()), sensing);
      }
      case TABLE -> {
        admit(Kind.TABLE, input.files());
        yield new TableSource(console, Table.open(input, tableOptions.hints()), sensing);
      }
    };
  }

  /** Refuses flags that are for other kinds of input, and outputs that would replace this one. */
  private void admit(Kind kind, List<Path> files) {
    for (Kind other : Kind.values()) {
      for (String flag : other.flags) {
        if (!kind.flags.contains(flag)
            && spec.commandLine().getParseResult().hasMatchedOption(flag)) {
          throw new IllegalArgumentException(
              flag + " is for " + other.noun + ", not for " + kind.noun + "\nLeave it out.");
        }
      }
    }
    outputs.check(files);
    inputs = files;
  }
}
