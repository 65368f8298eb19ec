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
import tripwave.model.fft.FftSizes;
import tripwave.model.ica.IcaSizes;
import tripwave.model.kld.KldSizes;
import tripwave.rtl.bocd.BocdCore;
import tripwave.rtl.core.Core;
import tripwave.rtl.fft.FftCore;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.ica.IcaCore;
import tripwave.rtl.kld.KldCore;
import tripwave.rtl.monitor.MonitorCore;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

/** Counts each core's clocks per input in Verilator, as the extra clocks of a longer run. */
public final class Clocks {
  private static final int SHORT_RUN = 4096;
  private static final int LONG_RUN = 16_384;

  private Clocks() {}

  public static void main(String[] args) {
    System.out.println("| Core | Clocks for each input | Baseline |\n|---|---|---|");
    samples("KLD", new KldCore(KldSizes.DEFAULT), "8, in the paper");
    for (int lanes : new int[] {4, 16}) {
      Core wide = new KldCore(new KldSizes(12, 16, 1023, 65_536), lanes);
      samples("KLD, " + lanes + " lanes", wide, "1, with one lane");
    }
    samples("FFT of 1,024 points", new FftCore(FftSizes.of(1024, 12)), "");
    samples("Monitor", new MonitorCore(KldSizes.DEFAULT), "");
    samples("ICA", new IcaCore(IcaSizes.DEFAULT), "");
    data("BOCD, cap 64, one model", BocdSizes.DEFAULT, 1, 1);
    data("BOCD, cap 64, two models in turn", BocdSizes.DEFAULT, 2, 1);
    data("BOCD, cap 64, 32 models in 8 lanes", new BocdSizes(64, 32, 16, false), 32, 8);
  }

  private static void samples(String name, Core core, String baseline) {
    BiConsumer<CoreBench.Script, Integer> feed =
        (script, count) ->
            script.drain().items(new Random(1).ints(count).toArray(), false).check(results -> {});
    row(name, core, feed, baseline);
  }

  private static void data(String name, BocdSizes sizes, int models, int lanes) {
    BocdSettings settings = new BocdSettings(0.01, 1, 1, false);
    BiConsumer<CoreBench.Script, Integer> feed =
        (script, count) -> {
          int[] items = BocdCase.data(sizes, new SplittableRandom(1), count, n -> n % models);
          new BocdCase(sizes, settings, items).play(script);
        };
    row(name, new BocdCore(sizes, lanes), feed, "64 run lengths to weigh");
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
    System.out.printf(Locale.ROOT, "| %s | %.3f | %s |%n", name, each, baseline);
  }
}
