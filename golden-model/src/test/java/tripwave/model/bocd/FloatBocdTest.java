package tripwave.model.bocd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.special.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FloatBocdTest {
  private static final Hazard RARE = new Hazard.Constant(0.01);

  static List<Predictive> predictives() {
    return List.of(
        new Predictive.Student(0.1),
        new Predictive.Gaussian(0.1),
        new Predictive.Textbook(32_768, 0.01, 1, 100));
  }

  @Test
  void priorFreeDensitiesAreTheNamedDistributions() {
    double scale = Math.sqrt(20 / 5.0 * (1 + 1 / 6.0));
    assertThat(density(new Predictive.Student(1e-15), 13, 6, 10, 20))
        .isCloseTo(new TDistribution(5).density(3 / scale) / scale, within(1e-12));
    assertThat(density(new Predictive.Gaussian(5), 13, 6, 10, 20))
        .isCloseTo(new NormalDistribution(10, 3).density(13), within(1e-12));
  }

  @Test
  void theEvidenceIsTheSumOverEveryWayToCutTheSeries() {
    double[] data = {1.5, 0.25, 1, 7, 8.5, 6, -2, 7.5};
    Predictive.Textbook prior = new Predictive.Textbook(2, 0.3, 1.7, 0.9);
    double hazard = 0.2;
    FloatBocd bocd = new FloatBocd(new FloatSettings(prior, new Hazard.Constant(hazard), 1, 16));
    Arrays.stream(data).forEach(bocd::update);

    double evidence = 0;
    for (int cuts = 0; cuts < 1 << (data.length - 1); cuts++) {
      double weight = 1;
      int start = 0;
      for (int end = 1; end < data.length; end++) {
        boolean cut = (cuts >> (end - 1) & 1) != 0;
        weight *= cut ? hazard * marginal(prior, data, start, end) : 1 - hazard;
        start = cut ? end : start;
      }
      evidence += weight * marginal(prior, data, start, data.length);
    }
    assertThat(bocd.logEvidence()).isCloseTo(Math.log(evidence), within(1e-9));
  }

  @Test
  void theHeaviestSegmentHasItsOwnMeanAndSampleVariance() {
    FloatBocd bocd = new FloatBocd(new FloatSettings(new Predictive.Student(0.1), RARE, 1, 16));
    assertThat(bocd.update(10)).isEqualTo(new Segment(1, 1, 10, 0));
    assertThat(bocd.update(14)).isEqualTo(new Segment(2, 1, 12, 8));
    Segment third = bocd.update(12);
    assertThat(third).isEqualTo(new Segment(3, third.probability(), 12, 4));
  }

  @ParameterizedTest
  @MethodSource("predictives")
  void posteriorSumsToOneThroughJumpsAndPastTheCap(Predictive predictive) {
    FloatBocd bocd = new FloatBocd(new FloatSettings(predictive, RARE, 1, 32));
    for (int i = 0; i < 500; i++) {
      Segment segment = bocd.update(i < 200 ? 32_768 : 1e12 + i % 3);
      assertThat(IntStream.rangeClosed(0, 32).mapToDouble(bocd::probability).sum())
          .isCloseTo(1, within(1e-9));
      if (i == 199) {
        assertThat(segment.length()).isEqualTo(32);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("predictives")
  void learnsAPlantedHazardWithinAFactorOfTwo(Predictive predictive) {
    for (double planted : new double[] {0.004, 0.02, 0.06}) {
      FloatBocd bocd = new FloatBocd(new FloatSettings(predictive, new Hazard.Learned(), 1, 64));
      for (int datum : Series.steps(7, 8000, planted, 10)) {
        bocd.update(datum);
      }
      assertThat(bocd.hazard()).isBetween(planted / 2, planted * 2);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void moreSensitivityFindsFewerChanges(long seed) {
    int[] data = Series.steps(seed, 3000, 0.01, 10);
    assertThat(restarts(data, 30)).isLessThan(restarts(data, 1));
    assertThat(restarts(data, 1)).isLessThan(restarts(data, 0.03));
  }

  private static int restarts(int[] data, double sensitivity) {
    FloatBocd bocd =
        new FloatBocd(new FloatSettings(new Predictive.Student(0.1), RARE, sensitivity, 64));
    int restarts = 0;
    int previous = 0;
    for (int datum : data) {
      int length = bocd.update(datum).length();
      restarts += length <= previous && length < 64 ? 1 : 0;
      previous = length;
    }
    return restarts;
  }

  /** The closed-form likelihood of one segment under a Normal-Gamma prior. */
  private static double marginal(Predictive.Textbook prior, double[] data, int start, int end) {
    int n = end - start;
    double mean = Arrays.stream(data, start, end).sum() / n;
    double squares = Arrays.stream(data, start, end).map(x -> (x - mean) * (x - mean)).sum();
    double kappa = prior.kappa() + n;
    double alpha = prior.alpha() + n / 2.0;
    double beta =
        prior.beta() + (squares + prior.kappa() * n * Math.pow(mean - prior.mu(), 2) / kappa) / 2;
    return Gamma.gamma(alpha)
        / Gamma.gamma(prior.alpha())
        * Math.pow(prior.beta(), prior.alpha())
        / Math.pow(beta, alpha)
        * Math.sqrt(prior.kappa() / kappa)
        / Math.pow(2 * Math.PI, n / 2.0);
  }

  private static double density(Predictive form, double x, int n, double mean, double squares) {
    return Math.exp(form.logNormaliser(n) + form.logKernel(x, n, mean, squares));
  }
}
