package tripwave.model.ica;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tripwave.model.scene.Hop;

/** Training and scanning, on noise over a steady carrier. */
class ScannerTest {
  private static final int TRAINING = 64 * 1024;
  private static final int SAMPLES = 3 * TRAINING;
  private static final EventKind SPECTRUM = EventKind.of(Feature.SPECTRUM);

  @ParameterizedTest
  @EnumSource
  void everyFeatureFindsABurstInFloatAndFixedWhateverTheBlocks(Feature feature) {
    // A carrier at the centre keeps the phase in a narrow range, and the burst is off it.
    short[] iq = noise(1, 100);
    for (int n = 0; n < iq.length; n += 2) {
      iq[n] += (short) 1000;
    }
    new Hop(100_000, 105_000, 0.01, 4e6).addTo(iq, new SplittableRandom(2));
    Trainer trainer = Trainer.of(EventKind.of(feature), iq, TRAINING);
    Baseline baseline = trainer.baseline(32, IcaSizes.LARGEST);

    List<Box> fixed = scan(baseline, iq, false, SAMPLES);
    assertThat(scan(baseline, iq, false, 777)).isEqualTo(fixed);
    for (List<Box> boxes : List.of(fixed, scan(trainer.baseline(32), iq, true, 5000))) {
      assertThat(boxes).hasSize(1);
      long slack = feature == Feature.SPECTRUM ? 1024 : 100;
      assertThat(boxes.get(0).start()).isCloseTo(100_000, within(slack));
      assertThat(boxes.get(0).end()).isCloseTo(105_000, within(slack));
    }
  }

  @ParameterizedTest
  @CsvSource({"POWER,false", "POWER,true", "SPECTRUM,false", "SPECTRUM,true"})
  void aStreamGetsEveryEventsInformationAndEachBoxSoonAfterItEnds(
      Feature feature, boolean floating) {
    short[] iq = noise(9, 100);
    new Hop(100_000, 105_000, 0.01, 4e6).addTo(iq, new SplittableRandom(2));
    new Hop(SAMPLES - 5000, SAMPLES, 0.01, 4e6).addTo(iq, new SplittableRandom(3));
    Baseline baseline = Trainer.of(EventKind.of(feature), iq, TRAINING).baseline(32);
    IcaScanner.Plan plan = IcaScanner.Plan.usual(baseline, TRAINING);
    Watcher watcher = new Watcher();
    IcaScanner scanner =
        floating ? IcaScanner.floating(plan, watcher) : IcaScanner.fixed(plan, watcher);

    scanner.accept(iq, TRAINING, 103_000 - TRAINING);
    scanner.flush();
    assertThat(watcher.alarms).isNotEmpty().allMatch(at -> Math.abs(at - 100_500) <= 1500);
    assertThat(watcher.boxes).isEmpty();
    scanner.accept(iq, 103_000, 17_000);
    scanner.flush();
    assertThat(watcher.boxes).hasSize(1);
    scanner.accept(iq, 120_000, SAMPLES - 120_000);
    scanner.finish();

    assertThat(watcher.boxes).hasSize(2).last().extracting(Box::end).isEqualTo((long) SAMPLES);
    assertThat(watcher.bits.getCount()).isEqualTo(SAMPLES - TRAINING);
    double[] information = Counts.information(baseline.counts());
    assertThat(watcher.bits.getMax()).isCloseTo(information[31], within(0.02));
    assertThat(watcher.bits.getMin())
        .isCloseTo(Arrays.stream(information).min().orElseThrow(), within(0.02));
  }

  @Test
  void aBurstAtTheLevelOfASteadyCarrierIsFoundOnlyWithNotches() {
    short[] iq = noise(3, 100);
    addTone(iq, 0.6, 0, SAMPLES);
    addTone(iq, -0.6, 100 * 1024, 105 * 1024);
    Box burst = new Box(100 * 1024, 105 * 1024, 512 - 98, 512 - 97, 0, 0);

    Baseline notched = Trainer.of(SPECTRUM, iq, TRAINING).baseline(32);
    assertThat(notched.notches()[512 + 98]).isGreaterThan(30);
    assertThat(Quality.of(List.of(burst), scan(notched, iq, false, SAMPLES)))
        .isEqualTo(new Quality(1, 0, 0));
    Baseline published = Trainer.asPublished(SPECTRUM, iq, TRAINING).baseline(32);
    assertThat(scan(published, iq, false, SAMPLES)).noneMatch(burst::overlaps);
  }

  @Test
  void aBriefBurstInTrainingIsNotNotched() {
    short[] iq = noise(5, 100);
    new Hop(10_000, 12_000, 0.2, 1e5).addTo(iq, new SplittableRandom(6));
    assertThat(Trainer.of(SPECTRUM, iq, TRAINING).baseline(32).notches()).containsOnly(0);
  }

  @ParameterizedTest
  @EnumSource
  void theTopBinIsEmptyAndTheUsualThresholdSparesCleanEvents(Feature feature) {
    for (int bins : new int[] {4, 32, 100, 1024}) {
      Trainer trainer = Trainer.of(EventKind.of(feature), noise(bins, 300), 16 * 1024);
      for (Baseline baseline :
          List.of(trainer.baseline(bins), trainer.baseline(bins, IcaSizes.LARGEST))) {
        assertThat(baseline.total()).isEqualTo(16 * 1024);
        assertThat(baseline.counts()[bins - 1]).isZero();
        assertThat(baseline.shareAbove(baseline.usualThreshold())).isLessThanOrEqualTo(1e-3);
        assertThat(baseline.usualThreshold())
            .isBetween(2 * baseline.sigma(), Counts.information(baseline.counts())[bins - 1]);
      }
    }
  }

  @Test
  void theTopBinOfPowerStartsJustAboveTheLoudestTrainingSample() {
    for (int seed = 1; seed <= 10; seed++) {
      short[] iq = noise(seed, 30.0 * seed);
      iq[0] = 5000;
      iq[1] = 0;
      Grid grid = Trainer.of(EventKind.of(Feature.POWER), iq, TRAINING).baseline(32).grid();
      double loudest = 20 * Math.log10(5000 / 32_768.0);
      assertThat(grid.binning().edgeDb(31) - loudest).isBetween(0.0, 0.2);
    }
  }

  @Test
  void binsOfPowerKeepTheirEdgesAtALowerGain() {
    Trainer trainer = Trainer.of(EventKind.of(Feature.POWER), noise(8, 100), TRAINING);
    Baseline quiet = trainer.baseline(32).louder(-20);
    Baseline held = quiet.withinFrontEnd();
    int firstEmpty = 31;
    while (held.counts()[firstEmpty - 1] == 0) {
      firstEmpty--;
    }
    assertThat(firstEmpty).isLessThan(31);
    assertThat(held.total()).isEqualTo(TRAINING);
    assertThat(held.grid().binning().edgeDb(firstEmpty))
        .isCloseTo(trainer.baseline(32).grid().binning().edgeDb(31) - 20, within(0.1));
  }

  @Test
  void trainingThatTeachesNothingIsRefused() {
    assertThatThrownBy(() -> Trainer.of(SPECTRUM, noise(7, 100), 8191))
        .hasMessage("8,191 samples are too few to train on; it takes 8,192 or more");
    short[] iq = new short[2 * TRAINING];
    assertThatThrownBy(() -> Trainer.of(SPECTRUM, iq, TRAINING))
        .hasMessageContaining("samples are constant");
    for (int n = 0; n < iq.length; n += 4) {
      iq[n] = -1;
    }
    assertThatThrownBy(() -> Trainer.of(EventKind.of(Feature.POWER), iq, TRAINING))
        .hasMessageContaining("the power of the training samples is constant");
  }

  private static void addTone(short[] iq, double radiansEachSample, int start, int end) {
    for (int n = start; n < end; n++) {
      iq[2 * n] += (short) (300 * Math.cos(radiansEachSample * n));
      iq[2 * n + 1] += (short) (300 * Math.sin(radiansEachSample * n));
    }
  }

  private static short[] noise(int seed, double deviation) {
    SplittableRandom random = new SplittableRandom(seed);
    short[] iq = new short[2 * SAMPLES];
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (short) Math.floor(deviation * random.nextGaussian());
    }
    return iq;
  }

  private static List<Box> scan(Baseline baseline, short[] iq, boolean floating, int block) {
    List<Box> boxes = new ArrayList<>();
    IcaScanner.Plan plan = IcaScanner.Plan.usual(baseline, TRAINING);
    IcaScanner scanner =
        floating ? IcaScanner.floating(plan, boxes::add) : IcaScanner.fixed(plan, boxes::add);
    for (int first = TRAINING; first < SAMPLES; first += block) {
      scanner.accept(iq, first, Math.min(block, SAMPLES - first));
      scanner.flush();
    }
    scanner.finish();
    return boxes;
  }

  private static final class Watcher implements IcaScanner.Listener {
    final DoubleSummaryStatistics bits = new DoubleSummaryStatistics();
    final List<Long> alarms = new ArrayList<>();
    final List<Box> boxes = new ArrayList<>();

    @Override
    public boolean wantsTrace() {
      return true;
    }

    @Override
    public void trace(long event, double[] information, int count) {
      assertThat(event).isEqualTo(bits.getCount());
      Arrays.stream(information, 0, count).forEach(bits);
    }

    @Override
    public void alarm(long start) {
      alarms.add(start);
    }

    @Override
    public void box(Box box) {
      boxes.add(box);
    }
  }
}
