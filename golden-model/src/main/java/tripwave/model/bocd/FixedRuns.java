package tripwave.model.bocd;

import static tripwave.model.bocd.BocdTables.LOWEST_WEIGHT;

import java.util.Arrays;

/**
 * One model's hypotheses in fixed point. Entry n of each array belongs to the hypothesis that the
 * last n data form the segment, and a datum moves it to entry n + 1.
 *
 * <p>Spreads come from sums and sums of squares, where the core adds up pairs. Doubles hold all of
 * these exactly, in a loop that the compiler can vectorise.
 */
final class FixedRuns {
  private static final int LENGTH_BITS = 9;

  private final int model;
  private final int cap;
  private final int logBirth;
  private final int logGrowth;
  private final FixedMath math;

  /** These never change: six times n, and the noise floor's part of a spread. */
  private final double[] sixLengths;

  private final double[] floors;

  private final double[] sums;
  private final double[] squares;
  private final double[] spreads;

  private final int[] logs;
  private final int[] weights;

  private int seen;
  private int logTotal;

  FixedRuns(int model, int cap, BocdSettings settings, FixedMath math) {
    this.model = model;
    this.cap = cap;
    this.logBirth = settings.logBirth();
    this.logGrowth = settings.logGrowth();
    this.math = math;
    this.sixLengths = new double[cap + 2];
    this.floors = new double[cap + 2];
    this.sums = new double[cap + 2];
    this.squares = new double[cap + 2];
    this.spreads = new double[cap + 2];
    this.logs = new int[cap + 2];
    this.weights = new int[cap + 2];
    Arrays.setAll(sixLengths, n -> 6.0 * n);
    Arrays.setAll(floors, n -> n * (n - 1) / 2.0 * (double) settings.floorTwelfths());
  }

  BocdResult update(int datum) {
    int longest = seen + 1;
    System.arraycopy(sums, 0, sums, 1, longest);
    System.arraycopy(squares, 0, squares, 1, longest);
    lengthen(datum, longest);
    weigh(longest);
    if (seen == cap) {
      weights[cap] = FixedMath.merge(weights[cap], weights[cap + 1]);
    } else {
      seen++;
    }
    return seen == 1 ? new BocdResult(model, datum, 1, 0, datum, 0) : summarise(datum);
  }

  private void lengthen(double datum, int longest) {
    double square = datum * datum;
    for (int n = 1; n <= longest; n++) {
      double sum = sums[n] + datum;
      double sumOfSquares = squares[n] + square;
      sums[n] = sum;
      squares[n] = sumOfSquares;
      spreads[n] = sixLengths[n] * sumOfSquares - 6 * sum * sum + floors[n];
    }
  }

  /** Applies Bayes' rule to every run, moves it on, and starts a run of two. */
  private void weigh(int longest) {
    int offset = logGrowth - logTotal;
    int density = 0;
    for (int n = longest - 1; n >= 2; n--) {
      int after = math.logOfSpread(spreads[n + 1]);
      density = math.logDensity(n, logs[n], after);
      logs[n + 1] = after;
      weights[n + 1] = Math.max(LOWEST_WEIGHT, weights[n] + offset + density);
    }
    logs[2] = math.logOfSpread(spreads[2]);
    weights[2] = logBirth + density;
  }

  /** Sums the weights in one pass, as the core does, and finds the heaviest on the way. */
  private BocdResult summarise(int datum) {
    int top = FixedMath.topSlot(weights[2]);
    int total = 0;
    int best = Integer.MIN_VALUE;
    for (int n = 2; n <= seen; n++) {
      int weight = weights[n];
      if (FixedMath.slot(weight) > top) {
        total = FixedMath.rescale(total, FixedMath.topSlot(weight) - top);
        top = FixedMath.topSlot(weight);
      }
      total += FixedMath.term(top - FixedMath.slot(weight));
      // With the length below the weight, one comparison finds both, and the shortest of a tie.
      best = Math.max(best, (weight << LENGTH_BITS) - n);
    }
    logTotal = FixedMath.logOfTotal(total, top);
    int length = -best & ((1 << LENGTH_BITS) - 1);
    int surprise = Math.max(0, logTotal - weights[length]);
    return new BocdResult(
        model, datum, length, surprise, (int) sums[length], (long) spreads[length]);
  }
}
