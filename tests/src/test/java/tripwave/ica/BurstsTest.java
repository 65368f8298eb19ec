package tripwave.ica;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tripwave.model.ica.IcaScanner;

class BurstsTest {
  @Test
  void burstsAddedToAnIdleCellAreFoundTheLastAsSurelyAsTheFirst() {
    BurstTrials trials = new BurstTrials("lte-tdd-idle.cu8");
    IcaScanner.Plan plan = trials.usualPlan();

    BurstTrials.Outcome strong = trials.run(plan, 0);
    assertThat(strong.all().truePositiveRate()).isGreaterThanOrEqualTo(0.99);
    assertThat(strong.foundLate()).isGreaterThanOrEqualTo(99);
    assertThat(strong.all().falseDiscoveryRate()).isLessThan(0.02);

    BurstTrials.Outcome weak = trials.run(plan, -6);
    assertThat(weak.all().truePositiveRate()).isGreaterThanOrEqualTo(0.70);
    assertThat(weak.foundLate()).isGreaterThanOrEqualTo(weak.foundEarly() - 10);
    assertThat(weak.all().falseDiscoveryRate()).isLessThan(0.02);
  }
}
