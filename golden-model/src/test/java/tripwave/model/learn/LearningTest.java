package tripwave.model.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.model.kld.Metric;
import tripwave.model.level.Binning;

class LearningTest {
  private static final int SAMPLES = 1 << 18;

  /** Noise whose amplitude follows the envelope. */
  private static short[] signal(long seed, int samples, IntToDoubleFunction envelope) {
    SplittableRandom random = new SplittableRandom(seed);
    short[] iq = new short[2 * samples];
    for (int n = 0; n < iq.length; n++) {
      iq[n] = (short) (100 * envelope.applyAsDouble(n / 2) * random.nextGaussian());
    }
    return iq;
  }

  private static Period periodOf(IntToDoubleFunction envelope) {
    return PeriodFinder.find(signal(1, SAMPLES, envelope), SAMPLES).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "333.3,0.5,10",
    "1000.37,0.01,30",
    "4615.4,0.125,10",
    "9601.7,0.6,1.2",
    "40000,0.02,10",
    "50000,0.4,5"
  })
  void findsAPulseTrain(double period, double duty, double amplitude) {
    Period found = periodOf(n -> n % period < duty * period ? amplitude : 1);
    assertThat(found.samples()).isCloseTo(period, withinPercentage(0.1));
  }

  @Test
  void aVeryShortPeriodGivesWayToAMultiple() {
    Period found = periodOf(n -> n % 50 < 20 ? 10 : 1);
    assertThat(found.fundamental()).isCloseTo(50, within(0.01));
    assertThat(found.multiple()).isEqualTo(6);
  }

  @Test
  void aSlotThatAlternatesDoublesThePeriod() {
    Period found = periodOf(n -> n % 5000 < 2000 ? 10 : n % 10_000 > 9400 ? 3 : 1);
    assertThat(found.samples()).isCloseTo(10_000, within(2.0));
  }

  @Test
  void driftAStepAndADropoutDoNotHideThePeriod() {
    Period found =
        periodOf(
            n ->
                (n % 3000 < 1000 ? 2 : 1)
                    * (1 + 4.0 * n / SAMPLES)
                    * (n > 150_000 ? 5 : 1)
                    * (n / 4000 == 20 ? 0 : 1));
    assertThat(found.samples()).isCloseTo(3000, within(2.0));
  }

  @Test
  void randomBurstsHaveNoPeriod() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] envelope = new double[1 << 16];
      Arrays.fill(envelope, 1);
      int length = 4 << random.nextInt(10);
      for (int bursts = random.nextInt(2, 4 + 20_000 / length); bursts > 0; bursts--) {
        int start = random.nextInt(envelope.length - length);
        Arrays.fill(envelope, start, start + length, 10);
      }
      assertThat(PeriodFinder.find(signal(seed, 1 << 16, n -> envelope[n]), 1 << 16))
          .as("seed %d", seed)
          .isEmpty();
    }
  }

  @Test
  void constantAndTinyInputsHaveNoPeriodButStillASetting() {
    for (int samples : new int[] {1, 70, 300, 5000}) {
      short[] silence = new short[2 * samples];
      assertThat(PeriodFinder.find(silence, samples)).isEmpty();
      KldLearner learner = new KldLearner(silence, samples, 1, 16);
      assertThat(learner.threshold(Metric.KLD, 32, 32, learner.binning(16))).isPositive();
    }
  }

  @ParameterizedTest
  @CsvSource({"0,500", "80,500", "0,60000", "80,60000"})
  void aStartUpTransientChangesLittle(double amplitude, int length) {
    IntToDoubleFunction frames = n -> n % 4000 < 1500 ? 8 : 1;
    KldLearner clean = new KldLearner(signal(1, SAMPLES, frames), SAMPLES, 1, 16);
    short[] iq = signal(1, SAMPLES, n -> n < length ? amplitude : frames.applyAsDouble(n));
    KldLearner spoilt = new KldLearner(iq, SAMPLES, 1, 16);
    Binning bins = spoilt.binning(16);

    assertThat(PeriodFinder.find(iq, SAMPLES).orElseThrow().samples()).isCloseTo(4000, within(1.0));
    assertThat(bins.edgeDb(0)).isCloseTo(clean.binning(16).edgeDb(0), within(1.5));
    assertThat(bins.edgeDb(16)).isCloseTo(clean.binning(16).edgeDb(16), within(1.5));
    assertThat(spoilt.threshold(Metric.KLD, 4000, 256, bins))
        .isCloseTo(clean.threshold(Metric.KLD, 4000, 256, bins), withinPercentage(10));
  }

  @ParameterizedTest
  @CsvSource({
    "10,32",
    "100,100",
    "1000,128",
    "9600,512",
    "38400,1024",
    "65536,2048",
    "9000000,16384"
  })
  void theWindowIsASmallShareOfThePeriod(int period, int window) {
    assertThat(KldLearner.windowFor(period)).isEqualTo(window);
  }

  @ParameterizedTest
  @CsvSource({"100,32", "5000,256", "10000000000,1024"})
  void aShortSignalHoldsSixteenAdjacentWindows(long samples, int window) {
    assertThat(KldLearner.adjacentWindowFor(samples)).isEqualTo(window);
  }

  @ParameterizedTest
  @CsvSource({"KLD,4", "KLD,16", "KLD,64", "L1,4", "L1,16", "ENERGY,16"})
  void aThresholdClearsSteadyNoiseButNotARiseOfTenDecibels(Metric metric, int binCount) {
    KldLearner learner = new KldLearner(signal(1, SAMPLES, n -> 1), SAMPLES, 1, 16);
    Binning bins = learner.binning(binCount);
    short[] iq = signal(2, SAMPLES, n -> n < SAMPLES - 2048 ? 1 : Math.sqrt(10));
    double[] values =
        new WindowSampler(Levels.of(iq, SAMPLES, 1, 16), 512, bins).sample(metric, 4000, 4000);
    double quietPeak = Arrays.stream(values, 0, values.length - 5).max().orElseThrow();

    assertThat(learner.threshold(metric, 4000, 512, bins))
        .isStrictlyBetween(quietPeak, Math.min(5 * quietPeak, values[values.length - 1]));
  }

  @Test
  void shimazakiFindsTheStepsOfAStaircaseAndCoarsensForFewSamples() {
    int[] staircase = new int[700];
    Arrays.setAll(staircase, k -> 100 + 80 * (k / 100 % 2));
    assertThat(Shimazaki.bins(staircase, Arrays.stream(staircase).sum(), 2, 64)).isEqualTo(7);

    int[] bell = new int[800];
    Arrays.setAll(bell, k -> (int) (1000 * Math.exp(-Math.pow((k - 400) / 100.0, 2) / 2)));
    // Scott's rule, which minimises the same error, gives 8 sigma / (3.49 sigma / cbrt(n)) bins.
    assertThat(Shimazaki.bins(bell, 1000, 2, 64)).isBetween(21, 25);
    assertThat(Shimazaki.bins(bell, 125, 2, 64)).isBetween(10, 13);
  }
}
