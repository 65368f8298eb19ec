package tripwave.cosim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import tripwave.driver.Device;
import tripwave.driver.IcaDevice;
import tripwave.model.ica.Counts;
import tripwave.model.ica.FixedIca;
import tripwave.model.ica.IcaDetector;
import tripwave.model.ica.IcaListener;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaSettings;
import tripwave.model.ica.IcaSizes;
import tripwave.model.level.Binning;
import tripwave.rtl.ica.IcaCore;
import tripwave.sim.Simulator;

/** The real driver against the shell and the ICA core in a simulator. */
class IcaDeviceTest {
  @Test
  void theDefaultBoardGivesTheModelsOutput() {
    checkRandomRuns(Simulator.VERILATOR, IcaSizes.DEFAULT, 30, 3000);
  }

  @Test
  void twoByteItemsInOddFramesGiveTheModelsOutput() {
    checkRandomRuns(Simulator.ICARUS, new IcaSizes(8, 8, 8), 3, 200);
  }

  @Test
  void theHostSetsTheThresholdFromCountsThatTheDeviceLearned() {
    short[] iq = KldCase.noise(new SplittableRandom(2), 6000, 100_000);
    for (int n = 2 * 2000; n < iq.length; n++) {
      iq[n] >>= n < 2 * 5000 ? 0 : 10;
    }
    IcaSettings settings =
        new IcaSettings(
            IcaSettings.Source.SAMPLES, Binning.between(32, -40, 3), 2000, IcaRule.frozen(0, 4));
    try (Device device = Simulator.VERILATOR.open(new IcaCore(IcaSizes.DEFAULT))) {
      List<Long> runs = new ArrayList<>();
      IcaDevice ica = new IcaDevice(device);
      IcaDetector detector = ica.start(settings, (start, end, peak) -> runs.add(end - start));
      detector.accept(iq, 0, 2000, false);
      long[] counts = detector.counts();
      assertThat(Arrays.stream(counts).sum()).isEqualTo(2000);
      detector.setThreshold(2.5 * Counts.sigma(counts));
      detector.accept(iq, 2000, 4000, false);
      detector.finish();
      assertThat(runs).containsExactly(1000L);

      IcaSettings tooMany =
          new IcaSettings(settings.source(), Binning.between(65, -40, 3), 0, settings.rule());
      assertThatThrownBy(() -> ica.start(tooMany, (start, end, peak) -> {}))
          .hasMessage("this core's bins must be from 2 to 64, got 65");
    }
  }

  private static void checkRandomRuns(Simulator simulator, IcaSizes sizes, int runs, int events) {
    SplittableRandom random = new SplittableRandom(1);
    try (Device device = simulator.open(new IcaCore(sizes))) {
      IcaDevice ica = new IcaDevice(device);
      assertThat(ica.sizes()).isEqualTo(sizes);
      List<String> all = new ArrayList<>();
      for (int n = 0; n < runs; n++) {
        IcaCase run = IcaCase.random(sizes, random, events);
        List<String> heard = heard(run, listener -> ica.start(run.settings(), listener));
        assertThat(heard)
            .as("run %d", n)
            .isEqualTo(heard(run, listener -> new FixedIca(sizes, run.settings(), listener)));
        all.addAll(heard);
      }
      assertThat(all).anyMatch(line -> line.startsWith("run"));
    }
  }

  private static List<String> heard(IcaCase run, Function<IcaListener, IcaDetector> start) {
    List<String> heard = new ArrayList<>();
    IcaListener listener =
        new IcaListener() {
          @Override
          public boolean wantsTrace() {
            return run.traced();
          }

          @Override
          public void trace(long position, int[] information, int from, int count) {
            for (int n = 0; n < count; n++) {
              heard.add(position + n + ": " + information[from + n]);
            }
          }

          @Override
          public void alarm(long from) {
            heard.add("alarm " + from);
          }

          @Override
          public void run(long from, long end, int peak) {
            heard.add("run " + from + " " + end + " " + peak);
          }
        };
    IcaDetector detector = run.play(start.apply(listener));
    detector.finish();
    heard.add(Arrays.toString(detector.counts()));
    return heard;
  }
}
