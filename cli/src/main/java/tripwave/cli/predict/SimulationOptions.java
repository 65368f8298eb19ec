package tripwave.cli.predict;

import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Option;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.report.Axis;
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

  Source source() {
    return new Simulated(new Environment(pairs, spread, shiftChance), seed);
  }

  private record Simulated(Environment environment, long seed) implements Source {
    @Override
    public String name() {
      return "simulation (%s, spread %s, shift chance %s, seed %s)"
          .formatted(
              Units.count(environment.pairs(), "pair"),
              Units.exact(environment.spread()),
              Units.exact(environment.shiftChance()),
              seed);
    }

    @Override
    public List<Band> bands() {
      return List.of(new Band("simulated", null));
    }

    @Override
    public Timing timing() {
      return new Timing("step", 1, Double.NaN);
    }

    @Override
    public boolean isBinary() {
      return true;
    }

    @Override
    public void read(Consumer<double[]> rows) {
      double[][] states = {{0}, {1}};
      environment.run(seed, state -> rows.accept(states[(int) state]));
    }

    @Override
    public Axis axis() {
      return Axis.rows();
    }
  }
}
