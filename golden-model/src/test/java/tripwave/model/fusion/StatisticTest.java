package tripwave.model.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each method's statistic and its calibration, against their definitions. */
class StatisticTest {
  private static final Change WIDER = new Change(1.5, 2, Direction.UP, false);

  @ParameterizedTest
  @EnumSource(names = {"LLR", "NLLR"})
  void likelihoodCusumsAddTheLogRatioOfTheTwoDensities(Method method) {
    Statistic statistic = statistic(new FusionSettings(method, WIDER, 10, 0), 2);
    double[] row = {3, -2.5};
    double step = logRatio(3) + (method == Method.NLLR ? logRatio(-2.5) : 0) - 0.25;

    assertThat(statistic.update(row)).isCloseTo(step, within(1e-12));
    assertThat(statistic.update(row)).isCloseTo(2 * step, within(1e-12));
    assertThat(statistic.sensorsUsed()).isEqualTo(method == Method.NLLR ? 2 : 1);
    assertThat(statistic.belief()).isNaN();
    assertThat(statistic.plausibility()).isNaN();
  }

  @ParameterizedTest
  @EnumSource(names = {"DEMPSTER", "PCR5"})
  void aPicTargetStopsOnceEnoughSensorsAgree(Method method) {
    Statistic all = statistic(new FusionSettings(method, Change.PAPER, 10, 0), 40);
    Statistic enough = statistic(new FusionSettings(method, Change.PAPER, 10, 0.3), 40);
    SplittableRandom random = new SplittableRandom(1);
    double[] row = new double[40];
    for (int n = 0; n < 30; n++) {
      Arrays.setAll(row, sensor -> sensor == 7 ? Double.NaN : 1 + random.nextGaussian());
      all.update(row);
      enough.update(row);
    }

    assertThat(all.sensorsUsed()).isEqualTo(39);
    assertThat(enough.sensorsUsed()).isBetween(2, 10);
    assertThat(enough.belief()).isBetween(0.5, enough.plausibility());
    assertThat(enough.plausibility()).isLessThanOrEqualTo(1);
  }

  @Test
  void aRowWithSilentSensorsIsBroughtToTheMeanAndSpreadOfAFullOne() {
    Decision decision = new Decision(-6, 10, -8, 16, 0.5, true);
    // A quarter of the sensors give a quarter of the mean, and half the spread.
    assertThat(decision.step(2 * (-2 + 1.5), 4)).isEqualTo(decision.step(2 * (-8 + 3), 16));
  }

  @ParameterizedTest
  @EnumSource
  void noiseRaisesAlarmsAtAboutTheRateAskedFor(Method method) {
    int[] alarms = {0};
    FusionDetector detector =
        new FusionDetector(
            3,
            FusionSettings.DEFAULT.with(method),
            new Normal.Given(50, 4),
            Sensitivity.perMillion(2000),
            event -> alarms[0]++);
    SplittableRandom random = new SplittableRandom(2);
    double[] row = new double[3];
    for (int n = 0; n < 100_000; n++) {
      Arrays.setAll(row, sensor -> 50 + 4 * random.nextGaussian());
      detector.accept(row);
    }
    assertThat(alarms[0]).isBetween(140, 280);
  }

  private static Statistic statistic(FusionSettings settings, int sensors) {
    return Statistic.of(settings, sensors, Decision.fixed(0.25, 100));
  }

  private static double logRatio(double reading) {
    return new NormalDistribution(1.5, 2).logDensity(reading)
        - new NormalDistribution(0, 1).logDensity(reading);
  }
}
