package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static tripwave.cosim.MonitorCase.DIVERGENCE;
import static tripwave.cosim.MonitorCase.ENVELOPE;
import static tripwave.cosim.MonitorCase.SPECTRUM;

import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.model.auto.reducers.SpectrumSettings;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.protocol.CoreRegister;
import tripwave.protocol.MonitorRegister;
import tripwave.protocol.MonitorResult.Reducer;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.kld.KldCore;
import tripwave.rtl.monitor.MonitorCore;
import tripwave.sim.CoreBench;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

class MonitorCoreTest {
  private static final KldSizes SIZES = new KldSizes(12, 16, 255, 1024);
  private static final CoreBench WHOLE =
      Benches.of(Simulator.VERILATOR, new MonitorCore(SIZES), Fabric.LOGIC_ONLY);

  @ParameterizedTest
  @CsvSource({"1,0,0", "2,50,0", "3,0,50", "4,50,50", "5,10,90"})
  void equalsTheModelsThroughGapsStallsRestartsAndResets(int seed, int idle, int stall) {
    SplittableRandom random = new SplittableRandom(seed);
    CoreBench.Script script = WHOLE.script();
    for (int run = 0; run < 5; run++) {
      MonitorCase one = MonitorCase.random(SIZES, random, random.nextInt(12_000, 40_000));
      boolean whole = run == 4 || random.nextBoolean();
      one.offer(one.configure(script, true))
          .check(
              words ->
                  assertThat(one.check(words, whole, DIVERGENCE, ENVELOPE, SPECTRUM)).isZero());
      if (whole) {
        script.drain().read(CoreRegister.BUSY, 0).read(MonitorRegister.DROPPED, 0);
      } else if (random.nextBoolean()) {
        script.reset();
      }
    }
    script.run(new Stalls(seed, idle, stall));
  }

  @Test
  void takesOneSampleOnEveryClockAndMarksQuietRows() {
    SplittableRandom random = new SplittableRandom(6);
    KldSettings quiet = new KldSettings(1000, 200, 1, Binning.between(16, -40, 0), 0.5, 0.25);
    short[] iq = KldCase.noise(random, 600 * 1024, 1 << 29);
    MonitorCase one =
        new MonitorCase(
            new KldCase(SIZES, quiet, false, iq), 65_536, 0, SpectrumSettings.DEFAULT, iq);
    one.offer(one.configure(WHOLE.script(), false).drain())
        .check(words -> assertThat(one.check(words, true, DIVERGENCE, ENVELOPE, SPECTRUM)).isZero())
        .drain(clocks -> assertThat(clocks).isEqualTo(600 * 1024))
        .alarm(false)
        .run(Stalls.NONE);
  }

  @Test
  void withNoRoomItCountsAndPlacesWhatItDrops() {
    MonitorCase random = MonitorCase.random(SIZES, new SplittableRandom(7), 60_000);
    KldCase traced = new KldCase(SIZES, random.divergence().settings(), true, random.iq());
    MonitorCase one =
        new MonitorCase(traced, 16, 0, new SpectrumSettings(16, 16, 16, 16), random.iq());
    int[] lost = {0};
    one.offer(one.configure(WHOLE.script(), false).drain())
        .check(
            words -> {
              for (int reducer : new int[] {DIVERGENCE, ENVELOPE, SPECTRUM}) {
                int own = one.check(words, true, reducer);
                assertThat(own).isPositive();
                lost[0] += own;
              }
            })
        .drain(clocks -> assertThat(clocks).isEqualTo(60_000))
        .read(MonitorRegister.DROPPED, dropped -> assertThat(dropped).isEqualTo(lost[0]))
        .run(new Stalls(7, 0, 97));
  }

  @Test
  void theAlarmPinFollowsTheChosenReducers() {
    int[] faint = new SplittableRandom(8).ints(20 * 1024).map(word -> word & 0x000F_000F).toArray();
    int[] loud = new SplittableRandom(9).ints(2 * 1024).toArray();
    WHOLE
        .script()
        .write(MonitorRegister.BLOCK, 1024)
        .write(MonitorRegister.LOUD_LOW, 0)
        .write(MonitorRegister.LOUD_HIGH, 1)
        .items(faint, false)
        .check(words -> {})
        .drain()
        .alarm(false)
        .items(loud, false)
        .check(words -> {})
        .drain()
        .alarm(true)
        .write(MonitorRegister.ALARM_ON, Reducer.DIVERGENCE.mask())
        .alarm(false)
        .write(MonitorRegister.ALARM_ON, Reducer.SPECTRUM.mask())
        .alarm(true)
        .write(MonitorRegister.ALARM_ON, 7)
        .items(faint, false)
        .check(words -> {})
        .drain()
        .alarm(false)
        .run(Stalls.NONE);
  }

  @Test
  void noXReachesAnOutput() {
    MonitorCase one = MonitorCase.random(SIZES, new SplittableRandom(10), 10_300);
    CoreBench bench = Benches.of(Simulator.ICARUS, new MonitorCore(SIZES), Fabric.WITH_MULTIPLIERS);
    one.offer(one.configure(bench.script(), true))
        .check(words -> one.check(words, true, DIVERGENCE, ENVELOPE, SPECTRUM))
        .run(new Stalls(10, 2, 2));
  }

  @Test
  void reducersCanBeLeftOut() {
    KldSizes narrow = new KldSizes(8, 8, 63, 256);
    MonitorCase one = MonitorCase.random(narrow, new SplittableRandom(11), 2000);
    Core core = new MonitorCore(Set.of(Reducer.ENVELOPE, Reducer.DIVERGENCE), new KldCore(narrow));
    one.offer(one.configure(Benches.of(Simulator.ICARUS, core, Fabric.LOGIC_ONLY).script(), true))
        .check(words -> one.check(words, true, DIVERGENCE, ENVELOPE))
        .drain()
        .read(MonitorRegister.REDUCERS, 3)
        .run(new Stalls(11, 20, 20));
  }

  @Test
  void registersSayWhatItIs() {
    WHOLE.script().registers().run(new Stalls(12, 30, 30));
  }
}
