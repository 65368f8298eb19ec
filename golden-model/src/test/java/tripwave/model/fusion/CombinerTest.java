package tripwave.model.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import tripwave.model.evidence.Frame;
import tripwave.model.evidence.Masses;
import tripwave.model.evidence.Rule;

class CombinerTest {
  private static final Frame FRAME = Frame.of("normal", "changed");
  private final SplittableRandom random = new SplittableRandom(7);

  private static Combiner combiner(Method method) {
    return Combiner.of(FusionSettings.DEFAULT.with(method));
  }

  private SensorEvidence evidence(int sensors, double level) {
    SensorEvidence evidence = new SensorEvidence(sensors, Change.PAPER, 10);
    double[] row = new double[sensors];
    for (int i = 0; i < 12; i++) {
      Arrays.setAll(row, sensor -> level + random.nextGaussian());
      evidence.accept(row);
    }
    return evidence;
  }

  @Test
  void oneWindowGivesTheMassesWorkedByHand() {
    SensorEvidence evidence = new SensorEvidence(1, Change.PAPER, 5);
    for (double reading : new double[] {0.2, 1.4, 0.9, -0.3, 1.3}) {
      assertThat(evidence.speaking()).isZero();
      evidence.accept(new double[] {reading});
    }
    assertThat(evidence.masses(0))
        .containsExactly(new double[] {0.066261, 0.181066, 0.752673}, within(1e-6));
    assertThat(combiner(Method.DEMPSTER).combine(evidence)).isCloseTo(0.230628, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource(Rule.class)
  void equalsThePairwiseRule(Rule rule) {
    Combiner combiner = combiner(Method.valueOf(rule.name()));
    for (int trial = 0; trial < 200; trial++) {
      int sensors = trial < 198 ? 1 + trial % 12 : 1000;
      SensorEvidence evidence = evidence(sensors, trial < 198 ? random.nextDouble() : 0.53);
      List<Masses> sources = new ArrayList<>();
      for (int sensor = 0; sensor < sensors; sensor++) {
        double[] masses = evidence.masses(sensor);
        sources.add(new Masses(FRAME, Map.of(1L, masses[0], 2L, masses[1], 3L, masses[2])));
      }
      Masses pairwise = rule.combine(sources);
      double[] p = pairwise.pignistic();
      assertThat(combiner.combine(evidence)).isCloseTo(Math.log(p[1] / p[0]), within(1e-11));
      assertThat(combiner.belief()).isCloseTo(pairwise.belief(2), within(1e-12));
      assertThat(combiner.plausibility()).isCloseTo(pairwise.plausibility(2), within(1e-12));
    }
  }

  @Test
  void staysFiniteAndExactAtTenThousandSensors() {
    for (int level = 0; level <= 1; level++) {
      SensorEvidence evidence = evidence(10_000, level);
      double logs = 0;
      for (int sensor = 0; sensor < 10_000; sensor++) {
        logs += Math.log1p(evidence.changed[sensor]) - Math.log1p(evidence.normal[sensor]);
      }
      Combiner dempster = combiner(Method.DEMPSTER);
      assertThat(Math.abs(logs)).isGreaterThan(10_000);
      assertThat(dempster.combine(evidence)).isCloseTo(logs, within(1e-7));
      assertThat(dempster.belief()).isEqualTo(level);
      assertThat(combiner(Method.PCR5).combine(evidence)).isFinite();
    }
  }

  @Test
  void windowsRecoverAtOnceFromAHugeReading() {
    double[] readings = random.doubles(6000, 1e6, 1e6 + 1).toArray();
    readings[100] = 1e18;
    Windows windows = new Windows(1, 10);
    for (int i = 0; i < readings.length; i++) {
      if (windows.add(0, readings[i])) {
        double variance = StatUtils.variance(readings, i - 9, 10);
        assertThat(windows.variance(0)).isCloseTo(variance, within(variance * 1e-5));
      }
    }
  }

  @Test
  void blocksOfFractionalLengthKeepStep() {
    List<Double> levels = new ArrayList<>();
    BlockPower power = new BlockPower(2.5, levels::add);
    short[] iq = new short[2 * 100];
    Arrays.fill(iq, 0, 100, Short.MIN_VALUE);
    power.accept(iq, 100);
    assertThat(levels).hasSize(40);
    assertThat(levels.get(19)).isCloseTo(10 * Math.log10(2), within(1e-12));
    assertThat(levels.get(20)).isNaN();
  }
}
