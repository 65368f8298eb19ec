package tripwave.model.changes;

import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Tells a cut in a straight trend from a change. */
final class Slope {
  /** A line must leave less than this share of the squares that two levels leave. */
  private static final double CLEARLY_BETTER = 0.75;

  /** Squares below this share of the whole are rounding. */
  private static final double ROUNDING = 1e-9;

  private Slope() {}

  /** Tells whether one line fits two segments better than two levels, and by BIC two lines. */
  static boolean runsThrough(Series series, int from, int edge, int to) {
    double unit = series.deviation(from, to);
    SimpleRegression both = line(series, from, to, unit);
    SimpleRegression left = line(series, from, edge, unit);
    SimpleRegression right = line(series, edge, to, unit);
    double levels = left.getTotalSumSquares() + right.getTotalSumSquares();
    double lines = left.getSumSquaredErrors() + right.getSumSquaredErrors() + ROUNDING * levels;
    double line = both.getSumSquaredErrors();
    int n = to - from;
    // The second line costs a level, a slope and a place.
    return line < CLEARLY_BETTER * levels && line < lines * Math.pow(n, 3.0 / n);
  }

  private static SimpleRegression line(Series series, int from, int to, double unit) {
    SimpleRegression line = new SimpleRegression();
    for (int i = from; i < to; i++) {
      line.addData(series.row(i), series.value(i) / unit);
    }
    return line;
  }
}
