package tripwave.model.outliers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CycleFinderTest {
  @ParameterizedTest
  @CsvSource({"7, 20", "24, 7", "96, 5", "144, 4", "37, 12"})
  void busyHoursAreFound(int length, int cycles) {
    Random random = new Random(length);
    double[] series =
        IntStream.range(0, length * cycles)
            .mapToDouble(n -> (n % length < 0.4 * length ? 5 : 0) + 0.5 * random.nextGaussian())
            .toArray();
    assertThat(CycleFinder.find(series)).hasValue(length);
  }

  /** The last rings with a period of about twelve, and a short piece of it can keep its phase. */
  @ParameterizedTest
  @CsvSource({"0, 0, 0", "0.7, 0, 0", "-0.7, 0, 0", "1, 0, 0", "1.5, -0.75, 2"})
  void anAutoregressionHasNone(double first, double second, int mostInHundred) {
    Random random = new Random(1);
    int found = 0;
    for (int trial = 0; trial < 100; trial++) {
      double[] series = new double[100 + random.nextInt(900)];
      for (int n = 2; n < series.length; n++) {
        series[n] = first * series[n - 1] + second * series[n - 2] + random.nextGaussian();
      }
      found += CycleFinder.find(series).isPresent() ? 1 : 0;
    }
    assertThat(found).isLessThanOrEqualTo(mostInHundred);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 5, 200})
  void aConstantHasNone(int size) {
    assertThat(CycleFinder.find(new double[size], 24)).isEmpty();
  }
}
