package tripwave.model.arma;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static tripwave.model.arma.Simulated.AR1;
import static tripwave.model.arma.Simulated.MIXED;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.MultivariateNormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import tripwave.model.arma.internal.Coefficients;
import tripwave.model.arma.internal.KalmanFilter;

class ArmaTest {
  @ParameterizedTest
  @FieldSource("tripwave.model.arma.Simulated#STATE_LENGTHS")
  void likelihoodWithGapsIsTheNormalDensityOfWhatIsLeft(ArmaModel model) {
    double[] series = Simulated.draw(model, 70, 1);
    IntStream.of(0, 5, 6, 7, 50, 69).forEach(t -> series[t] = Double.NaN);
    int[] present = IntStream.range(0, 70).filter(t -> !Double.isNaN(series[t])).toArray();
    double density =
        new MultivariateNormalDistribution(
                Simulated.of(present.length, t -> model.mean()),
                Simulated.covariance(model, present).scalarMultiply(model.variance()).getData())
            .density(Simulated.of(present.length, k -> series[present[k]]));

    assertThat(model.logLikelihood(series)).isCloseTo(Math.log(density), within(1e-8));
    Coefficients coefficients = Coefficients.of(model.phi(), model.theta());
    assertThat(new KalmanFilter(coefficients).logDeterminant(series))
        .isCloseTo(new KalmanFilter(coefficients).whiten(series, 0, new double[70]), within(1e-12));
    assertThat(model.residuals(series)[5]).isNaN();
  }

  @Test
  void bothEstimatorsRecoverAModelThroughGaps() {
    double[] series = Simulated.draw(MIXED, 8000, 2);
    new SplittableRandom(3).ints(100, 0, series.length).forEach(t -> series[t] = Double.NaN);
    for (ArmaFit fit :
        List.of(
            ArmaFitter.exact(series, MIXED.order()),
            ArmaFitter.conditional(series, MIXED.order()))) {
      assertThat(fit.model().phi()).containsExactly(MIXED.phi(), within(0.06));
      assertThat(fit.model().theta()).containsExactly(MIXED.theta(), within(0.06));
      assertThat(fit.model().mean()).isCloseTo(MIXED.mean(), within(0.3));
      assertThat(fit.model().variance()).isCloseTo(MIXED.variance(), within(0.4));
    }
  }

  @Test
  void selectsTheTrueOrderOfALongSeries() {
    ArmaModel white = new ArmaModel(new double[0], new double[0], 0, 1);
    ArmaModel ma2 = new ArmaModel(new double[0], new double[] {0.6, -0.5}, 0, 1);
    for (ArmaModel truth : List.of(white, AR1, ma2, MIXED)) {
      assertThat(ArmaFitter.select(Simulated.draw(truth, 3000, 4)).model().order())
          .isEqualTo(truth.order());
    }
  }

  @Test
  void staysStableOnExplosiveAndOverDifferencedSeries() {
    double[] noise = Simulated.draw(new ArmaModel(new double[0], new double[0], 0, 1), 201, 5);
    for (double[] series :
        List.of(
            Simulated.of(200, t -> Math.pow(1.05, t) + noise[t]),
            Simulated.of(200, t -> noise[t + 1] - noise[t]))) {
      ArmaOrder order = new ArmaOrder(1, 1);
      for (ArmaFit fit :
          List.of(ArmaFitter.exact(series, order), ArmaFitter.conditional(series, order))) {
        assertThat(Math.abs(fit.model().phi()[0])).isLessThan(1);
        assertThat(Math.abs(fit.model().theta()[0])).isLessThan(1);
      }
    }
  }

  @Test
  void forecastsFromTheLastValueThatIsPresent() {
    Forecast next = AR1.forecast(new double[] {9, 12, Double.NaN}, 1).get(0);

    assertThat(next.value()).isCloseTo(10 + 2 * 0.49, within(1e-12));
    assertThat(next.standardError()).isCloseTo(Math.sqrt(1.49), within(1e-12));
    assertThat(next.margin(0.95)).isCloseTo(1.959964 * Math.sqrt(1.49), within(1e-6));
  }

  @Test
  void refusesWhatCannotBeModelled() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ArmaModel(new double[] {0.6, 0.5}, new double[0], 0, 1))
        .withMessage("phi is not stationary: [0.6, 0.5]");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ArmaModel(new double[0], new double[] {-1}, 0, 1))
        .withMessage("theta is not invertible: [-1.0]");
    double[] series = Simulated.draw(AR1, 30, 6);
    Arrays.fill(series, 0, 10, Double.NaN);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ArmaFitter.exact(series, new ArmaOrder(2, 1)))
        .withMessage("the series is too short: it has 20 values and ARMA(2,1) needs at least 24");
    series[12] = Double.NEGATIVE_INFINITY;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ArmaFitter.select(series))
        .withMessageStartingWith("value 12 is -Infinity");
  }
}
