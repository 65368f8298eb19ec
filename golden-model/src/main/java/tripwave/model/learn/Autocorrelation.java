package tripwave.model.learn;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The autocovariance of log power averaged in blocks. Lags count blocks and may be fractional. */
final class Autocorrelation {
  private final int blocks;
  private final double[] covariance;
  private final double[] sums;
  private final double[] squareSums;

  Autocorrelation(Levels levels, int block, int blocks) {
    this.blocks = blocks;
    double[] series = new double[blocks];
    for (int k = 0; k < blocks; k++) {
      series[k] = levels.mean(k * block, block);
    }
    clipRareExtremes(series);
    covariance = autocovariance(smoothAndCentre(series));
    sums = new double[blocks + 1];
    squareSums = new double[blocks + 1];
    for (int lag = 0; lag < blocks; lag++) {
      sums[lag + 1] = sums[lag] + covariance[lag];
      squareSums[lag + 1] = squareSums[lag] + covariance[lag] * covariance[lag];
    }
  }

  int blocks() {
    return blocks;
  }

  /** Beyond this lag too few blocks overlap. */
  int longestLag() {
    return 3 * blocks / 4;
  }

  boolean peaksAt(int lag) {
    return covariance[lag] > covariance[lag - 1] && covariance[lag] >= covariance[lag + 1];
  }

  /** Interpolates with a parabola through the three nearest lags. */
  double at(double lag) {
    int nearest = (int) (lag + 0.5);
    double before = covariance[Math.abs(nearest - 1)];
    double after = covariance[nearest + 1];
    double x = lag - nearest;
    double curve = before + after - 2 * covariance[nearest];
    return covariance[nearest] + x * (after - before + x * curve) / 2;
  }

  /** Returns the height above the mean of one period around the lag, which removes slow drift. */
  double prominence(double lag, double period) {
    int low = (int) Math.max(0, lag - period / 2 + 1);
    int high = (int) Math.min(blocks, lag + period / 2 + 1);
    return at(lag) - (sums[high] - sums[low]) / (high - low);
  }

  /** Returns Bartlett's standard error of a prominence, were the signal not to repeat. */
  double standardError(double period) {
    int half = (int) (period / 2) + 1;
    double sum = 2 * sums[half] - covariance[0];
    double squares = 2 * squareSums[half] - covariance[0] * covariance[0];
    return Math.sqrt(Math.max(0, squares - sum * sum / (2 * half - 1)) / blocks);
  }

  /** What only a part or two of the stretch reaches is a disturbance, and must not dominate. */
  private static void clipRareExtremes(double[] series) {
    double[] lows = new double[Levels.PARTS];
    double[] highs = new double[Levels.PARTS];
    Arrays.fill(lows, Double.POSITIVE_INFINITY);
    Arrays.fill(highs, Double.NEGATIVE_INFINITY);
    for (int k = 0; k < series.length; k++) {
      int part = k * Levels.PARTS / series.length;
      lows[part] = Math.min(lows[part], series[k]);
      highs[part] = Math.max(highs[part], series[k]);
    }
    Arrays.sort(lows);
    Arrays.sort(highs);
    for (int k = 0; k < series.length; k++) {
      series[k] = Math.max(lows[2], Math.min(highs[Levels.PARTS - 3], series[k]));
    }
  }

  /** Smoothing keeps a peak's height when the period falls between two lags. */
  private static double[] smoothAndCentre(double[] series) {
    double mean = 0;
    for (double value : series) {
      mean += value;
    }
    mean /= series.length;
    double[] smooth = new double[series.length];
    for (int k = 1; k < series.length - 1; k++) {
      smooth[k] = (series[k - 1] + 2 * series[k] + series[k + 1]) / 4 - mean;
    }
    return smooth;
  }

  // JTransforms would start threads for a transform this long.
  private static double[] autocovariance(double[] series) {
    int size = Integer.highestOneBit(series.length - 1) * 4;
    double[][] data = {Arrays.copyOf(series, size), new double[size]};
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.FORWARD);
    for (int k = 0; k < size; k++) {
      data[0][k] = data[0][k] * data[0][k] + data[1][k] * data[1][k];
      data[1][k] = 0;
    }
    FastFourierTransformer.transformInPlace(data, DftNormalization.STANDARD, TransformType.INVERSE);
    double[] covariance = new double[series.length];
    for (int lag = 0; lag < covariance.length; lag++) {
      covariance[lag] = data[0][lag] / (series.length - lag);
    }
    return covariance;
  }
}
