package tripwave.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.cosim.KldCase;
import tripwave.detect.Recordings;
import tripwave.driver.AdcDevice;
import tripwave.driver.AdcListener;
import tripwave.driver.Device;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.protocol.AdcRegister;
import tripwave.protocol.MonitorResult.Reducer;
import tripwave.rtl.adc.AdcBus;
import tripwave.rtl.adc.AdcCore;
import tripwave.rtl.kld.KldCore;
import tripwave.sim.Simulator;
import tripwave.sim.internal.Playback;

/** The converter's input and ring, through the driver. */
@Timeout(300)
class ConverterTest {
  private static final AdcCore CORE =
      new AdcCore(
          new KldCore(new KldSizes(16, 8, 255, 1024)),
          new AdcBus(16, AdcBus.Alignment.NONE, false, AdcBus.Layout.PARALLEL),
          1024);
  private static final int WINDOW = 128;

  @TempDir Path folder;

  private static final class Log implements AdcListener {
    final List<long[]> gaps = new ArrayList<>();
    final List<long[]> rings = new ArrayList<>();
    final List<short[]> clips = new ArrayList<>();
    Status status = new Status(0, 0, 0, 0, false, false);

    @Override
    public void status(Status now) {
      status = now;
    }

    @Override
    public void gap(long first, long last, long samples) {
      gaps.add(new long[] {first, last, samples});
    }

    @Override
    public void dropped(Reducer reducer, long first, long last, long results) {
      throw new AssertionError("a KLD core drops no result");
    }

    @Override
    public void ring(long start, long trigger, Cause cause, short[] iq) {
      rings.add(new long[] {start, trigger});
      clips.add(iq.clone());
    }

    long lost() {
      return gaps.stream().mapToLong(gap -> gap[2]).sum();
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.6144, 0.999, 1.001, 1.7, 6})
  void everySampleIsKeptOrCountedAndPlaced(double pace) throws IOException {
    int samples = 400_000;
    short[] numbered = new short[2 * samples];
    for (int n = 0; n < samples; n++) {
      numbered[2 * n] = (short) (n & 0x3FFF);
      numbered[2 * n + 1] = n % 1000 == 7 ? Short.MIN_VALUE : (short) (n >> 14);
    }
    Log log = play(numbered, pace, 0.05);
    assertThat(log.status.position() + log.lost()).isEqualTo(samples);
    assertThat(log.lost() > 0).isEqualTo(pace > 1);
    assertThat(log.status.clipped()).isBetween(pace > 1 ? 1L : 400L, 400L);

    assertThat(log.clips).isNotEmpty();
    for (int ring = 0; ring < log.clips.size(); ring++) {
      short[] clip = log.clips.get(ring);
      for (int n = 1; n < clip.length / 2; n++) {
        int missing = (clip[2 * n] - clip[2 * n - 2] - 1) & 0x3FFF;
        long position = log.rings.get(ring)[0] + n;
        assertThat(
                missing == 0
                    || log.gaps.stream()
                        .anyMatch(
                            gap -> gap[0] <= position && position <= gap[1] && missing <= gap[2]))
            .isTrue();
      }
    }
  }

  @Test
  void aDropoutTriggersWithinAWindowAndAHundredClocks() throws IOException {
    int dropout = 30_000;
    short[] iq = KldCase.noise(new SplittableRandom(1), 40_000, 1 << 29);
    Arrays.fill(iq, 2 * dropout, 2 * (dropout + 500), (short) 0);
    Log log = play(iq, Playback.USUAL_PACE, 1);
    // The first ring is the host's. The ring sees the alarm a clock after the trigger pin does.
    long late = log.rings.get(1)[1] - dropout;
    System.out.println(
        "From a dropout to its trigger: " + late + " samples, with a window of " + WINDOW);
    assertThat(late).isBetween(1L, WINDOW + (long) (100 * Playback.USUAL_PACE));
    assertThat(log.status.ignored()).as("the echo, which finds the ring busy").isOne();
  }

  private Log play(short[] iq, double pace, double threshold) throws IOException {
    Log log = new Log();
    try (Device device =
        Simulator.playing(CORE, Recordings.write(folder.resolve("played.cs16"), iq), pace)) {
      AdcDevice adc = new AdcDevice(device);
      adc.reducers()
          .divergence(
              new KldSettings(
                  1000, WINDOW, 1, Binning.between(8, -40, 3), threshold, threshold / 2),
              event -> {});
      adc.triggerOn(true, false);
      adc.start(100, log);
      adc.trigger();
      while (!log.status.stopped() || log.status.sending()) {
        adc.listen();
      }
      assertThat(device.read(AdcRegister.SAMPLES)).isEqualTo(iq.length / 2);
      assertThat(device.read(AdcRegister.LOST)).isEqualTo(log.lost());
    }
    return log;
  }
}
