package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.model.ica.IcaMemory;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaSettings;
import tripwave.model.ica.IcaSettings.Source;
import tripwave.model.ica.IcaSizes;
import tripwave.model.level.Binning;
import tripwave.protocol.CoreRegister;
import tripwave.protocol.IcaRegister;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.ica.IcaCore;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

class IcaCoreTest {
  private static final IcaSizes SIZES = IcaSizes.DEFAULT;
  private static final CoreBench CORE =
      Benches.of(Simulator.VERILATOR, new IcaCore(SIZES), Fabric.LOGIC_ONLY);

  /** Word w falls in bin w / 32. */
  private static final Binning EVEN = new Binning(64, 0, 128);

  private static final int ALARM_AND_ENDS = 0x5000_0000;

  @ParameterizedTest
  @CsvSource({"1,0,0", "2,50,0", "3,0,50", "4,50,50", "5,10,90", "6,90,10"})
  void equalsTheModelThroughStallsResetsAndReconfiguration(int seed, int idle, int stall) {
    CoreBench.Script script = CORE.script();
    List<IcaCase> cases = IcaCase.addRandomRuns(script, SIZES, seed, 20, 3000);
    script.run(new Stalls(seed, idle, stall));
    assertThat(cases).anyMatch(run -> run.settings().rule().memory() == IcaMemory.FORGETTING);
    assertThat(cases.stream().flatMap(run -> run.results().stream()))
        .as("a run that meets a frame's end")
        .anyMatch(result -> (result[0] & ALARM_AND_ENDS) == ALARM_AND_ENDS);
  }

  /** With 8 or 9 bits, even an endless memory is halved again and again. */
  @ParameterizedTest
  @CsvSource({"1,8,8,8,3", "2,11,13,9,3", "3,16,24,17,3", "4,12,1024,12,1"})
  void equalsTheModelAtOtherSizesWithNoXOnAnyOutput(
      int seed, int sampleBits, int bins, int countBits, int runs) {
    IcaSizes sizes = new IcaSizes(sampleBits, bins, countBits);
    Fabric fabric = seed == 1 ? Fabric.LOGIC_ONLY : Fabric.WITH_MULTIPLIERS;
    CoreBench.Script script = Benches.of(Simulator.ICARUS, new IcaCore(sizes), fabric).script();
    IcaCase.addRandomRuns(script, sizes, seed, runs, 500);
    script.run(new Stalls(seed, 20, 30));
  }

  @Test
  void takesOneEventOnEveryClockWhenAllHitOneBin() {
    IcaCase run = words(new IcaRule(1, 3, IcaMemory.ENDLESS, 6), List.of(), new short[100_000]);
    CoreBench.Script script = run.feed(run.configure(CORE.script()));
    script
        .drain(clocks -> assertThat(clocks).isEqualTo(100_000))
        .write(IcaRegister.BIN, 0)
        .read(IcaRegister.COUNT, 100_000)
        .run(Stalls.NONE);
  }

  @Test
  void frozenCountsJustBelowTheSpanNeverPauseTheInput() {
    IcaCase run = words(IcaRule.frozen(1, 1), inBinZero((1 << 29) - 1), new short[1000]);
    run.feed(run.configure(CORE.script()))
        .drain(clocks -> assertThat(clocks).isEqualTo(1000))
        .run(Stalls.NONE);
  }

  @Test
  void anEndlessCountIsHalvedBeforeItCanWrapAndThePauseIsBrief() {
    IcaRule endless = new IcaRule(1, 1, IcaMemory.ENDLESS, 6);
    IcaCase run = words(endless, inBinZero((1 << 29) - 300), new short[1000]);
    run.feed(run.configure(CORE.script()))
        .drain(clocks -> assertThat(clocks - 1000).isBetween(64, 64 + 100))
        .read(IcaRegister.TOTAL, (1 << 28) + 700)
        .run(Stalls.NONE);
  }

  @Test
  void aResetPausesTheInputBriefly() {
    CORE.script()
        .items(new int[1], false)
        .drain(clocks -> assertThat(clocks).isBetween(64, 64 + 100))
        .run(Stalls.NONE);
  }

  @Test
  void addingPastTheSpanHalvesUntilTheTotalIsBelowIt() {
    CORE.script()
        .write(IcaRegister.MEMORY, 2)
        .write(IcaRegister.SPAN_BITS, 8)
        .write(IcaRegister.BIN, 63)
        .write(IcaRegister.ADD, 101)
        .write(IcaRegister.BIN, 0)
        .write(IcaRegister.ADD, 1500)
        .read(IcaRegister.TOTAL, 187 + 12)
        .write(IcaRegister.BIN, 63)
        .read(IcaRegister.COUNT, 12)
        .run(new Stalls(7, 0, 0));
  }

  @Test
  void theLongestRunLengthHoldsThroughALongerRun() {
    short[] words = new short[2000];
    Arrays.fill(words, 100, 355, (short) 2047);
    Arrays.fill(words, 400, 1900, (short) 2047);
    IcaCase run = words(IcaRule.frozen(5, 256), inBinZero(1000), words);
    assertThat(run.results().stream().filter(result -> result[0] < 0).map(result -> result[1]))
        .containsExactly(655, 1900);
    run.feed(run.configure(CORE.script())).run(new Stalls(8, 20, 20));
  }

  @Test
  void readingCountsInMidStreamDisturbsNothing() {
    SplittableRandom random = new SplittableRandom(9);
    short[] words = new short[600];
    for (int n = 0; n < words.length; n++) {
      words[n] = (short) random.nextInt(200);
    }
    IcaCase run = words(new IcaRule(3, 2, IcaMemory.FORGETTING, 7), List.of(), words);
    CoreBench.Script script = run.configure(CORE.script());
    for (int n = 0; n < words.length; n += 3) {
      script.items(new int[] {words[n], words[n + 1], words[n + 2]}, false);
      run.results().subList(n, n + 3).forEach(script::expect);
      script.write(IcaRegister.BIN, n % 7);
    }
    run.readBack(script).run(Stalls.NONE);
  }

  @Test
  void registersHoldTheirSizesAndDefaultsAndARestartEmptiesTheCounts() {
    CORE.script()
        .read(CoreRegister.CORE, 'i' | 'c' << 8 | 'a' << 16)
        .read(IcaRegister.MAX_BINS, 64)
        .read(IcaRegister.COUNT_BITS, 30)
        .read(IcaRegister.TOP_BIN, 63)
        .read(IcaRegister.THRESHOLD, 8191)
        .write(IcaRegister.BIN, 5)
        .write(IcaRegister.ADD, 77)
        .write(IcaRegister.RUN_LENGTH, 9)
        .read(IcaRegister.COUNT, 77)
        .read(IcaRegister.TOTAL, 77)
        .write(IcaRegister.TRAINING, 4)
        .write(IcaRegister.BIN, 5)
        .read(IcaRegister.COUNT, 0)
        .read(IcaRegister.TOTAL, 0)
        .read(CoreRegister.BUSY, 0)
        .reset()
        .read(IcaRegister.RUN_LENGTH, 3)
        .run(new Stalls(10, 30, 30));
  }

  @Test
  void everyRegisterStartsAtItsDefaultAndKeepsWhatIsWritten() {
    CORE.script().registers().run(new Stalls(12, 30, 30));
  }

  @Test
  void noRegisterReadsAsX() {
    IcaSizes sizes = new IcaSizes(8, 8, 8);
    CoreBench.Script script =
        Benches.of(Simulator.ICARUS, new IcaCore(sizes), Fabric.LOGIC_ONLY).script();
    script.registers().run(new Stalls(13, 30, 30));
  }

  /** Random runs stay small, and would leave the high bits of counts and information at 0. */
  @Test
  void equalsTheModelWithCountsOfEveryMagnitudeAndEverySpan() {
    SplittableRandom random = new SplittableRandom(14);
    CoreBench.Script script = CORE.script();
    for (int bits = IcaRule.MIN_SPAN_BITS; bits <= SIZES.maxSpanBits(); bits++) {
      Long[] counts = new Long[EVEN.bins()];
      long left = (1L << bits) - 50;
      for (int bin = counts.length - 1; bin > 0; bin--) {
        counts[bin] = random.nextLong(1 + (left >> random.nextInt(2, bits)));
        left -= counts[bin];
      }
      counts[0] = left;
      short[] words = new short[400];
      for (int n = 0; n < words.length; n++) {
        words[n] = (short) random.nextInt(IcaSettings.WORDS);
      }
      IcaRule rule = new IcaRule(random.nextDouble(bits), 1, IcaMemory.FORGETTING, bits);
      IcaCase run = words(rule, List.of(counts), words);
      run.readBack(run.feed(run.configure(script)).drain());
    }
    script.run(new Stalls(14, 10, 10));
  }

  @Test
  void theStatusShowsEveryBitOfAnOpenAlarmAndOfTheCounts() {
    CoreBench.Script script = CORE.script();
    for (long count : new long[] {0x1555_5555, 0x0AAA_AAAA, 0x1FFF_FFFF, 0x0002_D000}) {
      IcaCase run = words(IcaRule.frozen(1, 2), inBinZero(count), new short[] {0, 99, 99, 99});
      run.readBack(run.feed(run.configure(script)).drain()).alarm(true);
      script.write(IcaRegister.TRAINING, 0).alarm(false).read(IcaRegister.ALARM, 0);
    }
    script.run(new Stalls(15, 10, 10));
  }

  @Test
  void aLongTrainingEndsOnTimeAndNoSooner() {
    IcaRule rule = IcaRule.frozen(1, 1);
    CoreBench.Script script = CORE.script();
    for (int training : new int[] {70_000, 1 << 17, 1 << 23, 1 << 28, (1 << 29) - 1}) {
      IcaSettings settings = new IcaSettings(Source.WORDS, EVEN, training, rule);
      short[] words = new short[training == 70_000 ? 70_010 : 100];
      IcaCase run = new IcaCase(SIZES, settings, true, List.of(), List.of(words));
      run.readBack(run.feed(run.configure(script)).drain());
    }
    script.run(Stalls.NONE);
  }

  @Test
  void equalsTheModelAtTheCornersOfItsSamples() {
    SplittableRandom random = new SplittableRandom(16);
    short[] iq = new short[2 * 20_000];
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (short) ((short) random.nextInt() >> (n / 2 % 16));
    }
    Arrays.fill(iq, 0, 8, Short.MIN_VALUE);
    Arrays.fill(iq, 8, 16, Short.MAX_VALUE);
    CoreBench.Script script = CORE.script();
    for (Binning binning :
        List.of(
            EVEN,
            new Binning(64, 0, 4095),
            new Binning(64, 1985, 4095),
            new Binning(64, 1023, 2731))) {
      IcaRule rule = new IcaRule(6, 2, IcaMemory.ENDLESS, 6);
      IcaSettings settings = new IcaSettings(Source.SAMPLES, binning, 0, rule);
      IcaCase run = new IcaCase(SIZES, settings, true, List.of(), List.of(iq));
      run.feed(run.configure(script)).drain();
    }
    script.run(Stalls.NONE);
  }

  @Test
  void liveRegistersTakeEffectWithoutARestart() {
    IcaCase run = words(IcaRule.frozen(20, 3), inBinZero(1000), new short[] {99, 99, 99});
    int information = run.results().get(0)[0];
    run.feed(run.configure(CORE.script()))
        .drain()
        .write(IcaRegister.TRACE, 0)
        .write(IcaRegister.RUN_LENGTH, 1)
        .write(IcaRegister.THRESHOLD, information)
        .items(new int[] {99}, false)
        .drain()
        .alarm(false)
        .write(IcaRegister.THRESHOLD, information - 1)
        .items(new int[] {99}, false)
        .expect(new int[] {0xB000_0000 | information, 4})
        .drain()
        .alarm(true)
        .run(new Stalls(17, 10, 10));
  }

  private static List<Long> inBinZero(long count) {
    Long[] counts = new Long[EVEN.bins()];
    Arrays.setAll(counts, bin -> bin == 0 ? count : 0L);
    return List.of(counts);
  }

  private static IcaCase words(IcaRule rule, List<Long> loaded, short[] words) {
    return new IcaCase(
        SIZES, new IcaSettings(Source.WORDS, EVEN, 0, rule), true, loaded, List.of(words));
  }
}
