package tripwave.experiments;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import tripwave.cosim.BocdCase;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.ica.IcaSizes;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.bocd.BocdCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.ica.IcaCore;
import tripwave.rtl.kld.KldCore;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

/** Counts each core's clocks per input in Verilator, as the extra clocks of a longer run. */
public final class Clocks {
  private static final int SHORT_RUN = 1000;
  private static final int LONG_RUN = 11_000;

  private Clocks() {}

  public static void main(String[] args) {
    System.out.println("| Core | Clocks for each input | Baseline |\n|---|---|---|");
    samples("KLD", new KldCore(KldSizes.DEFAULT), "8, in the paper");
    samples("KLD, 4 lanes", new KldCore(new KldSizes(12, 16, 1023, 65_536), 4), "1, with one lane");
    samples("ICA", new IcaCore(IcaSizes.DEFAULT), "");
    data("BOCD, cap 64, two models in turn", 2);
    data("BOCD, cap 64, one model", 1);
  }

  private static void samples(String name, Core core, String baseline) {
    BiConsumer<CoreBench.Script, Integer> feed =
        (script, count) -> script.drain().items(new Random(1).ints(count).toArray(), false);
    row(name, core, feed, baseline);
  }

  private static void data(String name, int models) {
    BocdSizes sizes = BocdSizes.DEFAULT;
    BocdSettings settings = new BocdSettings(0.01, 1, 1, false);
    BiConsumer<CoreBench.Script, Integer> feed =
        (script, count) -> {
          int[] items = BocdCase.data(sizes, new SplittableRandom(1), count, n -> n % models);
          new BocdCase(sizes, settings, items).play(script);
        };
    row(name, new BocdCore(sizes), feed, "64 run lengths to weigh");
  }

  private static void row(
      String name, Core core, BiConsumer<CoreBench.Script, Integer> feed, String baseline) {
    List<Integer> clocks = new ArrayList<>();
    CoreBench.Script script =
        new CoreBench(Simulator.VERILATOR, core, Fabric.WITH_MULTIPLIERS).script();
    for (int count : List.of(SHORT_RUN, LONG_RUN)) {
      feed.accept(script, count);
      script.drain(clocks::add);
    }
    script.run(Stalls.NONE);
    double each = (clocks.get(1) - clocks.get(0)) / (double) (LONG_RUN - SHORT_RUN);
    System.out.printf(Locale.ROOT, "| %s | %.2f | %s |%n", name, each, baseline);
  }
}
