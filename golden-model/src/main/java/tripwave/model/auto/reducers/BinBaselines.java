package tripwave.model.auto.reducers;

import static tripwave.model.auto.reducers.SpectrumRules.BAND_DEPTH;
import static tripwave.model.auto.reducers.SpectrumRules.BASELINE_SHIFT;
import static tripwave.model.auto.reducers.SpectrumRules.BINS;
import static tripwave.model.auto.reducers.SpectrumRules.BRIEF_ROWS;
import static tripwave.model.auto.reducers.SpectrumRules.GROUP;
import static tripwave.model.auto.reducers.SpectrumRules.HIGHEST_STEP;
import static tripwave.model.auto.reducers.SpectrumRules.LOUD;
import static tripwave.model.auto.reducers.SpectrumRules.LOWEST_STEP;
import static tripwave.model.auto.reducers.SpectrumRules.MOST_PULL;
import static tripwave.model.auto.reducers.SpectrumRules.RAISED;
import static tripwave.model.auto.reducers.SpectrumRules.SETTLING_ROWS;
import static tripwave.model.auto.reducers.SpectrumRules.SLOW_SHIFT;
import static tripwave.model.auto.reducers.SpectrumRules.UNIT_WEIGHT;
import static tripwave.model.auto.reducers.SpectrumRules.WEIGHT_SHIFT;

import java.util.Arrays;

/**
 * What the spectrum reducer remembers of each bin, and the tests that it makes of each row. Every
 * shift to the right is arithmetic, and so rounds down.
 */
final class BinBaselines {
  private static final int[] WEIGHTS = SpectrumRules.weights();
  private static final Average[] AVERAGES = Average.values();
  private static final int GROUPS = BINS / GROUP;
  private static final int GROUP_SHIFT = Integer.numberOfTrailingZeros(GROUP);

  /** Extra fraction bits of the floor, the slow average and the usual weight. */
  private static final int FINE = BASELINE_SHIFT;

  /** From those to the scale of a sum of {@code BRIEF_ROWS} weights, on which tests are made. */
  private static final int TO_TESTED = FINE - Integer.numberOfTrailingZeros(BRIEF_ROWS);

  private final SpectrumSettings settings;
  private final SpectrumListener listener;

  private final int[] floor = new int[BINS];
  private final int[][] recentWeights = new int[BRIEF_ROWS][BINS];
  private final int[] brief = new int[BINS];
  private final int[] fineSlow = new int[BINS];
  private final int[] fineUsual = new int[BINS];

  private final int[] rise = new int[BINS];
  private final int[] groupRise = new int[GROUPS];
  private final int[] slow = new int[BINS];
  private final int[] usual = new int[BINS];
  private final int[] margins = new int[BINS];

  BinBaselines(SpectrumSettings settings, SpectrumListener listener) {
    this.settings = settings;
    this.listener = listener;
    for (int[] weights : recentWeights) {
      Arrays.fill(weights, UNIT_WEIGHT);
    }
    Arrays.fill(brief, BRIEF_ROWS * UNIT_WEIGHT);
    Arrays.fill(fineSlow, UNIT_WEIGHT << FINE);
    Arrays.fill(fineUsual, UNIT_WEIGHT << FINE);
  }

  /** Takes the next row's level in each bin, from the lowest frequency up. */
  void accept(long row, int[] levels) {
    int shift = SpectrumRules.baselineShift(row);
    followFloor(levels, row < SETTLING_ROWS ? Integer.MAX_VALUE : MOST_PULL, shift);
    if (row < SETTLING_ROWS) {
      // With no floor to go by, every bin counts as raised.
      Arrays.fill(rise, RAISED);
      reportBand(row, levels);
      return;
    }
    int[] weights = recentWeights[(int) (row % BRIEF_ROWS)];
    if (sumGroups() >= LOUD) {
      reportBand(row, levels);
    }
    weigh(weights);
    average(weights, shift);
    for (Average average : AVERAGES) {
      test(row, average, average.isSlow() ? slow : brief);
    }
  }

  /** A rise is measured from the floor as it was before this row. */
  private void followFloor(int[] levels, int mostPull, int shift) {
    for (int bin = 0; bin < BINS; bin++) {
      rise[bin] = levels[bin] - (floor[bin] >> FINE);
    }
    int gain = FINE - shift;
    for (int bin = 0; bin < BINS; bin++) {
      floor[bin] += Math.min(rise[bin], mostPull) << gain;
    }
  }

  /** Returns the highest rise. */
  private int sumGroups() {
    int highest = Integer.MIN_VALUE;
    for (int group = 0; group < GROUPS; group++) {
      int sum = 0;
      for (int n = 0; n < GROUP; n++) {
        sum += rise[group * GROUP + n];
        highest = Math.max(highest, rise[group * GROUP + n]);
      }
      groupRise[group] = sum >> GROUP_SHIFT;
    }
    return highest;
  }

  private void reportBand(long row, int[] levels) {
    int strongest = 0;
    for (int bin = 0; bin < BINS; bin++) {
      strongest = Math.max(strongest, rise[bin] >= RAISED ? levels[bin] : 0);
    }
    int low = 0;
    while (rise[low] < RAISED || levels[low] < strongest - BAND_DEPTH) {
      low++;
    }
    int high = BINS - 1;
    while (rise[high] < RAISED || levels[high] < strongest - BAND_DEPTH) {
      high--;
    }
    listener.loudBand(new LoudBand(row, low, high, strongest));
  }

  /**
   * Replaces the oldest weights. What the groups on either side rose by is taken off, since a wide
   * change is the envelope's to find. A fall is not, or a steady carrier would rise in every lull.
   */
  private void weigh(int[] weights) {
    for (int group = 0; group < GROUPS; group++) {
      int below = groupRise[(group + GROUPS - 1) % GROUPS];
      int around = Math.max(0, Math.max(below, groupRise[(group + 1) % GROUPS]));
      for (int n = 0; n < GROUP; n++) {
        int bin = group * GROUP + n;
        int step = (rise[bin] - around) >> WEIGHT_SHIFT;
        int weight = WEIGHTS[Math.max(LOWEST_STEP, Math.min(HIGHEST_STEP, step)) - LOWEST_STEP];
        brief[bin] += weight - weights[bin];
        weights[bin] = weight;
      }
    }
  }

  /** The tests see averages that include this row, and a usual weight that does not. */
  private void average(int[] weights, int shift) {
    for (int bin = 0; bin < BINS; bin++) {
      usual[bin] = Math.max(fineUsual[bin] >> TO_TESTED, BRIEF_ROWS * UNIT_WEIGHT);
    }
    for (int bin = 0; bin < BINS; bin++) {
      fineUsual[bin] += ((weights[bin] << FINE) - fineUsual[bin]) >> shift;
    }
    for (int bin = 0; bin < BINS; bin++) {
      fineSlow[bin] += ((weights[bin] << FINE) - fineSlow[bin]) >> SLOW_SHIFT;
    }
    for (int bin = 0; bin < BINS; bin++) {
      slow[bin] = fineSlow[bin] >> TO_TESTED;
    }
  }

  /** Reports each run of bins over the bar, at the first of its highest values. */
  private void test(long row, Average average, int[] values) {
    int bar = settings.bar(average);
    for (int bin = 0; bin < BINS; bin++) {
      margins[bin] = (values[bin] << SpectrumSettings.FRACTION_BITS) - bar * usual[bin];
    }
    int width = average.bins();
    if (!anyAboveZero(margins)) {
      return;
    }
    int peak = -1;
    int margin = sum(margins, width - 2, width - 1);
    for (int bin = width - 1; bin < BINS; bin++) {
      margin += margins[bin];
      if (margin > 0) {
        peak = peak < 0 || sum(values, bin, width) > sum(values, peak, width) ? bin : peak;
      }
      if (peak >= 0 && (margin <= 0 || bin == BINS - 1)) {
        listener.exceedance(
            new Exceedance(row, average, peak, sum(values, peak, width), sum(usual, peak, width)));
        peak = -1;
      }
      margin -= margins[bin - width + 1];
    }
  }

  private static boolean anyAboveZero(int[] values) {
    int signs = 0;
    for (int value : values) {
      signs |= -value;
    }
    return signs < 0;
  }

  private static int sum(int[] values, int last, int count) {
    int sum = 0;
    for (int n = 0; n < count; n++) {
      sum += values[last - n];
    }
    return sum;
  }
}
