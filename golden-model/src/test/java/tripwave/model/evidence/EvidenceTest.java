package tripwave.model.evidence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EvidenceTest {
  private final Frame frame = Frame.of("idle", "busy");
  private final Masses idle = new Masses(frame, Map.of(frame.set("idle"), 1.0));
  private final Masses busy = new Masses(frame, Map.of(frame.set("busy"), 1.0));

  @Test
  void totalConflictIsSignalledByDempsterAndSplitByPcr5() {
    assertThat(Rule.conflict(List.of(idle, busy))).isEqualTo(1);
    assertThatThrownBy(() -> Rule.DEMPSTER.combine(idle, busy))
        .isInstanceOf(TotalConflictException.class);
    assertThat(Rule.PCR5.combine(idle, busy).pignistic()).containsExactly(0.5, 0.5);
  }

  @Test
  void refusesWhatIsNoEvidence() {
    for (Map<Long, Double> masses :
        List.of(
            Map.of(1L, 0.5),
            Map.of(0L, 1.0),
            Map.of(4L, 1.0),
            Map.of(1L, 2.0, 2L, -1.0),
            Map.of(1L, Double.NaN))) {
      assertThatIllegalArgumentException().isThrownBy(() -> new Masses(frame, masses));
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Rule.PCR5.combine(idle, Masses.vacuous(Frame.of("a", "b"))));
  }

  @Test
  void worksOnSixtyFourHypotheses() {
    Frame wide = new Frame(IntStream.range(0, 64).mapToObj(i -> "h" + i).toList());
    Masses a = new Masses(wide, Map.of(wide.set("h0", "h63"), 0.5, wide.all(), 0.5));
    Masses b = new Masses(wide, Map.of(wide.set("h1", "h63"), 1.0));
    Masses both = Rule.DEMPSTER.combine(a, b);
    assertThat(both.belief(wide.set("h63"))).isEqualTo(0.5);
    assertThat(both.pignistic()[63]).isEqualTo(0.75);
  }

  @Test
  void findsTheProbabilityOfAPicTarget() {
    assertThat(Pic.probabilityFor(0.9)).isCloseTo(0.987013, within(1e-6));
    assertThat(Pic.probabilityFor(0.99)).isCloseTo(0.999140, within(1e-6));
  }
}
