package tripwave.model.kld;

import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Slides the two windows a step of samples at a time, where the sum cannot pass the threshold.
 *
 * <p>With C = 2c + 1 and D = 2d + 1, the sum is that of C log(C/D) - (C - D) log e over the bins,
 * since both windows hold as many samples. Each such term is 0 where C = D, and grows as they part.
 * So over a step it is at most its value at one of the two far corners that the step's counts
 * reach.
 */
final class SumBound {
  static final int MOST_BINS = 16;

  /** The most samples that {@link #count} takes. */
  static final int CHUNK = 1024;

  private static final int[] LOG =
      IntStream.rangeClosed(0, KldSizes.LARGEST.maxWindow() + 128).map(KldTables::log).toArray();
  private static final int LOG_E = (int) Math.round((1 << KldTables.FRACTION_BITS) / Math.log(2));

  /** Eight counts share a word. Carries between them cancel in a difference. */
  private static final long[] LOW_ONE =
      LongStream.range(0, MOST_BINS).map(bin -> bin < 8 ? 1L << (8 * bin) : 0).toArray();

  private static final long[] HIGH_ONE =
      LongStream.range(0, MOST_BINS).map(bin -> bin < 8 ? 0 : 1L << (8 * bin - 64)).toArray();

  /** A power of two, under 256. */
  final int step;

  private final int bins;
  private final long limit;

  /** How far behind each of the four taps lies: into and out of the test and reference windows. */
  private final int[] lags;

  /** For each tap and step, the packed counts of all samples before that step, low word first. */
  private final long[][] totals;

  private final long[] running = new long[2 * CHUNK];
  private final int[] nextTest = new int[MOST_BINS];
  private final int[] nextReference = new int[MOST_BINS];
  private final int mask;
  private long low;
  private long high;

  SumBound(KldSettings settings) {
    int window = settings.window();
    step = window < 256 ? 32 : window < 2048 ? 64 : 128;
    bins = settings.binning().bins();
    // The rounding of the logarithms and of their base moves the sum and its bound by less than
    // this.
    limit = settings.sumOf(settings.threshold()) - 3L * (2 * window + bins + 4 * step);
    lags = new int[] {0, window, settings.period(), settings.period() + window};
    mask = Integer.highestOneBit((lags[3] + CHUNK) / step + 2) * 2 - 1;
    totals = new long[lags.length][2 * (mask + 1)];
  }

  /** Counts the bins of the samples from a position on, before they are slid over. */
  void count(short[] history, int first, int count, long position) {
    long lowSum = low;
    long highSum = high;
    for (int n = 0; n < count; n++) {
      int bin = history[first + n] & (MOST_BINS - 1);
      lowSum += LOW_ONE[bin];
      highSum += HIGH_ONE[bin];
      running[2 * n] = lowSum;
      running[2 * n + 1] = highSum;
    }
    low = lowSum;
    high = highSum;
    for (int tap = 0; tap < lags.length; tap++) {
      long reached = position + 1 + lags[tap];
      int n = (int) -reached & (step - 1);
      for (int slot = (int) ((reached + n) / step); n < count; n += step, slot++) {
        totals[tap][2 * (slot & mask)] = running[2 * n];
        totals[tap][2 * (slot & mask) + 1] = running[2 * n + 1];
      }
    }
  }

  /**
   * Moves the histograms over one step if no sum in it can pass the threshold, and tells whether it
   * did. Both windows must be full.
   */
  boolean skips(long index, int[] test, int[] reference) {
    int from = 2 * ((int) index & mask);
    int to = 2 * ((int) (index + 1) & mask);
    long bound = 0;
    for (int word = 0; 8 * word < bins; word++) {
      long testIn = totals[0][to + word] - totals[0][from + word];
      long testOut = totals[1][to + word] - totals[1][from + word];
      long refIn = totals[2][to + word] - totals[2][from + word];
      long refOut = totals[3][to + word] - totals[3][from + word];
      for (int bin = 8 * word, end = Math.min(bins, bin + 8); bin < end; bin++) {
        int c = test[bin];
        int d = reference[bin];
        int cMost = c + ((int) testIn & 255);
        int dMost = d + ((int) refIn & 255);
        int cOut = (int) testOut & 255;
        int dOut = (int) refOut & 255;
        nextTest[bin] = cMost - cOut;
        nextReference[bin] = dMost - dOut;
        int above = term(cMost, atLeastZero(d - dOut));
        bound += above + atLeastZero(term(atLeastZero(c - cOut), dMost) - above);
        testIn >>>= 8;
        testOut >>>= 8;
        refIn >>>= 8;
        refOut >>>= 8;
      }
    }
    if (bound > limit) {
      return false;
    }
    System.arraycopy(nextTest, 0, test, 0, bins);
    System.arraycopy(nextReference, 0, reference, 0, bins);
    return true;
  }

  /** Without a branch, which noise would make unpredictable. */
  private static int atLeastZero(int value) {
    return value & ~(value >> 31);
  }

  private static int term(int c, int d) {
    return (2 * c + 1) * (LOG[c] - LOG[d]) - 2 * LOG_E * (c - d);
  }
}
