package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.rtl.core.CoreFiles;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.kld.KldCore;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

/** The KLD core as it is built for an iCE40 UltraPlus, with its delays in single-port RAM. */
class SinglePortDelayTest {
  private static final KldSizes LONG_PERIOD = new KldSizes(8, 16, 255, 65_536);
  private static final KldSizes BOTH_LINES = new KldSizes(8, 5, 6001, 20_001);

  @Test
  void onlyLongLinesUseIt() {
    assertThat(singlePortRams(LONG_PERIOD)).isEqualTo(2);
    assertThat(singlePortRams(BOTH_LINES)).isEqualTo(4);
    assertThat(singlePortRams(new KldSizes(8, 16, 255, 8192))).isZero();
  }

  @Test
  void equalsTheModelAtOddEvenAndLongestPeriods() {
    for (Stalls stalls : new Stalls[] {Stalls.NONE, new Stalls(1, 40, 20)}) {
      CoreBench.Script script = script(Simulator.VERILATOR, LONG_PERIOD);
      for (int period : new int[] {1, 2, 3, 4, 5, 1000, 32_767, 32_768, 32_769, 65_535, 65_536}) {
        // Long enough for both address counters to go round.
        add(script, LONG_PERIOD, period, 100, period == 3 || period > 65_000 ? 210_000 : 40_000);
      }
      script.run(stalls);
    }
  }

  @Test
  void readsNoUnwrittenWord() {
    CoreBench.Script script = script(Simulator.ICARUS, BOTH_LINES);
    for (int[] lengths : new int[][] {{1, 1}, {2, 2}, {3, 4}, {40, 7}, {61, 30}}) {
      add(script, BOTH_LINES, lengths[0], lengths[1], 200);
    }
    script.run(new Stalls(2, 30, 10));
  }

  private static CoreBench.Script script(Simulator simulator, KldSizes sizes) {
    return new CoreBench(simulator, new KldCore(sizes), Fabric.ULTRA_PLUS).script();
  }

  private static void add(
      CoreBench.Script script, KldSizes sizes, int period, int window, int samples) {
    Binning binning = Binning.between(sizes.maxBins(), -40, 0);
    KldCase run =
        new KldCase(
            sizes,
            new KldSettings(period, window, 1, binning, 0.5, 0.2),
            true,
            KldCase.noise(new SplittableRandom(period), samples, 50));
    run.feed(run.configure(script)).drain();
  }

  private static long singlePortRams(KldSizes sizes) {
    return CoreFiles.verilog(new KldCore(sizes), Fabric.ULTRA_PLUS, "").files().values().stream()
        .flatMap(String::lines)
        .filter(line -> line.contains("ram_style = \"huge\""))
        .count();
  }
}
