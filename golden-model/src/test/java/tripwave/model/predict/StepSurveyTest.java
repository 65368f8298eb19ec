package tripwave.model.predict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StepSurveyTest {
  @ParameterizedTest
  @ValueSource(ints = {4096, 16_384})
  void theChosenStepResolvesABurstAndBridgesTheGapsInsideIt(int burst) {
    SplittableRandom random = new SplittableRandom(1);
    StepSurvey survey = new StepSurvey(1);
    float[] iq = new float[2 * 4 * burst];
    int symbol = burst / 128;
    for (int cycle = 0; cycle < 60; cycle++) {
      double amplitude = 0;
      for (int n = 0; n < iq.length; n++) {
        if (n % (2 * symbol) == 0) {
          amplitude = n < 2 * burst && random.nextInt(4) > 0 ? 0.3 : 0.01;
        }
        iq[n] = (float) (amplitude * random.nextGaussian());
      }
      survey.accept(iq, 0, iq.length / 2);
    }

    assertThat(survey.choose(2)).isBetween(2 * symbol, burst / 2);
  }
}
