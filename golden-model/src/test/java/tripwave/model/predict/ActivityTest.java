package tripwave.model.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ActivityTest {
  @Test
  void onlyFinishedIntervalsCount() {
    long[] words = {0b100, 0b101, 0b101, 0b110, 0b110, 0b110, 0b110, 0b111};

    assertThat(Activity.of(words)).isEqualTo(new Activity(8, 3, 3));
    assertThat(Activity.of(new long[5])).isEqualTo(new Activity(5, 0, 0));
  }

  @Test
  void anEvaluationHoldsTwentyIntervalsButAtMostAFifthOfTheSteps() {
    assertThat(new Activity(10_000, 50, 30).evaluationInterval()).isEqualTo(600);
    assertThat(new Activity(1000, 30, 30).evaluationInterval()).isEqualTo(200);
    assertThat(new Activity(1000, 0, 0).evaluationInterval()).isEqualTo(200);
    assertThat(new Activity(3, 0, 0).evaluationInterval()).isEqualTo(2);
  }

  @Test
  void simulatedIntervalsHaveThePapersMeanAndTheGivenSpread() {
    SummaryStatistics lengths = new SummaryStatistics();
    intervals(new Environment(2000, 10, 0)).forEach(lengths::addValue);

    assertThat(lengths.getN()).isEqualTo(4000);
    assertThat(lengths.getMean()).isCloseTo(150, within(0.5));
    assertThat(lengths.getStandardDeviation()).isCloseTo(10, within(0.5));
  }

  @Test
  void simulatedMeansShiftTogetherByAboutFortyAndStayInRange() {
    List<Integer> lengths = intervals(new Environment(4000, 0, 0.25));
    SummaryStatistics shifts = new SummaryStatistics();
    for (int idle = 2; idle < lengths.size(); idle += 2) {
      int shift = lengths.get(idle) - lengths.get(idle - 2);
      assertThat(lengths.get(idle + 1).equals(lengths.get(idle - 1))).isEqualTo(shift == 0);
      if (shift != 0) {
        shifts.addValue(Math.abs(shift));
      }
    }

    assertThat(shifts.getN()).isBetween(900L, 1100L);
    assertThat(shifts.getMean()).isCloseTo(40, within(1.0));
    assertThat(lengths).allSatisfy(length -> assertThat(length).isBetween(50, 300));
  }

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

  private static List<Integer> intervals(Environment environment) {
    LongStream.Builder steps = LongStream.builder();
    environment.run(1, steps);
    long[] words = steps.build().toArray();
    List<Integer> lengths = new ArrayList<>();
    int start = 0;
    for (int t = 1; t <= words.length; t++) {
      if (t == words.length || words[t] != words[start]) {
        lengths.add(t - start);
        start = t;
      }
    }
    return lengths;
  }
}
