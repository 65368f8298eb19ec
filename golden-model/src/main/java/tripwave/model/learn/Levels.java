package tripwave.model.learn;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;

/** The log power of a stretch of signal, which is all that learning looks at. */
final class Levels {
  /** Extremes are judged over this many parts, so that one disturbance does not set them. */
  static final int PARTS = 8;

  private static final int SETTLING_PARTS = 32;
  private static final double SETTLING_MARGIN = LevelMeter.levelOf(1) - LevelMeter.levelOf(0);
  private static final double TAIL = 0.001;
  private static final double HEADROOM = 0.1;

  /** A receiver's gain wanders by tenths of a dB, which must stay well within one bin. */
  private static final double LEAST_RANGE_DB = 16;

  private static final int SHORTEST_FOLD = 256;
  private static final int PHASES = 64;
  private static final double REPEATING = 0.35;

  /** A run of this many equal levels is padding or a dropped buffer, and not signal. */
  private static final int SILENT_RUN = 256;

  private static final int MOST_SHIFT = 8;

  private final short[] values;
  private final int from;
  private final int count;

  private Levels(short[] values, int from, int count) {
    this.values = values;
    this.from = from;
    this.count = count;
  }

  /** Measures the first of every {@code stride} samples. */
  static Levels of(short[] iq, int samples, int stride, int sampleBits) {
    short[] values = new short[(samples + stride - 1) / stride];
    LevelMeter.levels(sampleBits).measure(iq, 0, stride, values.length, values, 0);
    return new Levels(values, 0, values.length);
  }

  /** Returns the levels without their runs of digital silence, unless that leaves few. */
  Levels sounding() {
    short[] kept = new short[count];
    int length = 0;
    int run = 0;
    for (int n = 0; n < count; n++) {
      run = n > 0 && get(n) == get(n - 1) ? run + 1 : 1;
      kept[length++] = (short) get(n);
      boolean isOver = n + 1 == count || get(n + 1) != get(n);
      length -= isOver && run >= SILENT_RUN ? run : 0;
    }
    return length < SILENT_RUN ? this : new Levels(kept, 0, length);
  }

  static Levels of(double[] decibels) {
    short[] values = new short[decibels.length];
    for (int n = 0; n < values.length; n++) {
      values[n] = (short) Math.round(LevelMeter.levelOf(decibels[n]));
    }
    return new Levels(values, 0, values.length);
  }

  int count() {
    return count;
  }

  int get(int index) {
    return values[from + index];
  }

  double mean(int first, int length) {
    long sum = 0;
    for (int n = from + first; n < from + first + length; n++) {
      sum += values[n];
    }
    return (double) sum / length;
  }

  /**
   * Tells whether the level follows a period over the whole stretch. The symbols of a message
   * repeat too, but their pattern explains little of what a band with messages in it does.
   */
  boolean repeatsThroughout(double period) {
    double whole = period * Math.ceil(SHORTEST_FOLD / period);
    int periods = (int) (count / whole);
    if (periods < 2) {
      return true;
    }
    double[] means = new double[periods * PHASES];
    double frame = whole / PHASES;
    Arrays.setAll(means, n -> mean((int) (n * frame), Math.max(1, (int) frame)));
    for (int first = 0; first < means.length; first += PHASES) {
      // Drift and steps move a whole period alike, and do not count against it.
      double level = StatUtils.percentile(means, first, PHASES, 50);
      for (int n = first; n < first + PHASES; n++) {
        means[n] -= level;
      }
    }
    double[] profile = new double[PHASES];
    Arrays.setAll(
        profile,
        phase ->
            StatUtils.percentile(
                IntStream.range(0, periods).mapToDouble(k -> means[k * PHASES + phase]).toArray(),
                50));
    // Nor do a few faults, however deep they are.
    Arrays.setAll(means, n -> Math.pow(means[n] - profile[n % PHASES], 2));
    double most = StatUtils.percentile(means, 90);
    double left =
        Arrays.stream(means).map(square -> Math.min(most, square)).average().orElseThrow();
    double repeating = StatUtils.populationVariance(profile);
    return repeating >= REPEATING * (repeating + left);
  }

  /** Drops a start-up transient: the first part, and any after it unlike all of the second half. */
  Levels settled() {
    int part = count / SETTLING_PARTS;
    if (part == 0) {
      return this;
    }
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int k = SETTLING_PARTS / 2; k < SETTLING_PARTS; k++) {
      double mean = mean(k * part, part);
      low = Math.min(low, mean);
      high = Math.max(high, mean);
    }
    double reach = high - low + SETTLING_MARGIN;
    int dropped = 1;
    while (dropped < SETTLING_PARTS / 2
        && Math.abs(mean(dropped * part, part) - (low + high) / 2) > reach) {
      dropped++;
    }
    return new Levels(values, from + dropped * part, count - dropped * part);
  }

  /** Returns bins that span all but the rarest levels, with headroom above. */
  Binning binning(int bins) {
    int parts = count >= 64 * PARTS ? PARTS : 1;
    int part = count / parts;
    int[] lows = new int[parts];
    int[] highs = new int[parts];
    int[] all = new int[LevelMeter.LEVELS];
    for (int k = 0; k < parts; k++) {
      int[] counts = levelCounts(k * part, part);
      Arrays.setAll(all, level -> all[level] + counts[level]);
      lows[k] = levelAtRank(counts, (int) (part * TAIL));
      highs[k] = levelAtRank(counts, part - 1 - (int) (part * TAIL));
    }
    Arrays.sort(lows);
    Arrays.sort(highs);
    double low = LevelMeter.decibelsOf(lows[parts / 4]);
    double high = LevelMeter.decibelsOf(highs[parts - 1 - parts / 4]);
    high += HEADROOM * (high - low);
    double widening = Math.max(0, LEAST_RANGE_DB - (high - low)) / 2;
    return betweenClusters(Binning.between(bins, low - widening, high + widening), all);
  }

  /**
   * A weak 8-bit signal has few distinct powers, and rounding spreads each over a level or two by
   * the signs of I and Q. An edge inside such a cluster would measure the drift of the DC offset,
   * so the bins are moved down a little, to where their edges cut the least.
   */
  private static Binning betweenClusters(Binning wanted, int[] counts) {
    Binning best = wanted;
    long leastCut = Long.MAX_VALUE;
    for (int shift = 0; shift <= Math.min(MOST_SHIFT, wanted.offset()); shift++) {
      Binning tried = new Binning(wanted.bins(), wanted.offset() - shift, wanted.scale());
      long cut = 0;
      for (int level = 2; level < counts.length - 1; level++) {
        if (tried.binOf(level) != tried.binOf(level - 1)) {
          cut += Math.min(counts[level - 2] + counts[level - 1], counts[level] + counts[level + 1]);
        }
      }
      if (2 * cut < leastCut) {
        leastCut = cut;
        best = tried;
      }
    }
    return best;
  }

  /** Returns how often each level occurs in a stretch. */
  int[] levelCounts(int first, int length) {
    int[] counts = new int[LevelMeter.LEVELS];
    for (int n = from + first; n < from + first + length; n++) {
      counts[values[n]]++;
    }
    return counts;
  }

  private static int levelAtRank(int[] counts, int rank) {
    int level = 0;
    for (int seen = counts[0]; seen <= rank; seen += counts[level]) {
      level++;
    }
    return level;
  }
}
