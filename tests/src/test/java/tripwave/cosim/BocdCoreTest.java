package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.model.bocd.BocdResult;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.protocol.BocdRegister;
import tripwave.protocol.CoreRegister;
import tripwave.rtl.bocd.BocdCore;
import tripwave.rtl.hdl.Fabric;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

class BocdCoreTest {
  private static final BocdSizes USUAL = BocdSizes.DEFAULT;
  private static final BocdSizes LARGE = new BocdSizes(256, 6, 16, true);
  private static final BocdSizes TINY = new BocdSizes(16, 2, 8, true);
  private static final CoreBench USUAL_CORE =
      Benches.of(Simulator.VERILATOR, new BocdCore(USUAL), Fabric.LOGIC_ONLY);
  private static final CoreBench LARGE_CORE =
      Benches.of(Simulator.VERILATOR, new BocdCore(LARGE), Fabric.WITH_MULTIPLIERS);
  private static final CoreBench TINY_CORE =
      Benches.of(Simulator.ICARUS, new BocdCore(TINY), Fabric.WITH_MULTIPLIERS);
  private static final BocdSettings PLAIN =
      new BocdSettings(0.01, 1, BocdSettings.ROUNDING_NOISE, false);
  private static final BocdSettings TIMED = new BocdSettings(0.03, 1, 0.25, true);

  @ParameterizedTest
  @CsvSource({"1,0,0", "2,50,50", "3,99,0", "4,0,99"})
  void equalsTheModelThroughStallsResetsAndReconfiguration(int seed, int idle, int stall) {
    BocdCase.randomRuns(USUAL_CORE, USUAL, seed, 8, 700).run(new Stalls(seed, idle, stall));
    BocdCase.randomRuns(LARGE_CORE, LARGE, seed, 3, 700).run(new Stalls(seed, idle, stall));
  }

  @ParameterizedTest
  @CsvSource({"16,1,8,false", "17,3,11,false", "24,64,9,true", "33,128,13,false"})
  void equalsTheModelAtOddSizesWithNoXOnAnyOutput(int cap, int models, int bits, boolean timer) {
    BocdSizes sizes = new BocdSizes(cap, models, bits, timer);
    Fabric fabric = cap % 2 == 0 ? Fabric.LOGIC_ONLY : Fabric.WITH_MULTIPLIERS;
    CoreBench bench = Benches.of(Simulator.ICARUS, new BocdCore(sizes), fabric);
    BocdCase.randomRuns(bench, sizes, cap, 3, 50).run(new Stalls(cap, 20, 20));
  }

  @Test
  void lanesGiveTheSameResultsInTheSameOrderAndShareTheWork() {
    BocdSizes sizes = new BocdSizes(16, 10, 9, true);
    CoreBench four =
        Benches.of(Simulator.VERILATOR, new BocdCore(sizes, 4), Fabric.WITH_MULTIPLIERS);
    BocdCase.randomRuns(four, sizes, 12, 10, 900).run(new Stalls(12, 10, 10));
    BocdCase.randomRuns(four, sizes, 13, 6, 900).run(new Stalls(13, 0, 97));
    assertThat(clocksPerDatum(four, sizes, 8, 400))
        .isCloseTo(clocksPerDatum(TINY_CORE, TINY, 2, 20) / 4, withinPercentage(15));

    CoreBench two = Benches.of(Simulator.ICARUS, new BocdCore(TINY, 2), Fabric.WITH_MULTIPLIERS);
    BocdCase.randomRuns(two, TINY, 14, 3, 40).run(new Stalls(14, 20, 20));
  }

  @Test
  void equalsTheModelOnConstantDataAndFullScaleJumpsAtEveryLimit() {
    playCorners(USUAL_CORE, USUAL);
    playCorners(LARGE_CORE, LARGE);
  }

  @ParameterizedTest
  @CsvSource({"1,87", "2,65", "8,65"})
  void takesOneClockMoreThanItsCapWithTwoModelsOrMore(int models, int clocksEach) {
    assertThat(clocksPerDatum(USUAL_CORE, USUAL, models, 200)).isEqualTo(clocksEach);
  }

  @Test
  void keepsWithinEightClocksOfTheSmallestAndLargestCaps() {
    assertThat(clocksPerDatum(TINY_CORE, TINY, 2, 20)).isBetween(17.0, 24.0);
    assertThat(clocksPerDatum(LARGE_CORE, LARGE, 2, 20)).isEqualTo(257);
  }

  @Test
  void queuesIntervalsThatEndTogetherAndDropsNone() {
    int[] words = IntStream.range(0, 400).map(n -> -(n & 1)).toArray();
    BocdCase flicker = new BocdCase(LARGE, TIMED, words);
    assertThat(flicker.results()).hasSize(398 * LARGE.bands());
    flicker.play(LARGE_CORE.script()).run(new Stalls(5, 0, 90));
  }

  @Test
  void anIntervalBeyondFullScaleCountsAsFullScale() {
    int[] lengths = {3, 254, 255, 256, 257, 600, 1, 1};
    int[] words =
        IntStream.range(0, lengths.length)
            .flatMap(n -> IntStream.range(0, lengths[n]).map(step -> n & 1))
            .toArray();
    BocdCase run = new BocdCase(TINY, TIMED, words);
    assertThat(run.results())
        .extracting(BocdResult::datum)
        .containsExactly(254, 255, 255, 255, 255, 1);
    run.play(TINY_CORE.script()).run(Stalls.NONE);
  }

  @Test
  void countsItemsThatNameNoModelAndLeavesThemOut() {
    playStrays(USUAL_CORE, USUAL);
    playStrays(LARGE_CORE, LARGE);
    playStrays(TINY_CORE, TINY);
  }

  @Test
  void theCountOfStraysUsesEveryBitAndWraps() {
    CoreBench.Script script = USUAL_CORE.script();
    int count = 0;
    for (int target : new int[] {0x5555, 0xAAAA, 0xFFFF, 0x1_0002}) {
      script.items(IntStream.range(count, target).map(n -> -1).toArray(), false).drain();
      script.read(BocdRegister.STRAYS, target & 0xFFFF);
      count = target;
    }
    script.reset().read(BocdRegister.STRAYS, 0).run(Stalls.NONE);
  }

  @Test
  void everyRegisterStartsAtItsDefaultAndKeepsWhatIsWritten() {
    USUAL_CORE.script().registers().run(new Stalls(9, 30, 30));
    TINY_CORE.script().registers().run(new Stalls(9, 30, 30));
  }

  @Test
  void aWriteToAnySettingMakesEveryModelForget() {
    int[] items = BocdCase.data(USUAL, new SplittableRandom(10), 40, n -> n % USUAL.models());
    int[] expected = new BocdCase(USUAL, PLAIN, items).expected();
    CoreBench.Script script = USUAL_CORE.script().items(items, false).expect(expected).drain();
    script.write(BocdRegister.HAZARD, -PLAIN.logBirth());
    script.items(items, false).expect(expected).drain();
    script.write(BocdRegister.SENSITIVITY, PLAIN.logGrowth() & 0x1_FFFF);
    script.items(items, false).expect(expected).drain();
    script.write(BocdRegister.NOISE_FLOOR, 1);
    script.items(items, false).expect(expected).run(Stalls.NONE);
  }

  @Test
  void theAlarmPinIsHighFromAChangeUntilItsRunReachesTheCap() {
    playAlarm(USUAL_CORE, USUAL);
    playAlarm(TINY_CORE, TINY);
  }

  @Test
  void isBusyUntilItsLastResultIsOut() {
    BocdCase one = new BocdCase(USUAL, PLAIN, new int[] {7});
    one.play(USUAL_CORE.script())
        .read(CoreRegister.BUSY, 1)
        .read(CoreRegister.BUSY, 0)
        .run(Stalls.NONE);
  }

  @Test
  void worksFromResetWithNoRegisterWritten() {
    int[] items = BocdCase.data(USUAL, new SplittableRandom(7), 300, n -> n % 3);
    USUAL_CORE
        .script()
        .read(BocdRegister.CAP, 64)
        .read(BocdRegister.MODELS, 8)
        .read(BocdRegister.DATA_BITS, 16)
        .read(BocdRegister.BANDS, 0)
        .items(items, false)
        .expect(new BocdCase(USUAL, PLAIN, items).expected())
        .run(Stalls.NONE);
  }

  private static void playStrays(CoreBench bench, BocdSizes sizes) {
    int last = (sizes.models() - 1) << 16;
    BocdCase kept = new BocdCase(sizes, PLAIN, new int[] {last | 7, last | 9});
    int[] strays = IntStream.range(19, 32).map(bit -> 1 << bit | 8).toArray();
    kept.configure(bench.script())
        .items(new int[] {sizes.models() << 16, last | 7}, false)
        .items(strays, false)
        .items(new int[] {-1, last | 9}, false)
        .expect(kept.expected())
        .drain()
        .read(BocdRegister.STRAYS, strays.length + 2)
        .write(BocdRegister.NOISE_FLOOR, 1)
        .read(BocdRegister.STRAYS, 0)
        .run(new Stalls(6, 30, 30));
  }

  /** Looks at the pin after every datum of a series with one step, which is past the cap. */
  private static void playAlarm(CoreBench bench, BocdSizes sizes) {
    int step = sizes.cap() + 4;
    int[] items = IntStream.range(0, 2 * step).map(n -> n < step ? 10 : 200).toArray();
    int[] words = new BocdCase(sizes, PLAIN, items).expected();
    CoreBench.Script script = bench.script().drain().alarm(false);
    for (int n = 0; n < items.length; n++) {
      script
          .items(new int[] {items[n]}, false)
          .expect(Arrays.copyOfRange(words, 4 * n, 4 * n + 4))
          .drain()
          .alarm(n >= step && n < step + sizes.cap() - 1);
    }
    script.run(new Stalls(11, 30, 30));
  }

  private static void playCorners(CoreBench bench, BocdSizes sizes) {
    int cap = sizes.cap();
    int top = sizes.maxDatum();
    // Zeros, full scale, the two in turn, which gives the largest spread, and zeros again.
    int[] items =
        IntStream.range(0, 7 * cap)
            .map(n -> n < 2 * cap || n >= 6 * cap ? 0 : n < 4 * cap ? top : n % 2 * top)
            .toArray();
    CoreBench.Script script = bench.script();
    for (int corner = 0; corner < 8; corner++) {
      BocdSettings settings =
          new BocdSettings(
              (corner & 1) == 0 ? 1e-9 : 0.5,
              (corner & 2) == 0 ? 1e-4 : 1e4,
              ((corner & 4) == 0 ? 1 : sizes.maxFloorTwelfths()) / 12.0,
              false);
      new BocdCase(sizes, settings, items).play(script).drain();
    }
    script.run(Stalls.NONE);
  }

  /** Takes the difference of two runs, which leaves out the items that buffers absorb. */
  private static double clocksPerDatum(CoreBench bench, BocdSizes sizes, int models, int count) {
    List<Integer> clocks = new ArrayList<>();
    CoreBench.Script script = bench.script();
    int absorbed = sizes.timer() ? 320 : 10;
    for (int length : new int[] {absorbed, absorbed + count}) {
      int[] items = BocdCase.data(sizes, new SplittableRandom(8), length, n -> n % models);
      new BocdCase(sizes, PLAIN, items).play(script).drain(clocks::add);
    }
    script.run(Stalls.NONE);
    return (clocks.get(1) - clocks.get(0)) / (double) count;
  }
}
