package tripwave.model.bocd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static tripwave.model.bocd.BocdSettings.ROUNDING_NOISE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedBocdTest {
  private static final BocdSettings PLAIN = new BocdSettings(0.01, 1, ROUNDING_NOISE, false);

  @ParameterizedTest
  @CsvSource({
    "16, 0.03, 1, 0.08334, 2",
    "64, 0.01, 1, 0.08334, 0.4",
    "64, 0.01, 1, 0.08334, 1000",
    "64, 0.01, 1, 40000, 100",
    "64, 0.001, 1.5, 1, 30",
    "100, 0.02, 0.9, 1, 30",
    "256, 0.004, 1, 0.08334, 30"
  })
  void heaviestRunLengthEqualsFloatingPointOnAtLeast99PercentOfSteps(
      int cap, double hazard, double sensitivity, double floor, double deviation) {
    BocdSettings settings = new BocdSettings(hazard, sensitivity, floor, false);
    int[] data = Series.steps(cap, 10_000, 0.01, deviation);
    List<BocdResult> results = run(new BocdSizes(cap, 1, 16, false), settings, words(0, data));

    FloatBocd reference = new FloatBocd(FloatSettings.of(settings, cap));
    int equal = 0;
    for (int i = 0; i < data.length; i++) {
      equal += reference.update(data[i]).length() == results.get(i).runLength() ? 1 : 0;
      Segment fixed = results.get(i).segment(settings);
      assertThat(fixed.probability()).isCloseTo(reference.probability(fixed.length()), within(0.1));
    }
    assertThat(equal).isGreaterThanOrEqualTo(9900);
  }

  @Test
  void resultGivesTheSegmentsExactMeanAndVariance() {
    BocdSettings settings = new BocdSettings(0.01, 1, 1234.5, false);
    int[] data = Series.steps(2, 1000, 0.02, 500);
    List<BocdResult> results = run(BocdSizes.DEFAULT, settings, words(3, data));

    double[] values = Arrays.stream(data).asDoubleStream().toArray();
    for (int i = 0; i < data.length; i++) {
      Segment segment = results.get(i).segment(settings);
      int first = i + 1 - segment.length();
      assertThat(segment.mean())
          .isCloseTo(StatUtils.mean(values, first, segment.length()), within(1e-9));
      assertThat(segment.variance())
          .isCloseTo(StatUtils.variance(values, first, segment.length()), within(1e-6));
    }
  }

  @Test
  void constantDataIsOneRunUntilAFullScaleJump() {
    int[] data = IntStream.range(0, 1100).map(i -> i < 1000 ? 0 : 65_535).toArray();
    List<BocdResult> results = run(BocdSizes.DEFAULT, PLAIN, words(0, data));

    for (int i = 0; i < data.length; i++) {
      // A new run starts with two data, so it takes a few more to place the jump exactly.
      int slack = i >= 1000 && i < 1005 ? 1 : 0;
      assertThat(results.get(i).runLength())
          .as("datum %d", i)
          .isCloseTo(Math.min(64, i % 1000 + 1), within(slack));
    }
  }

  @Test
  void modelsDoNotDisturbEachOther() {
    long[] one = words(1, Series.steps(1, 300, 0.02, 10));
    long[] other = words(6, Series.steps(2, 300, 0.02, 900));
    long[] mixed =
        IntStream.range(0, 600).mapToLong(i -> (i % 2 == 0 ? one : other)[i / 2]).toArray();

    assertThat(run(BocdSizes.DEFAULT, PLAIN, mixed))
        .filteredOn(result -> result.model() == 1)
        .isEqualTo(run(BocdSizes.DEFAULT, PLAIN, one));
  }

  @Test
  void timerSkipsFirstIntervalsOrdersBySubBandAndSaturates() {
    long[] words = new long[310];
    Arrays.fill(words, 2, 5, 0b11);
    Arrays.fill(words, 305, 310, 0b10);
    BocdSettings timed = new BocdSettings(0.01, 1, 1, true);

    assertThat(run(new BocdSizes(16, 4, 8, true), timed, words))
        .map(result -> result.model() + ":" + result.datum())
        .containsExactly("1:3", "3:3", "2:255");
  }

  @Test
  void refusesWhatTheCoreCannotHold() {
    assertThatThrownBy(() -> run(BocdSizes.DEFAULT, PLAIN, words(8, new int[] {1})))
        .hasMessage("a model's number must be from 0 to 7, got 8");
    assertThatThrownBy(() -> run(new BocdSizes(16, 1, 8, false), PLAIN, words(0, new int[] {256})))
        .hasMessage("a datum must be from 0 to 255, got 256");
    assertThatThrownBy(() -> run(BocdSizes.DEFAULT, new BocdSettings(0.1, 1, 1, true), new long[0]))
        .hasMessage("the core has no interval timer");
    assertThatThrownBy(() -> new BocdSettings(0, 1, 1, false))
        .hasMessage("the hazard must be from 0.000000001 to 0.5, got 0.0");
  }

  private static long[] words(int model, int[] data) {
    return Arrays.stream(data).mapToLong(datum -> BocdDetector.word(model, datum)).toArray();
  }

  private static List<BocdResult> run(BocdSizes sizes, BocdSettings settings, long[] words) {
    List<BocdResult> results = new ArrayList<>();
    new FixedBocd(sizes, settings, results::add).accept(words, 0, words.length);
    return results;
  }
}
