package tripwave.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static tripwave.model.predict.Method.EMPIRICAL;
import static tripwave.model.predict.Method.LOGNORMAL;
import static tripwave.model.predict.Method.NO_FLIP;
import static tripwave.model.predict.Method.ORIGINAL;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tripwave.model.predict.Environment;
import tripwave.model.predict.Method;

/** The claims of Haug et al. on 20 short runs. The PredictClaims experiment makes long ones. */
class ClaimsTest {
  private static final Environment SHIFTING = new Environment(250, 2, 0.03);
  private static final Trials NARROW = trials(SHIFTING, 64, 3000);
  private static final Trials WIDE = trials(new Environment(250, 10, 0.03), 64, 3000);
  private static final Trials STEADY = trials(new Environment(250, 2, 0), 64, 3000);

  @Test
  void withShiftsBothNewFormsBeatTheOriginalEvenAtAShortEvaluationInterval() {
    for (Trials trials : new Trials[] {NARROW, trials(SHIFTING, 64, 1000)}) {
      assertThat(trials.ratio(LOGNORMAL, ORIGINAL).high()).isLessThan(0.9);
      assertThat(trials.ratio(EMPIRICAL, ORIGINAL).high()).isLessThan(0.9);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LOGNORMAL", "EMPIRICAL"})
  void withoutShiftsTheyAreAboutLevel(Method method) {
    assertThat(STEADY.ratio(method, ORIGINAL).low()).isGreaterThan(0.85);
    assertThat(STEADY.ratio(method, ORIGINAL).high()).isLessThan(1.15);
  }

  @ParameterizedTest
  @EnumSource(names = {"ORIGINAL", "LOGNORMAL", "EMPIRICAL"})
  void wideIntervalsHurtEveryMethod(Method method) {
    assertThat(WIDE.ratio(method, NARROW, method).low()).isGreaterThan(1.2);
  }

  @Test
  void theCapMattersLittle() {
    Trials least = trials(SHIFTING, 16, 3000);
    Trials most = trials(SHIFTING, 256, 3000);
    for (Method method : new Method[] {LOGNORMAL, EMPIRICAL}) {
      assertThat(least.ratio(method, most, method).low()).isGreaterThan(0.95);
      assertThat(least.ratio(method, most, method).high()).isLessThan(1.05);
    }
  }

  @Test
  void errorsAreNearThoseOfAnIndependentImplementation() {
    assertThat(NARROW.ratio(LOGNORMAL, NO_FLIP).mean()).isCloseTo(0.51, within(0.07));
    assertThat(NARROW.ratio(EMPIRICAL, NO_FLIP).mean()).isCloseTo(0.42, within(0.07));
    assertThat(WIDE.ratio(LOGNORMAL, NO_FLIP).mean()).isCloseTo(1.05, within(0.07));
    assertThat(WIDE.ratio(EMPIRICAL, NO_FLIP).mean()).isCloseTo(1.05, within(0.07));
    assertThat(STEADY.ratio(LOGNORMAL, NO_FLIP).mean()).isCloseTo(0.32, within(0.07));
    assertThat(STEADY.ratio(EMPIRICAL, NO_FLIP).mean()).isCloseTo(0.33, within(0.07));
  }

  private static Trials trials(Environment environment, int cap, int evaluationInterval) {
    return new Trials(environment, 20, cap, evaluationInterval, false);
  }
}
