package tripwave.outliers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tripwave.model.outliers.Outlier;
import tripwave.model.outliers.OutlierDetector;
import tripwave.model.outliers.OutlierSettings;
import tripwave.model.outliers.WaveletBaseline;

/** Short forms of the OutlierRates experiment. */
class WangPaperTest {
  private static final OutlierSettings GIVEN = OutlierSettings.DEFAULT.withOrder(Equation17.ORDER);

  private static List<Outlier> arma(double[] series) {
    return OutlierDetector.analyse(series, GIVEN).outliers();
  }

  private static List<Outlier> wavelet(double[] series) {
    return WaveletBaseline.detect(series, GIVEN);
  }

  @Test
  void findsTheOutliersOfEquation17() {
    Tally tally = Equation17.score(WangPaperTest::arma, 200, false);

    assertThat(tally.perRun(tally.found())).isGreaterThanOrEqualTo(8.5);
    assertThat(tally.perRun(tally.typed())).isGreaterThanOrEqualTo(8.4);
    assertThat(tally.perRun(tally.spurious())).isLessThanOrEqualTo(0.15);
    assertThat(Equation17.score(WangPaperTest::wavelet, 200, false).typed())
        .isLessThan(tally.typed());
  }

  @ParameterizedTest
  @EnumSource(Injection.class)
  void bothMethodsPassTheInjectionTest(Injection injection) {
    for (Tally tally :
        List.of(
            injection.score(WangPaperTest::arma, Injection.PAPER_SIZE, 1),
            injection.score(WangPaperTest::wavelet, Injection.PAPER_SIZE, 1))) {
      assertThat(tally.found()).isEqualTo(tally.planted());
      assertThat(tally.percent(tally.typed())).isGreaterThan(95);
    }
  }
}
