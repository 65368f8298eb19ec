package tripwave.model.occupancy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.Well19937c;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tripwave.model.arma.Simulated;

class OccupancyTest {
  private final OccupancyMeter meter = new OccupancyMeter(new BinRange(10, 110), -50);
  private final double[] sweep = Simulated.of(200, bin -> bin < 35 ? -20 : -50);

  @Test
  void countsTheBinsOfTheBandThatAreAboveTheThreshold() {
    assertThat(meter.measure(sweep, false)).isEqualTo(0.25);
  }

  @Test
  void aFewUnreadableBinsKeepTheirStateAndManyMakeAGap() {
    meter.measure(sweep, false);
    Arrays.fill(sweep, 10, 15, Double.NaN);
    assertThat(meter.measure(sweep, false)).isEqualTo(0.25);
    sweep[15] = Double.NaN;
    assertThat(meter.measure(sweep, false)).isNaN();
  }

  @Test
  void aPartialSweepIsAGapOnlyForTheBandsThatItCuts() {
    Arrays.fill(sweep, 110, 200, Double.NaN);
    assertThat(meter.measure(sweep, true)).isEqualTo(0.25);
    sweep[109] = Double.NaN;
    assertThat(meter.measure(sweep, true)).isNaN();
  }

  @Test
  void aFullBandTakesItsFloorFromItsNeighbours() {
    SplittableRandom random = new SplittableRandom(1);
    List<double[]> sweeps =
        Stream.generate(
                () -> Simulated.of(400, bin -> (bin / 40 == 5 ? -30 : -70) + random.nextGaussian()))
            .limit(20)
            .toList();

    assertThat(LearnedThreshold.of(new BinRange(200, 240).surroundings(400), sweeps).floor())
        .isCloseTo(-70, within(0.3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 16, 64})
  void theLearnedThresholdPassesSignalsAndNotNoiseWhateverTheAveraging(int averaged) {
    GammaDistribution power = new GammaDistribution(new Well19937c(1), averaged, 1.0 / averaged);
    double[] noise = Simulated.of(20_000, bin -> 10 * Math.log10(power.sample()));
    BinRange all = new BinRange(0, noise.length);
    double threshold = LearnedThreshold.of(all, List.of(noise)).level();

    assertThat(new OccupancyMeter(all, threshold).measure(noise, false)).isLessThan(1e-3);
    assertThat(threshold).isLessThan(3 + 8 / Math.sqrt(averaged));
  }

  @Test
  void channelsShareOutTheBinsOfTheirBand() {
    double[] centres = {1, 2, 3, 3, 3, 4, 5, 6};

    assertThat(new Band(1, 6).channels(2).stream().map(band -> BinRange.of(band, centres)))
        .containsExactly(new BinRange(0, 2), new BinRange(2, 6), new BinRange(6, 7));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Band(0, 1e9).channels(1))
        .withMessageContaining("from 1 to 1000");
  }
}
