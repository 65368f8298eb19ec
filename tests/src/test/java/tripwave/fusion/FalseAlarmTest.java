package tripwave.fusion;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Method;

class FalseAlarmTest {
  @ParameterizedTest
  @CsvSource({"1,10", "3,10", "8,30", "100,300"})
  void rateIsWithinAFactorOfTwoOfTheOneAskedFor(int sensors, double asked) {
    assertThat(
            Noise.GAUSSIAN.falseAlarms(
                FusionSettings.DEFAULT, sensors, asked, (long) (40e6 / asked)))
        .isBetween(asked / 2, asked * 2);
  }

  @ParameterizedTest
  @EnumSource(Method.class)
  void everyMethodIsCalibrated(Method method) {
    assertThat(Noise.GAUSSIAN.falseAlarms(FusionSettings.DEFAULT.with(method), 8, 1000, 60_000))
        .isBetween(500.0, 2000.0);
  }

  @ParameterizedTest
  @EnumSource(Noise.class)
  void otherNoiseDoesNotFloodTheAlarm(Noise noise) {
    assertThat(noise.falseAlarms(FusionSettings.DEFAULT, 20, 1000, 40_000)).isLessThan(2000);
  }
}
