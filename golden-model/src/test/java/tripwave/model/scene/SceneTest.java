package tripwave.model.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Detection rates are scored against these scenes, so each must hold what it says it does. */
class SceneTest {
  @ParameterizedTest
  @CsvSource({
    "INTERFERING_BURST, 4400, 6000, 2500",
    "INTERFERING_BURST, 400, 4400, 3200",
    "LONG_SUBFRAME, 4400, 5400, 2000",
    "EXTRA_COMMAND, 8500, 9500, 810",
    "MISSING_FRAME, 400, 4400, 120",
    "POWER_STEP, 6000, 8400, 1600"
  })
  void aFaultHasItsAmplitudeAndChangesNothingOutsideItsSpan(
      Fault.Kind kind, int start, int end, double amplitude) {
    short[] clean = new TddScene(1, List.of()).next(TddScene.FRAME);
    short[] faulty = new TddScene(1, List.of(new Fault(kind, start, end))).next(TddScene.FRAME);

    assertThat(Math.sqrt(power(faulty, start, end) / 2)).isCloseTo(amplitude, withinPercentage(10));
    assertThat(Arrays.mismatch(clean, faulty) / 2).isEqualTo(start);
    assertThat(Arrays.copyOfRange(faulty, 2 * end, faulty.length))
        .isEqualTo(Arrays.copyOfRange(clean, 2 * end, clean.length));
  }

  @Test
  void aSceneIsTheSameHoweverItIsRead() {
    List<Fault> faults = List.of(new Fault(Fault.Kind.INTERFERING_BURST, 100, 900));
    TddScene inParts = new TddScene(2, faults);
    inParts.next(333);

    assertThat(inParts.next(667))
        .isEqualTo(Arrays.copyOfRange(new TddScene(2, faults).next(1000), 666, 2000));
  }

  @Test
  void aHopHasItsPowerAndFrequency() {
    short[] iq = new short[2 * 3000];
    new Hop(500, 2500, -0.2, 1e8).addTo(iq, new SplittableRandom(3));

    assertThat(power(iq, 500, 2500)).isCloseTo(1e8, withinPercentage(0.1));
    assertThat(power(iq, 0, 500) + power(iq, 2500, 3000)).isZero();
    for (int n = 501; n < 2500; n++) {
      double turn = Math.IEEEremainder(cycles(iq, n) - cycles(iq, n - 1), 1);
      assertThat(Math.abs(turn + 0.2)).isCloseTo(Hop.DEVIATION, within(1e-4));
    }
  }

  @Test
  void hopsStandAsFarAboveTheFrameAsAsked() {
    HopperScene scene = new HopperScene(4, 8, 10, 13);
    short[] iq = scene.iq();
    double frame = power(iq, 0, 9000);

    assertThat(scene.hops()).hasSize(8);
    assertThat(scene.hops().get(0).start()).isGreaterThan(iq.length / 2 / 5);
    for (Hop hop : scene.hops()) {
      assertThat(10 * Math.log10(hop.power() / frame)).isBetween(9.8, 13.2);
      assertThat(power(iq, hop.start(), hop.end()))
          .isBetween(0.98 * hop.power(), 1.02 * hop.power() + frame);
    }
  }

  private static double cycles(short[] iq, int n) {
    return Math.atan2(iq[2 * n + 1], iq[2 * n]) / (2 * Math.PI);
  }

  private static double power(short[] iq, int start, int end) {
    double sum = 0;
    for (int n = 2 * start; n < 2 * end; n++) {
      sum += (double) iq[n] * iq[n];
    }
    return sum / (end - start);
  }
}
