package tripwave.model.predict;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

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
}
