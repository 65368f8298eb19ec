package tripwave.model.changes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.model.bocd.FixedBocd;
import tripwave.model.bocd.FloatSettings;
import tripwave.model.bocd.Hazard;
import tripwave.model.bocd.Predictive;

class ChangeSearchTest {
  @ParameterizedTest
  @ValueSource(doubles = {5, -500, 500, 1e9})
  void placesAFiveSigmaStepWithinOneRowBesideAnother(double other) {
    for (int seed = 0; seed < 100; seed++) {
      int first = 100 + seed;
      double[] x = noisy(seed, 600, row -> (row >= first ? 5 : 0) + (row >= 400 ? other : 0));
      for (List<Integer> starts : List.of(starts(x), floatStarts(x))) {
        assertThat(starts).as("seed %d", seed).hasSize(2);
        assertThat(starts.get(0)).as("seed %d", seed).isCloseTo(first, within(1));
        assertThat(starts.get(1)).as("seed %d", seed).isCloseTo(400, within(1));
      }
    }
  }

  @Test
  void placesMostStepsOfThreeSigmaOnTheVeryRow() {
    long exact =
        IntStream.range(0, 300)
            .mapToObj(seed -> starts(noisy(seed, 200, row -> row < 100 ? 0 : 3)))
            .filter(List.of(100)::equals)
            .count();
    assertThat(exact).isGreaterThanOrEqualTo(225);
  }

  @Test
  void findsMostStepsOfTwoSigma() {
    long found =
        IntStream.range(0, 100)
            .mapToObj(seed -> starts(noisy(seed, 200, row -> row < 100 ? 0 : 2)))
            .filter(starts -> starts.size() == 1 && Math.abs(starts.get(0) - 100) <= 5)
            .count();
    assertThat(found).isGreaterThanOrEqualTo(70);
  }

  @Test
  void whiteNoiseGivesAtMostOneChangeInTenThousandRows() {
    for (int seed = 0; seed < 20; seed++) {
      assertThat(starts(noisy(seed, 10_000, row -> 0))).hasSizeLessThanOrEqualTo(1);
    }
  }

  @Test
  void neitherScaleNorOffsetMatters() {
    double[] x = noisy(3, 2000, row -> row / 170 % 3 * 4);
    assertThat(starts(x)).hasSize(11);
    for (double scale : new double[] {1e-9, 1e-300, 1e300}) {
      assertThat(starts(Arrays.stream(x).map(v -> v * scale).toArray())).isEqualTo(starts(x));
    }
    assertThat(starts(Arrays.stream(x).map(v -> v + 1e9).toArray())).isEqualTo(starts(x));
  }

  @Test
  void frequentStepsDoNotPassForNoise() {
    assertThat(starts(noisy(4, 2000, row -> row / 40 % 2 * 6))).hasSize(49);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.01, 0.1, 10})
  void aStraightTrendStaysWhole(double slope) {
    assertThat(starts(noisy(5, 1000, row -> slope * row))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {20, 50, 100, 150})
  void aShortTrendStaysWholeButKeepsItsStep(int rows) {
    assertThat(starts(exact(rows, row -> row * 0.37))).isEmpty();
    assertThat(starts(noisy(6, rows, row -> row * 2))).isEmpty();
    assertThat(starts(noisy(6, rows, row -> row * 2 + (row < rows / 2 ? 0 : 5 * rows))))
        .containsExactly(rows / 2);
  }

  @Test
  void seriesWithoutNoiseGiveExactlyTheirSteps() {
    assertThat(starts(exact(500, row -> 7.25))).isEmpty();
    assertThat(starts(exact(3, row -> 0))).isEmpty();
    assertThat(starts(exact(500, row -> row * 0.1))).isEmpty();
    assertThat(starts(exact(20, row -> row < 10 ? 1 : 5))).containsExactly(10);
    assertThat(starts(exact(300, row -> row < 100 ? 0 : row < 200 ? 1 : 1000)))
        .containsExactly(100, 200);
    assertThat(starts(exact(100, row -> row < 50 ? -Double.MAX_VALUE : Double.MAX_VALUE)))
        .containsExactly(50);
  }

  @ParameterizedTest
  @ValueSource(doubles = {12, -9999})
  void aLoneOutlierIsNoChange(double outlier) {
    for (int seed = 0; seed < 30; seed++) {
      assertThat(starts(noisy(seed, 300, row -> row == 150 ? outlier : 0))).isEmpty();
    }
  }

  @Test
  void rowsKeepTheirNumbersAfterMissingValues() {
    double[] x = noisy(6, 300, row -> row % 10 == 3 ? Double.NaN : row < 200 ? 0 : 20);

    assertThat(new Series(x).missing()).isEqualTo(30);
    assertThat(changes(x)).hasSize(1);
    Change change = changes(x).get(0);
    assertThat(change.start()).isEqualTo(200);
    assertThat(change.end()).isEqualTo(300);
    assertThat(change.detected()).isBetween(200, 203);
    assertThat(change.meanBefore()).isCloseTo(0, within(0.3));
    assertThat(change.mean()).isCloseTo(20, within(0.3));
    assertThat(change.deviation()).isCloseTo(1, within(0.2));
  }

  @Test
  void twoValuesAreTooFew() {
    assertThatThrownBy(() -> new Series(new double[] {1, Double.NaN, 2}))
        .hasMessage("finding a change takes at least 3 values, got 2");
  }

  private static double[] exact(int rows, IntToDoubleFunction level) {
    return IntStream.range(0, rows).mapToDouble(level).toArray();
  }

  private static double[] noisy(long seed, int rows, IntToDoubleFunction level) {
    SplittableRandom random = new SplittableRandom(seed);
    return exact(rows, row -> level.applyAsDouble(row) + random.nextGaussian());
  }

  private static List<Change> changes(double[] x) {
    Series series = new Series(x);
    ChangeSearch search = new ChangeSearch(series, series.noise());
    Quantised data = search.quantise(BocdSizes.DEFAULT);
    BocdSettings settings = new BocdSettings(0.01, 1, data.noiseFloor(), false);
    return search
        .fixed(data, 64, settings, out -> new FixedBocd(BocdSizes.DEFAULT, settings, out))
        .changes();
  }

  private static List<Integer> starts(double[] x) {
    return changes(x).stream().map(Change::start).toList();
  }

  private static List<Integer> floatStarts(double[] x) {
    Series series = new Series(x);
    FloatSettings settings =
        new FloatSettings(new Predictive.Student(1), new Hazard.Constant(0.01), 1, 64);
    RunTrace trace = new ChangeSearch(series, series.noise()).floating(settings, (bocd, i) -> {});
    return trace.changes().stream().map(Change::start).toList();
  }
}
