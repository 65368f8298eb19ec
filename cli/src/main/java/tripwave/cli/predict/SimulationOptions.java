package tripwave.cli.predict;

import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import tripwave.analysis.Predict;
import tripwave.model.SettingException;
import tripwave.model.predict.Environment;

/** The flags of the paper's simulated environment. */
final class SimulationOptions {
  @Option(
      names = "--simulate",
      order = 30,
      description = "Use the paper's simulated sub-band, and no file.")
  boolean simulate;

  @Option(
      names = "--pairs",
      order = 31,
      paramLabel = "N",
      description = "Simulated pairs of idle and busy intervals. Default: 800.")
  private int pairs = 800;

  @Option(
      names = "--spread",
      order = 32,
      paramLabel = "STEPS",
      description = "Their standard deviation. Default: 2.")
  private double spread = 2;

  @Option(
      names = "--shift-chance",
      order = 33,
      paramLabel = "P",
      description = "The chance, before each pair, that their means shift. Default: 0.03.")
  private double shiftChance = 0.03;

  @Option(
      names = "--seed",
      order = 34,
      paramLabel = "N",
      description = "The simulation's seed. Default: 1.")
  private long seed = 1;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  void run(Predict predict) {
    predict.simulate(new Environment(pairs, spread, shiftChance), seed);
  }

  void requireNoFlags() {
    for (String flag : List.of("--pairs", "--spread", "--shift-chance", "--seed")) {
      if (spec.commandLine().getParseResult().hasMatchedOption(flag)) {
        throw new SettingException(flag + " is for --simulate, not for a file\nLeave it out.");
      }
    }
  }
}
