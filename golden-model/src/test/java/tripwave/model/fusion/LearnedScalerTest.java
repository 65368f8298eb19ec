package tripwave.model.fusion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LearnedScalerTest {
  private static final int SENSORS = 40;
  private static final double LEVEL = -70;
  private static final double SPREAD = 3;

  private final SplittableRandom random = new SplittableRandom(1);

  /** The sum of n readings with correlation r varies as that of n / (1 + (n - 1) r) free ones. */
  @ParameterizedTest
  @CsvSource({"0,40", "0.05,14", "0.3,3", "1,1"})
  void sensorsThatShareNoiseCountAsFewer(double correlation, int worth) {
    LearnedScaler scaler =
        trained(
            4000,
            () -> {
              double shared = Math.sqrt(correlation) * random.nextGaussian();
              return row(
                  DoubleStream.of(noise()).map(own -> shared + Math.sqrt(1 - correlation) * own));
            });

    assertThat(scaler.speaking()).isEqualTo(SENSORS);
    assertThat((double) scaler.independent()).isCloseTo(worth, withinPercentage(10));
  }

  @Test
  void missingReadingsDoNotSpeak() {
    LearnedScaler scaler =
        trained(
            1000,
            () -> row(DoubleStream.of(noise()).map(x -> random.nextInt(4) == 0 ? Double.NaN : x)));

    assertThat(scaler.speaking()).isEqualTo(30);
    assertThat(scaler.independent()).isEqualTo(30);
  }

  /** The expected factor is the variance of a mean of 20 AR(1) values, over that of free ones. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.4, 0.7})
  void slowNoiseWidensTheSpread(double memory) {
    double[] state = noise();
    LearnedScaler scaler =
        trained(
            8000,
            () -> {
              double fresh = Math.sqrt(1 - memory * memory);
              Arrays.setAll(state, k -> memory * state[k] + fresh * random.nextGaussian());
              return row(DoubleStream.of(state));
            });
    double factor = 1;
    for (int lag = 1; lag < 20; lag++) {
      factor += 2 * (1 - lag / 20.0) * Math.pow(memory, lag);
    }

    assertThat(scaledAt(scaler, 0)).isCloseTo(0, within(0.01));
    assertThat(scaledAt(scaler, 1)).isCloseTo(1 / Math.sqrt(factor), withinPercentage(4));
  }

  @ParameterizedTest
  @CsvSource({"true,0.97,1.01", "false,0.75,0.88"})
  void onlyQuietRowsRemoveTheDoubtOfAShortTraining(boolean quiet, double least, double most) {
    LearnedScaler scaler = trained(30, () -> row(DoubleStream.of(noise())));
    for (int row = 0; row < 4000; row++) {
      scaler.scale(row(DoubleStream.of(noise())), new double[SENSORS]);
      scaler.judged(row, quiet);
    }

    assertThat(scaledAt(scaler, 1)).isBetween(least, most);
  }

  private double[] noise() {
    return DoubleStream.generate(random::nextGaussian).limit(SENSORS).toArray();
  }

  private static double[] row(DoubleStream deviations) {
    return deviations.map(x -> LEVEL + SPREAD * x).toArray();
  }

  private static LearnedScaler trained(int rows, Supplier<double[]> row) {
    List<double[]> training = Stream.generate(row).limit(rows).toList();
    return new LearnedScaler(training, FusionSettings.DEFAULT, true, event -> {});
  }

  private static double scaledAt(LearnedScaler scaler, double deviation) {
    double[] scaled = new double[SENSORS];
    scaler.scale(row(DoubleStream.generate(() -> deviation).limit(SENSORS)), scaled);
    return DoubleStream.of(scaled).average().orElseThrow();
  }
}
