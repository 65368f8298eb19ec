package tripwave.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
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

/** What a simulated KLD core with a converter reports of the samples that it is played. */
public final class ConverterLog implements AdcListener {
  private static final AdcCore CORE =
      new AdcCore(
          new KldCore(new KldSizes(16, 8, 1023, 1024)),
          new AdcBus(16, AdcBus.Alignment.NONE, false, AdcBus.Layout.PARALLEL),
          1024);
  private static final int DROPOUT = 30_000;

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

  static ConverterLog of(Path folder, short[] iq, double pace, int window, double threshold)
      throws IOException {
    ConverterLog log = new ConverterLog();
    try (Device device =
        Simulator.playing(CORE, Recordings.write(folder.resolve("played.cs16"), iq), pace)) {
      AdcDevice adc = new AdcDevice(device);
      adc.reducers()
          .divergence(
              new KldSettings(
                  1000, window, 1, Binning.between(8, -40, 3), threshold, threshold / 2),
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

  /** Plays noise with a dropout in it, at a Pluto's pace. */
  public static ConverterLog ofDropout(Path folder, int window) throws IOException {
    short[] iq = KldCase.noise(new SplittableRandom(1), 40_000, 1 << 29);
    Arrays.fill(iq, 2 * DROPOUT, 2 * (DROPOUT + 500), (short) 0);
    return of(folder, iq, Playback.USUAL_PACE, window, 1);
  }

  /** Returns the samples from the dropout's first to its trigger. */
  public long lateness() {
    // The first ring is the host's. The ring sees the alarm a clock after the trigger pin does.
    return rings.get(1)[1] - DROPOUT;
  }
}
