package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.protocol.CoreRegister;
import tripwave.protocol.KldRegister;
import tripwave.protocol.KldResult;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.kld.KldCore;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

class KldCoreTest {
  private static final KldSizes SMALL = new KldSizes(12, 16, 255, 16_384);
  private static final CoreBench DEFAULT_CORE =
      Benches.of(Simulator.VERILATOR, new KldCore(KldSizes.DEFAULT), Fabric.WITH_MULTIPLIERS);
  private static final CoreBench SMALL_CORE =
      Benches.of(Simulator.VERILATOR, new KldCore(SMALL), Fabric.LOGIC_ONLY);

  @ParameterizedTest
  @CsvSource({"1,0,0", "2,50,0", "3,0,50", "4,50,50", "5,10,90", "6,90,10"})
  void equalsTheModelThroughStallsResetsAndReconfiguration(int seed, int idle, int stall) {
    randomRuns(SMALL_CORE, SMALL, 1, new Stalls(seed, idle, stall), 20, 3000);
    randomRuns(DEFAULT_CORE, KldSizes.DEFAULT, 1, new Stalls(seed, idle, stall), 6, 12_000);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 4, 5, 7, 9})
  void equalsTheModelAtRandomSizesWithNoXOnAnyOutput(int seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int bins = seed == 1 ? 64 : random.nextInt(4, 24);
    KldSizes sizes =
        new KldSizes(
            7 + seed,
            bins,
            seed == 2 ? 2 : random.nextInt(2, 70),
            seed == 2 ? 2 : random.nextInt(2, 100));
    Fabric fabric = seed % 2 == 0 ? Fabric.LOGIC_ONLY : Fabric.WITH_MULTIPLIERS;
    CoreBench bench = Benches.of(Simulator.ICARUS, new KldCore(sizes), fabric);
    randomRuns(bench, sizes, 1, new Stalls(seed, random.nextInt(30), random.nextInt(50)), 3, 300);
  }

  @ParameterizedTest
  @CsvSource({
    "2,8,5,3,2",
    "4,8,4,2,3",
    "2,11,7,40,33",
    "4,9,4,17,61",
    "8,10,4,20,45",
    "16,10,4,40,70"
  })
  void severalLanesEqualTheModelWithNoXOnAnyOutput(
      int lanes, int bits, int bins, int window, int period) {
    KldSizes sizes = new KldSizes(bits, bins, window, period);
    Fabric fabric = bits == 8 ? Fabric.LOGIC_ONLY : Fabric.WITH_MULTIPLIERS;
    CoreBench bench = Benches.of(Simulator.ICARUS, new KldCore(sizes, lanes), fabric);
    randomRuns(bench, sizes, lanes, new Stalls(window, 20, 20), 4, 200);
  }

  @ParameterizedTest
  @ValueSource(ints = {4, 16})
  void lanesEqualTheModelAndTakeAnItemOnEveryClock(int lanes) {
    KldSizes sizes = new KldSizes(12, 16, 1023, 65_536);
    CoreBench bench =
        Benches.of(Simulator.VERILATOR, new KldCore(sizes, lanes), Fabric.WITH_MULTIPLIERS);
    randomRuns(bench, sizes, lanes, new Stalls(11, 30, 30), 40, 6000);

    KldSettings settings = new KldSettings(38_401, 1022, 1, Binning.between(16, -60, 0), 0.2, 0.1);
    KldCase run =
        new KldCase(sizes, settings, true, KldCase.noise(new SplittableRandom(9), 100_000, 3000))
            .withLanes(lanes);
    run.feed(run.configure(bench.script()))
        .drain(clocks -> assertThat(clocks).isEqualTo(100_000 / lanes))
        .run(Stalls.NONE);
  }

  @Test
  void aSumThatEqualsTheThresholdStartsNoEventAndOneThatEqualsTheReleaseEndsIt() {
    Binning binning = Binning.between(16, -66, 3);
    short[] iq = KldCase.noise(new SplittableRandom(1), 1500, 60);
    KldSettings unreached = new KldSettings(20, 6, 1, binning, 100, 0);
    int[] sums =
        new KldCase(SMALL, unreached, true, iq)
            .results().stream()
                .mapToInt(result -> (int) KldResult.SUM.signedOf(result, 0))
                .filter(sum -> sum > 0)
                .distinct()
                .sorted()
                .toArray();
    CoreBench.Script script = SMALL_CORE.script();
    for (int tenths = 2; tenths <= 10; tenths++) {
      int at = (sums.length - 1) * tenths / 10;
      double threshold = (unreached.bitsOf(sums[at]) + unreached.bitsOf(sums[at] + 1)) / 2;
      double release = (unreached.bitsOf(sums[at / 2]) + unreached.bitsOf(sums[at / 2] + 1)) / 2;
      KldCase met =
          new KldCase(SMALL, new KldSettings(20, 6, 1, binning, threshold, release), true, iq);
      met.feed(met.configure(script)).drain();
    }
    script.run(Stalls.NONE);
  }

  @Test
  void equalsTheModelAtTheCorners() {
    CoreBench.Script script = SMALL_CORE.script();
    Binning binning = Binning.between(16, -66, 3);
    short[] silence = new short[2 * 1200];
    short[] fullScale = new short[2 * 1200];
    Arrays.fill(fullScale, Short.MIN_VALUE);
    // Whole windows in opposite end bins give the largest sum that there is.
    short[] step = silence.clone();
    Arrays.fill(step, 2 * 600, step.length, Short.MIN_VALUE);
    for (int[] lengths : new int[][] {{255, 255}, {1, 1}, {2, 1}, {1, 255}, {300, 255}, {7, 7}}) {
      KldCase corner =
          new KldCase(
              SMALL, new KldSettings(lengths[0], lengths[1], 1, binning, 0.1, 0), true, silence);
      for (short[] iq : List.of(silence, fullScale, step)) {
        corner.withSamples(iq).feed(corner.configure(script)).drain();
      }
      assertThat(corner.withSamples(fullScale).results())
          .isNotEmpty()
          .allMatch(result -> result[0] == 0);
    }
    script.run(new Stalls(7, 5, 5));
  }

  @Test
  void holdsItsLongestPeriodAndWindowAndDecimation() {
    SplittableRandom random = new SplittableRandom(8);
    Binning binning = Binning.between(16, -60, 0);
    KldCase longest =
        new KldCase(
            KldSizes.DEFAULT,
            new KldSettings(65_536, 4096, 1, binning, 0.5, 0.2),
            true,
            KldCase.noise(random, 150_000, 9000));
    KldCase sparsest =
        new KldCase(
            KldSizes.DEFAULT,
            new KldSettings(1, 1, 65_535, binning, 0.01, 0),
            true,
            KldCase.noise(random, 300_000, 9000));
    CoreBench.Script script = longest.feed(longest.configure(DEFAULT_CORE.script())).drain();
    sparsest.feed(sparsest.configure(script)).run(Stalls.NONE);
  }

  @Test
  void takesOneSampleOnEveryClockWithItsTraceOn() {
    KldSettings settings = new KldSettings(38_400, 1024, 1, Binning.between(16, -60, 0), 0.2, 0.1);
    KldCase run =
        new KldCase(
            KldSizes.DEFAULT,
            settings,
            true,
            KldCase.noise(new SplittableRandom(9), 100_000, 3000));
    run.feed(run.configure(DEFAULT_CORE.script()))
        .drain(clocks -> assertThat(clocks).isEqualTo(100_000))
        .run(Stalls.NONE);
  }

  @Test
  void registersHoldTheirSizesAndDefaultsAndWhatIsWritten() {
    DEFAULT_CORE
        .script()
        .read(CoreRegister.CORE, 'k' | 'l' << 8 | 'd' << 16)
        .read(KldRegister.MAX_WINDOW, 4096)
        .read(KldRegister.MAX_PERIOD, 65_536)
        .read(KldRegister.TOP_BIN, 15)
        .read(KldRegister.WINDOW, 1024)
        .write(KldRegister.WINDOW, 77)
        .write(KldRegister.MAX_WINDOW, 5)
        .read(KldRegister.WINDOW, 77)
        .read(KldRegister.MAX_WINDOW, 4096)
        .read(CoreRegister.BUSY, 0)
        .reset()
        .read(KldRegister.WINDOW, 1024)
        .run(new Stalls(10, 30, 30));
  }

  @Test
  void everyRegisterStartsAtItsDefaultAndKeepsWhatIsWritten() {
    SMALL_CORE.script().registers().run(new Stalls(12, 30, 30));
  }

  /** Each run starts while the one before may still be in the pipeline. */
  private static void randomRuns(
      CoreBench bench, KldSizes sizes, int lanes, Stalls stalls, int runs, int samples) {
    SplittableRandom random = new SplittableRandom(stalls.seed());
    CoreBench.Script script = bench.script();
    long edges = 0;
    for (int n = 0; n < runs; n++) {
      KldCase run = KldCase.random(sizes, random, samples).withLanes(lanes);
      edges += run.results().stream().filter(result -> result[0] < 0).count();
      run.feed(run.configure(script));
      switch (n == runs - 1 ? 0 : random.nextInt(4)) {
        case 0, 1 -> run.readStatus(script.drain());
        case 2 -> script.mayBeCut();
        default -> script.mayBeCut().reset();
      }
    }
    script.run(stalls);
    assertThat(edges).as("event edges exercised").isPositive();
  }
}
