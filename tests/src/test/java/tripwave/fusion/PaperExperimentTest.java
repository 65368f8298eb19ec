package tripwave.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tripwave.fusion.PaperTrial.Fault;
import tripwave.fusion.PaperTrial.Shift;
import tripwave.model.fusion.Decision;
import tripwave.model.fusion.Method;

/** A short run against an independent NumPy simulation, at its offsets and thresholds. */
class PaperExperimentTest {
  private final PaperTrial trial = new PaperTrial(1);

  @ParameterizedTest
  @CsvSource({
    "DEMPSTER,    0,    5, 5.7,  5.7",
    "DEMPSTER, -110, 17.6, 2.8,  2.8",
    "PCR5,        0, 2.37, 7.5,  7.5",
    "LLR,         0, 9.65,  19,   29",
    "NLLR,      -20, 13.1, 1.0,  1.0",
    "SUMCUSUM,    0, 97.5, 1.04, 1.04"
  })
  void delays(Method method, double offset, double threshold, double ideal, double practical) {
    Decision decision = Decision.fixed(offset, threshold);
    assertThat(trial.delay(method, decision, Shift.IDEAL, 300).mean())
        .isCloseTo(ideal, withinPercentage(20));
    assertThat(trial.delay(method, decision, Shift.PRACTICAL, 300).mean())
        .isCloseTo(practical, withinPercentage(20));
  }

  @ParameterizedTest
  @CsvSource({
    "DEMPSTER,0,5,0,0",
    "PCR5,0,2.37,0,0.1",
    "NLLR,-20,13.1,0.8,1",
    "SUMCUSUM,0,97.5,1,1"
  })
  void faultySensorsFoolTheBaselinesOnly(
      Method method, double offset, double threshold, double least, double most) {
    Decision decision = Decision.fixed(offset, threshold);
    assertThat(trial.falseAlarms(method, decision, Fault.NONE, 20)).isLessThanOrEqualTo(0.1);
    assertThat(trial.falseAlarms(method, decision, Fault.BIAS, 20)).isBetween(least, most);
    assertThat(trial.falseAlarms(method, decision, Fault.SPIKES, 20)).isBetween(least, most);
  }

  @Test
  void onlyAnOffsetSeesAMinority() {
    assertThat(trial.delay(Method.DEMPSTER, Decision.fixed(0, 5), Shift.MINORITY, 10).missed())
        .isEqualTo(1);
    assertThat(trial.delay(Method.DEMPSTER, Decision.fixed(-110, 17.6), Shift.MINORITY, 100).mean())
        .isCloseTo(5.9, withinPercentage(20));
  }

  @ParameterizedTest
  @CsvSource({"0,3.8,2.8", "5,14,8.3", "10,4.6,3.4"})
  void sensorCounts(int changedRows, double needed, double bound) {
    double[][] counts = trial.sensorCounts(500);
    assertThat(counts[0][changedRows]).isCloseTo(needed, withinPercentage(20));
    assertThat(counts[1][changedRows]).isCloseTo(bound, withinPercentage(20));
  }
}
