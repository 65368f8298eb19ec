package tripwave.model.spectrum;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpectrumTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"8,8", "64,8", "1000,8", "77,5", "16,1"})
  void unitNoiseReadsZeroDecibelsOnceAStep(int step, int bands) {
    List<double[]> rows = levels(noise(400_000), step, bands, 999);

    assertThat(rows.size()).isCloseTo(400_000 / step, within(1));
    for (int band = 0; band < bands; band++) {
      int at = band;
      double power = rows.stream().mapToDouble(r -> Math.pow(10, r[at] / 10)).sum() / rows.size();
      assertThat(power).isCloseTo(1, within(0.03));
    }
  }

  @Test
  void levelsDoNotDependOnHowSamplesAreSplit() {
    float[] iq = noise(5000);
    assertThat(levels(iq, 100, 4, 7)).containsExactlyElementsOf(levels(iq, 100, 4, 5000));
  }

  @Test
  void tellsKeyedSteadyAndEmptySubBandsApart() {
    float[] iq = noise(256 * 400);
    addTone(iq, -0.4375, sample -> sample / 2560 % 2 == 1);
    addTone(iq, 0.1875, sample -> true);
    List<double[]> rows = levels(iq, 256, 8, 4096);

    EnergyDetector detector = EnergyDetector.learn(rows);
    for (int step = 0; step < rows.size(); step++) {
      long word = detector.detect(rows.get(step));
      assertThat(word & ~1).as("step %d", step).isEqualTo(1 << 5);
      if (step % 10 != 0 && step % 10 != 9) {
        assertThat(word & 1).as("step %d", step).isEqualTo(step / 10 % 2);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01, 0.5, 0.95})
  void findsTheFloorAtAnyDutyCycle(double duty) {
    double[] levels = new double[10_000];
    for (int i = 0; i < levels.length; i++) {
      levels[i] = (random.nextDouble() < duty ? -70 : -90) + random.nextGaussian();
    }
    levels[17] = Double.NaN;
    levels[18] = Double.NEGATIVE_INFINITY;

    NoiseFloor floor = NoiseFloor.learn(levels);
    assertThat(floor.level()).isCloseTo(-90, within(0.2));
    assertThat(floor.spread()).isCloseTo(1, within(0.2));
  }

  @Test
  void silenceIsTheFloorOnlyWhenThereIsNoNoise() {
    double off = BandLevels.SILENCE;
    assertThat(NoiseFloor.learn(new double[] {off, off, -3, -3, -3, -3}).level()).isEqualTo(off);
    assertThat(NoiseFloor.learn(new double[] {off, -50, -50, -50, -50, -3}).level()).isEqualTo(-50);
  }

  private float[] noise(int samples) {
    float[] iq = new float[2 * samples];
    for (int i = 0; i < iq.length; i++) {
      iq[i] = (float) (random.nextGaussian() * Math.sqrt(0.5));
    }
    return iq;
  }

  private static void addTone(float[] iq, double frequency, IntPredicate on) {
    for (int i = 0; i < iq.length / 2; i++) {
      if (on.test(i)) {
        iq[2 * i] += (float) (3 * Math.cos(2 * Math.PI * frequency * i));
        iq[2 * i + 1] += (float) (3 * Math.sin(2 * Math.PI * frequency * i));
      }
    }
  }

  private static List<double[]> levels(float[] iq, int step, int bands, int block) {
    List<double[]> rows = new ArrayList<>();
    BandLevels levels = new BandLevels(step, bands, row -> rows.add(row.clone()));
    for (int first = 0; first < iq.length / 2; first += block) {
      levels.accept(iq, first, Math.min(block, iq.length / 2 - first));
    }
    return rows;
  }
}
