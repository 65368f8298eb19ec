package tripwave.model.bocd;

import static tripwave.model.bocd.BocdTables.LOWEST_WEIGHT;

/**
 * One model's hypotheses in fixed point. Entry n of each array belongs to the hypothesis that the
 * last n data form the segment, and a datum moves it to entry n + 1.
 */
final class FixedRuns {
  private final int model;
  private final int cap;
  private final int logBirth;
  private final int logGrowth;
  private final long floor;
  private final FixedMath math;

  /** Entry n is the nth newest datum. */
  private final int[] history;

  private final long[] spreads;
  private final int[] logSpreads;
  private final int[] weights;

  private int seen;
  private int logTotal;

  FixedRuns(int model, int cap, BocdSettings settings, FixedMath math) {
    this.model = model;
    this.cap = cap;
    this.logBirth = settings.logBirth();
    this.logGrowth = settings.logGrowth();
    this.floor = settings.floorTwelfths();
    this.math = math;
    this.history = new int[cap + 2];
    this.spreads = new long[cap + 2];
    this.logSpreads = new int[cap + 2];
    this.weights = new int[cap + 2];
  }

  BocdResult update(int datum) {
    if (seen > 0) {
      grow(datum);
    }
    System.arraycopy(history, 1, history, 2, cap);
    history[1] = datum;
    if (seen == cap) {
      weights[cap] = FixedMath.merge(weights[cap], weights[cap + 1]);
    } else {
      seen++;
    }
    return seen == 1 ? new BocdResult(model, datum, 1, 0, datum, 0) : summarise(datum);
  }

  /** Lengthens every run by the datum, and starts a run of two. */
  private void grow(int datum) {
    int offset = logGrowth - logTotal;
    int oldLogOfTwo = logSpreads[2];
    long pairs = pairTerm(datum, history[1]);
    long spread = pairs;
    int logSpread = math.logOfSpread(spread);
    int weight = 0;
    for (int n = 2; n <= seen; n++) {
      pairs += pairTerm(datum, history[n]);
      long grown = spreads[n] + pairs;
      int grownLog = math.logOfSpread(grown);
      int grownWeight = weights[n] + offset + math.logDensity(n, logSpreads[n], grownLog);
      spreads[n] = spread;
      logSpreads[n] = logSpread;
      weights[n] = weight;
      spread = grown;
      logSpread = grownLog;
      weight = Math.max(LOWEST_WEIGHT, grownWeight);
    }
    spreads[seen + 1] = spread;
    logSpreads[seen + 1] = logSpread;
    weights[seen + 1] = weight;
    weights[2] = logBirth + (seen < 2 ? 0 : math.logDensity(2, oldLogOfTwo, logSpreads[3]));
  }

  private long pairTerm(int a, int b) {
    long difference = (long) a - b;
    return 6 * difference * difference + floor;
  }

  private BocdResult summarise(int datum) {
    logTotal = FixedMath.total(weights, 2, seen);
    int heaviest = LOWEST_WEIGHT;
    for (int n = 2; n <= seen; n++) {
      heaviest = Math.max(heaviest, weights[n]);
    }
    int length = 1;
    int sum = datum;
    do {
      sum += history[++length];
    } while (weights[length] != heaviest);
    int surprise = Math.max(0, logTotal - heaviest);
    return new BocdResult(model, datum, length, surprise, sum, spreads[length]);
  }
}
