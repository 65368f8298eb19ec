package tripwave.model.outliers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static tripwave.model.arma.Simulated.AR1;
import static tripwave.model.arma.Simulated.MIXED;
import static tripwave.model.outliers.OutlierSettings.DEFAULT;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.model.arma.ArmaModel;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.arma.Forecast;
import tripwave.model.arma.Simulated;

class OutlierDetectorTest {
  private static final int LENGTH = 400;
  private static final double[] BACKGROUND = Simulated.draw(AR1, LENGTH, 2);
  private static final double[] NOISE =
      Simulated.draw(new ArmaModel(new double[0], new double[0], 0, 1), 2000, 2);

  private static double[] oneOfEach() {
    double[] shock = Simulated.shock(AR1, LENGTH, 200, -12);
    return Simulated.of(
        LENGTH, t -> BACKGROUND[t] + (t == 100 ? 10 : 0) + shock[t] + (t >= 300 ? 9 : 0));
  }

  private static List<String> names(List<Outlier> outliers) {
    return outliers.stream().map(o -> o.kind().label() + " " + o.index()).toList();
  }

  private static List<String> found(double[] series, OutlierSettings settings) {
    return names(OutlierDetector.analyse(series, settings).outliers());
  }

  @Test
  void aPureToneHasNoOutliers() {
    double[] tone = new double[300];
    Arrays.setAll(tone, t -> Math.sin(t / 5.0));

    assertThat(OutlierDetector.analyse(tone, OutlierSettings.DEFAULT).outliers()).isEmpty();
  }

  @Test
  void theBackgroundsHoldNoOutliers() {
    assertThat(found(BACKGROUND, DEFAULT)).isEmpty();
    assertThat(found(NOISE, DEFAULT)).isEmpty();
  }

  @Test
  void findsSizesAndRemovesEachKind() {
    OutlierAnalysis analysis = OutlierDetector.analyse(oneOfEach(), DEFAULT);

    assertThat(names(analysis.outliers())).containsExactly("AO 100", "IO 200", "LS 300");
    assertThat(analysis.outliers().stream().mapToDouble(Outlier::size).toArray())
        .containsExactly(new double[] {10, -12, 9}, within(2.5));
    assertThat(analysis.cleaned()).containsExactly(BACKGROUND, within(2.5));
    assertThat(analysis.after().order()).isEqualTo(AR1.order());
    assertThat(analysis.after().mean()).isCloseTo(AR1.mean(), within(0.6));
    assertThat(analysis.errorReduction()).isBetween(0.4, 0.65);
    assertThat(analysis.forecast(50).get(49).value()).isCloseTo(19, within(1.0));
  }

  @ParameterizedTest
  @CsvSource({"1e-12,0", "1e12,0", "-1,0", "1,1e9", "0.01,-174"})
  void unitAndOffsetChangeNothing(double unit, double offset) {
    double[] series = oneOfEach();
    OutlierAnalysis plain = OutlierDetector.analyse(series, DEFAULT);
    OutlierAnalysis moved =
        OutlierDetector.analyse(Simulated.of(LENGTH, t -> series[t] * unit + offset), DEFAULT);

    assertThat(names(moved.outliers())).isEqualTo(names(plain.outliers()));
    assertThat(moved.outliers().stream().mapToDouble(o -> o.size() / unit).toArray())
        .containsExactly(
            plain.outliers().stream().mapToDouble(Outlier::size).toArray(), within(1e-4));
    assertThat(moved.errorReduction()).isCloseTo(plain.errorReduction(), within(1e-5));
  }

  @Test
  void aConstantSeriesHasNoOutliersAndForecastsItself() {
    for (OutlierSettings settings : List.of(DEFAULT, DEFAULT.withOrder(MIXED.order()))) {
      OutlierAnalysis analysis = OutlierDetector.analyse(Simulated.of(50, t -> 0.1), settings);

      assertThat(analysis.outliers()).isEmpty();
      assertThat(analysis.errorReduction()).isZero();
      assertThat(analysis.forecast(3)).containsOnly(new Forecast(0.1, 0));
    }
  }

  @Test
  void anOtherwiseConstantSeriesGivesFiniteStatistics() {
    OutlierAnalysis analysis =
        OutlierDetector.analyse(Simulated.of(100, t -> t == 20 ? 7 : t < 60 ? 3 : 0), DEFAULT);

    assertThat(names(analysis.outliers())).containsExactly("unknown 20", "LS 60");
    assertThat(analysis.outliers()).allMatch(outlier -> Double.isFinite(outlier.statistic()));
    assertThat(analysis.cleaned()).containsExactly(Simulated.of(100, t -> 3), within(1e-6));
  }

  @Test
  void oneStepOfTheResolutionIsNoOutlier() {
    double[] series = Simulated.of(300, t -> t == 20 ? 0.01 : t == 70 ? 0.05 : 0);

    assertThat(found(series, DEFAULT)).hasSize(2);
    assertThat(found(series, DEFAULT.withResolution(0.01))).containsExactly("unknown 70");
  }

  @Test
  void theKindIsUnknownAtTheLastValueButNotAtTheFirst() {
    double[] series = BACKGROUND.clone();
    series[0] += 15;
    series[LENGTH - 3] += 10;
    Arrays.fill(series, LENGTH - 2, LENGTH, Double.NaN);

    assertThat(found(series, DEFAULT)).containsExactly("AO 0", "unknown 397");
  }

  @Test
  void aGapIsNotClosedUp() {
    ArmaModel slow = new ArmaModel(new double[] {0.99}, new double[0], 0, 1);
    double[] drift = Simulated.draw(slow, LENGTH, 2);
    double jump = 9 + drift[149] - drift[250];
    double[] gapped =
        Simulated.of(LENGTH, t -> t < 150 ? drift[t] : t < 250 ? Double.NaN : drift[t] + jump);
    double[] closed = Arrays.stream(gapped).filter(Double::isFinite).toArray();

    assertThat(found(gapped, DEFAULT)).isEmpty();
    assertThat(OutlierDetector.analyse(gapped, DEFAULT).cleaned()[200]).isNaN();
    assertThat(found(closed, DEFAULT)).singleElement().asString().endsWith(" 150");
  }

  @Test
  void aShockGoesOnFadingInTheForecastAndASpikeDoesNot() {
    int at = LENGTH - 3;
    double[] shock = Simulated.shock(AR1, LENGTH + 1, at, 30);
    double calm = AR1.forecast(BACKGROUND, 1).get(0).value();

    assertThat(next(Simulated.of(LENGTH, t -> BACKGROUND[t] + shock[t])))
        .isCloseTo(calm + shock[LENGTH], within(1.0));
    assertThat(next(Simulated.of(LENGTH, t -> BACKGROUND[t] + (t == LENGTH - 1 ? 30 : 0))))
        .isCloseTo(
            AR1.forecast(Arrays.copyOf(BACKGROUND, LENGTH - 1), 2).get(1).value(), within(0.3));
  }

  private static double next(double[] series) {
    return OutlierDetector.analyse(series, DEFAULT).forecast(1).get(0).value();
  }

  @Test
  void findsATransmitterThatKeepsSwitchingAtThreeSigma() {
    List<Outlier> outliers =
        OutlierDetector.analyse(Simulated.of(2000, t -> t / 200 % 2 * 3 + NOISE[t]), DEFAULT)
            .outliers();

    assertThat(outliers).extracting(Outlier::kind).containsOnly(OutlierKind.LEVEL_SHIFT);
    assertThat(outliers.stream().mapToDouble(Outlier::index).toArray())
        .containsExactly(Simulated.of(9, k -> 200 * (k + 1)), within(3.0));
  }

  @Test
  void manyOutliersDoNotHideEachOther() {
    assertThat(found(Simulated.of(1200, t -> (t % 12 == 5 ? 10 : 0) + NOISE[t]), DEFAULT))
        .hasSize(100);
  }

  @Test
  void anOverflowCodeDoesNotHideTheRest() {
    double[] series = oneOfEach();
    series[50] = 9.9e37;
    OutlierAnalysis analysis = OutlierDetector.analyse(series, DEFAULT);

    assertThat(names(analysis.outliers())).containsExactly("AO 50", "AO 100", "IO 200", "LS 300");
    assertThat(analysis.cleaned()[50]).isCloseTo(BACKGROUND[50], within(3.0));
  }

  @Test
  void stopsAtATenthOfTheValuesAndSaysSo() {
    OutlierAnalysis analysis = OutlierDetector.analyse(BACKGROUND, DEFAULT.withCriticalValue(1));

    assertThat(analysis.outliers()).hasSize(LENGTH / 10);
    assertThat(analysis.limitReached()).isTrue();
  }

  @Test
  void levelShiftsCanBeLeftOut() {
    assertThat(found(oneOfEach(), DEFAULT.withLevelShifts(false)))
        .contains("AO 100")
        .noneMatch(name -> name.startsWith("LS"));
  }

  @ParameterizedTest
  @CsvSource({"100,3.48", "500,3.89", "1500,4.15", "10000,4.56"})
  void theCriticalValueFollowsTheLength(int length, double expected) {
    assertThat(DEFAULT.criticalValueFor(length)).isCloseTo(expected, within(0.005));
  }

  @Test
  void aShortSeriesGetsAPlainMessage() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> found(new double[11], DEFAULT))
        .withMessage("the series is too short: it has 11 values and a model needs at least 12");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> found(new double[19], DEFAULT.withOrder(new ArmaOrder(2, 0))))
        .withMessage("the series is too short: it has 19 values and ARMA(2,0) needs at least 20");
  }

  @Test
  void theWaveletStandInTellsASpikeFromAJump() {
    double[] series =
        Simulated.of(LENGTH, t -> BACKGROUND[t] + (t == 100 ? 10 : 0) + (t >= 300 ? 9 : 0));

    assertThat(names(WaveletBaseline.detect(series, DEFAULT))).containsExactly("AO 100", "IO 300");
    assertThat(WaveletBaseline.detect(new double[20], DEFAULT)).isEmpty();
  }
}
