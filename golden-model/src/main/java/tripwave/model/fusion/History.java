package tripwave.model.fusion;

import java.util.Arrays;

/** The latest scaled rows, from which the edges of an event are estimated. */
final class History {
  private final double[][] rows;
  private final double[] sums;
  private final double[] squares;
  private final int[] counts;

  History(int sensors, int depth) {
    rows = new double[Integer.highestOneBit(2 * depth - 1)][sensors];
    sums = new double[sensors];
    squares = new double[sensors];
    counts = new int[sensors];
  }

  double[] row(long row) {
    return rows[(int) row & (rows.length - 1)];
  }

  long oldest(long latest) {
    return latest - rows.length + 1;
  }

  /**
   * Grows a stretch from {@code anchor}, a row at a time, towards {@code farthest}. Returns the row
   * from {@code nearest} on at which a shift of each sensor's mean, with or without the change's
   * spread, explains the stretch best.
   */
  long bestEdge(long anchor, long nearest, long farthest, Change change) {
    double precision = 1 / (change.spread() * change.spread());
    double logPrecision = Math.log(precision);
    Arrays.fill(sums, 0);
    Arrays.fill(squares, 0);
    Arrays.fill(counts, 0);
    int way = farthest >= anchor ? 1 : -1;
    long best = nearest;
    double bestFit = -1;
    for (long row = anchor; row != farthest + way; row += way) {
      double[] scaled = row(row);
      double fit = 0;
      for (int sensor = 0; sensor < sums.length; sensor++) {
        if (!Double.isNaN(scaled[sensor])) {
          sums[sensor] += scaled[sensor];
          squares[sensor] += scaled[sensor] * scaled[sensor];
          counts[sensor]++;
        }
        // Both gains are twice a log-likelihood ratio.
        double sum = sums[sensor];
        double byShift = change.direction().along(sum) > 0 ? sum * sum / counts[sensor] : 0;
        double bySpread =
            (squares[sensor] - byShift) * (1 - precision) + counts[sensor] * logPrecision;
        fit += byShift + Math.max(0, bySpread);
      }
      if ((row - nearest) * way >= 0 && fit > bestFit) {
        bestFit = fit;
        best = row;
      }
    }
    return best;
  }
}
