package tripwave.model.outliers;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;
import org.apache.commons.math3.util.FastMath;

/**
 * Finds the cycle of a series, if it has one. The test is made on its rises and falls, since a
 * series that only wanders can look like itself for a few turns, and its changes cannot.
 */
public final class CycleFinder {
  private static final int SHORTEST = 4;
  private static final int PARTS = 8;

  /** How alike two cycles must be, and by how many standard errors. */
  private static final double ALIKE = 0.4;

  private static final double SURE_IF_EXPECTED = 2.5;
  private static final double SURE = 4;

  /** An oscillation that only rings loses its phase, and a true cycle keeps this much of it. */
  private static final double LASTING = 0.7;

  private CycleFinder() {}

  /**
   * Returns the length of the cycle.
   *
   * @param expected lengths that the calendar suggests, the shortest first
   */
  public static OptionalInt find(double[] series, int... expected) {
    double[] sums = runningSums(series);
    OptionalInt best = OptionalInt.empty();
    double bestLikeness = 0;
    for (int length : expected) {
      double likeness = likeness(sums, length, SURE_IF_EXPECTED, best.orElse(length));
      if (likeness > bestLikeness + 0.1) {
        best = OptionalInt.of(length);
        bestLikeness = likeness;
      }
    }
    return best.isPresent()
        ? best
        : peaks(sums).filter(length -> likeness(sums, length, SURE, length) > 0).findFirst();
  }

  /** Returns 0 unless the test is passed. Changes are taken over a part of {@code scale}. */
  private static double likeness(double[] sums, int length, double sure, int scale) {
    int size = sums.length - 1;
    if (length < SHORTEST || length > size / Cycle.FEWEST) {
      return 0;
    }
    int reach = Math.max(1, scale / PARTS);
    double[] changes =
        IntStream.rangeClosed(reach, size - reach)
            .mapToDouble(n -> sums[n + reach] - 2 * sums[n] + sums[n - reach])
            .toArray();
    double near = correlation(changes, length);
    double far = correlation(changes, Math.max(2, size / 2 / length) * length);
    double pairs = (double) (changes.length - length) / reach;
    return near >= ALIKE
            && far >= LASTING * near
            && FastMath.atanh(Math.min(near, 0.999)) * Math.sqrt(pairs / 2) >= sure
        ? near
        : 0;
  }

  private static double correlation(double[] values, int lag) {
    return lag + 2 >= values.length
        ? Double.NaN
        : new PearsonsCorrelation()
            .correlation(
                Arrays.copyOf(values, values.length - lag),
                Arrays.copyOfRange(values, lag, values.length));
  }

  /**
   * Returns the first peaks of the autocorrelation beyond its first fall, that are near the
   * highest.
   */
  private static IntStream peaks(double[] sums) {
    int size = sums.length - 1;
    int most = size / Cycle.FEWEST;
    if (most < SHORTEST) {
      return IntStream.empty();
    }
    double[] padded = new double[4 * Integer.highestOneBit(size)];
    for (int n = 0; n < size; n++) {
      int from = Math.max(0, n - most / 2);
      int to = Math.min(size, n + most / 2 + 1);
      padded[n] = sums[n + 1] - sums[n] - (sums[to] - sums[from]) / (to - from);
    }
    double[][] parts = {padded, new double[padded.length]};
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.FORWARD);
    Arrays.setAll(parts[0], n -> parts[0][n] * parts[0][n] + parts[1][n] * parts[1][n]);
    Arrays.fill(parts[1], 0);
    FastFourierTransformer.transformInPlace(
        parts, DftNormalization.STANDARD, TransformType.INVERSE);
    double[] alike =
        IntStream.rangeClosed(0, most + 1)
            .mapToDouble(lag -> parts[0][lag] / (size - lag))
            .toArray();
    int fallen =
        IntStream.rangeClosed(1, most).filter(lag -> alike[lag] < 0).findFirst().orElse(most + 1);
    double highest =
        IntStream.rangeClosed(fallen, most).mapToDouble(lag -> alike[lag]).max().orElse(0);
    return IntStream.rangeClosed(fallen, most)
        .filter(
            lag ->
                alike[lag] >= 0.8 * highest
                    && IntStream.rangeClosed(lag - lag / 4, Math.min(most, lag + lag / 4))
                        .allMatch(other -> alike[other] <= alike[lag]))
        .limit(3);
  }

  /** Wild values are clipped and gaps bridged, so that neither passes for a change. */
  private static double[] runningSums(double[] series) {
    double[] sorted = Arrays.stream(series).filter(Double::isFinite).sorted().toArray();
    double[] sums = new double[series.length + 1];
    if (sorted.length > 0) {
      double middle = sorted[sorted.length / 2];
      double last = middle;
      for (int n = 0; n < series.length; n++) {
        last =
            Double.isFinite(series[n])
                ? Math.max(
                    sorted[sorted.length / 50],
                    Math.min(sorted[sorted.length - 1 - sorted.length / 50], series[n]))
                : last;
        sums[n + 1] = sums[n] + last - middle;
      }
    }
    return sums;
  }
}
