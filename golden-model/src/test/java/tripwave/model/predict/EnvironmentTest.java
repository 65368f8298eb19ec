package tripwave.model.predict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import tripwave.model.bocd.IntervalTimer;

class EnvironmentTest {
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

  private static List<Integer> intervals(Environment environment) {
    List<Integer> lengths = new ArrayList<>();
    IntervalTimer timer =
        new IntervalTimer(1, Integer.MAX_VALUE, (model, length) -> lengths.add(length));
    // A flip at each end makes the first and last intervals count.
    timer.accept(1);
    environment.run(1, timer::accept);
    timer.accept(0);
    return lengths;
  }
}
