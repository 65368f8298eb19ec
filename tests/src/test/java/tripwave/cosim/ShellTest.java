package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.driver.Device;
import tripwave.driver.DeviceException;
import tripwave.driver.KldDevice;
import tripwave.driver.Link;
import tripwave.model.kld.KldDetector;
import tripwave.model.kld.KldEvent;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.protocol.KldRegister;
import tripwave.protocol.ShellRegister;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.internal.shell.Shell;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.kld.KldCore;
import tripwave.sim.Simulator;
import tripwave.sim.Stalls;

/** The real driver against the shell and core in a simulator. */
class ShellTest {
  private static final KldSizes NARROW = new KldSizes(8, 8, 63, 500);
  private static final Verilog NARROW_BOARD =
      Shell.verilog(new KldCore(NARROW), new ShellSizes(256), Fabric.WITH_MULTIPLIERS, "");
  private static final Duration PATIENT = Duration.ofSeconds(60);

  @ParameterizedTest
  @CsvSource({
    "VERILATOR,1,0,0,5000",
    "VERILATOR,2,60,0,5000",
    "VERILATOR,3,0,80,5000",
    "VERILATOR,4,40,40,5000",
    "ICARUS,5,10,20,400"
  })
  void narrowSamplesInOddBlocksGiveTheModelsOutput(
      Simulator simulator, int seed, int idle, int stall, int samples) {
    try (Device device =
        Device.open(simulator.link(NARROW_BOARD, new Stalls(seed, idle, stall)), PATIENT)) {
      checkRandomRuns(device, seed, simulator == Simulator.ICARUS ? 2 : 12, samples);
    }
  }

  @Test
  void theDefaultBoardGivesTheModelsOutput() {
    try (Device device = Simulator.VERILATOR.open(new KldCore(KldSizes.DEFAULT))) {
      assertThat(new KldDevice(device).sizes()).isEqualTo(KldSizes.DEFAULT);
      checkRandomRuns(device, 6, 6, 30_000);
    }
  }

  @Test
  void anEventThatOutlastsThePeakAgeAndTheInputStillEqualsTheModel() {
    // Levels that alternate every sample differ for ever between windows one sample apart.
    short[] iq = new short[2 * (KldEvent.MAX_PEAK_AGE + 1000)];
    for (int n = 0; n < iq.length; n += 4) {
      iq[n] = Short.MAX_VALUE;
    }
    KldCase run =
        new KldCase(
            NARROW, new KldSettings(1, 1, 1, Binning.between(8, -40, 0), 0.01, 0), false, iq);
    try (Device device =
        Device.open(Simulator.VERILATOR.link(NARROW_BOARD, Stalls.NONE), PATIENT)) {
      List<Object> heard = play(device, run, new SplittableRandom(1), 1 << 20);
      assertThat(heard).hasSize(2).isEqualTo(KldLog.ofModel(run));
      assertThat(((KldEvent) heard.get(1)).peakAt()).isEqualTo(999);
    }
  }

  @Test
  void creditAloneKeepsTheBufferFromOverflowing() {
    Tap link = new Tap(Simulator.VERILATOR.link(NARROW_BOARD, new Stalls(7, 0, 50)), false);
    try (Device device = Device.open(link, PATIENT)) {
      link.longestWrite = 0;
      checkRandomRuns(device, 7, 3, 5000);
      assertThat(link.longestWrite)
          .as("240 words and their CRCs")
          .isLessThanOrEqualTo(4 * (240 + 80));
    }
  }

  @Test
  void aDamagedFrameIsReportedWithItsRangeAndCountedAndABreakRecovers() {
    KldCase run = KldCase.random(NARROW, new SplittableRandom(8), 5000);
    try (Link simulator = Simulator.VERILATOR.link(NARROW_BOARD, Stalls.NONE)) {
      SharedLink shared = new SharedLink(simulator);
      Tap link = new Tap(shared.next(), true);
      try (Device device = Device.open(link, PATIENT)) {
        link.tamper =
            bytes -> {
              if (bytes.length > 1000) {
                bytes[700] ^= 4;
              }
              return bytes;
            };
        assertThatThrownBy(() -> play(device, run, new SplittableRandom(8), 1 << 20))
            .isInstanceOfSatisfying(
                DeviceException.class,
                failure -> assertThat(failure.endAffected()).isGreaterThan(failure.firstAffected()))
            .hasMessageContainingAll("the device got a damaged frame", "samples 0 to ");
      }
      try (Device device = Device.open(shared.next(), PATIENT)) {
        assertThat(device.read(ShellRegister.FAULTS)).isEqualTo(1);
        assertThat(device.read(ShellRegister.DROPPED_WORDS)).isPositive();
        assertThat(device.read(KldRegister.PERIOD)).isEqualTo(NARROW.maxPeriod());
        checkRandomRuns(device, 9, 1, 2000);
      }
    }
  }

  @Test
  void aSilentDeviceTimesOut() {
    Tap link = new Tap(Simulator.VERILATOR.link(NARROW_BOARD, Stalls.NONE), true);
    link.tamper = bytes -> new byte[0];
    assertThatThrownBy(() -> Device.open(link, Duration.ofMillis(200)))
        .hasMessageContaining("no tripwave core answered for 0.2 s");
  }

  @Test
  void aSimulatorThatDiesIsNamed() {
    Link link = Simulator.VERILATOR.link(NARROW_BOARD, Stalls.NONE);
    try (Device device = Device.open(link, PATIENT)) {
      link.close();
      assertThatThrownBy(device::flush)
          .isInstanceOf(DeviceException.class)
          .hasMessageStartingWith("verilator: the simulator was killed by signal 9");
    }
  }

  @Test
  void anotherCoreAndAPeriodBeyondMemoryAreNamed() {
    try (Device device =
        Device.open(Simulator.VERILATOR.link(NARROW_BOARD, Stalls.NONE), PATIENT)) {
      assertThatThrownBy(() -> device.requireCore("ica"))
          .hasMessageContaining("holds the kld core, not ica");
      KldSettings tooLong = new KldSettings(501, 8, 1, Binning.between(8, -40, 0), 1, 1);
      assertThatThrownBy(() -> new KldDevice(device).start(tooLong, event -> {}))
          .hasMessage("a period of 501 is beyond the core's memory, which holds 500");
    }
  }

  private static void checkRandomRuns(Device device, int seed, int runs, int samples) {
    SplittableRandom random = new SplittableRandom(seed);
    for (int n = 0; n < runs; n++) {
      KldCase run = KldCase.random(new KldDevice(device).sizes(), random, samples);
      assertThat(play(device, run, random, samples / 3))
          .as("seed %d, run %d", seed, n)
          .isEqualTo(KldLog.ofModel(run));
    }
  }

  private static List<Object> play(
      Device device, KldCase run, SplittableRandom random, int longestBlock) {
    KldLog log = new KldLog(run.traced());
    KldDetector detector = new KldDevice(device).start(run.settings(), log);
    int total = run.iq().length / 2;
    for (int at = 0; at < total; ) {
      int count = Math.min(total - at, random.nextInt(random.nextBoolean() ? 4 : longestBlock));
      detector.accept(run.iq(), at, count);
      at += count;
    }
    detector.finish();
    return log.entries();
  }

  private static final class Tap implements Link {
    private final Link inner;
    private final boolean backpressure;
    volatile UnaryOperator<byte[]> tamper = bytes -> bytes;
    volatile int longestWrite;

    Tap(Link inner, boolean backpressure) {
      this.inner = inner;
      this.backpressure = backpressure;
    }

    @Override
    public String name() {
      return inner.name();
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      if (length > longestWrite) {
        longestWrite = length;
      }
      byte[] sent = tamper.apply(Arrays.copyOfRange(bytes, offset, offset + length));
      inner.write(sent, 0, sent.length);
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      return inner.read(bytes, offset, length);
    }

    @Override
    public boolean hasBackpressure() {
      return backpressure;
    }

    @Override
    public void close() {
      inner.close();
    }
  }
}
