package tripwave.model.auto.reducers;

import tripwave.model.fft.FftSizes;
import tripwave.model.fft.Window;
import tripwave.model.level.LevelMeter;
import tripwave.model.level.Log2Table;

/**
 * The sizes and tables that the spectrum reducer's reference, model and core share. A level is log2
 * of a power, in 64ths, so 64 is 3 dB.
 */
public final class SpectrumRules {
  /** Bins in a frame. */
  public static final int BINS = 256;

  /** The transform. */
  public static final FftSizes FFT =
      new FftSizes(BINS, 16, FftSizes.DEFAULT_WORD_BITS, Window.HANN);

  /**
   * Frames whose levels are averaged into a row. They do not overlap. A mean of logarithms is not
   * ruled by one loud frame, as a sum of powers would be.
   */
  public static final int FRAMES = 4;

  /** Samples in a row. */
  public static final int ROW = FRAMES * BINS;

  /**
   * A bin's magnitude is its larger part, plus three eighths of the smaller, plus this. That is
   * within 0.6 dB and needs no multiplier, and the transform's rounding never looks loud.
   */
  public static final int LEAST_MAGNITUDE = 2;

  /** The logarithm. */
  public static final Log2Table LOG = LevelMeter.LOG;

  /** In the first rows the floor follows freely, no test is made, and every row has a band. */
  public static final int SETTLING_ROWS = 8;

  /** The floor and the usual weight come to fade over 2 to this many rows. */
  public static final int BASELINE_SHIFT = 8;

  /** The rows after which the baselines can be trusted. A recording's first are given twice. */
  public static final int WARM_UP_ROWS = 384;

  /** A level pulls the floor up as if it were at most this far above, so bursts barely lift it. */
  public static final int MOST_PULL = 64;

  /** Bins in a group. A bin is judged against the louder of the two groups beside its own. */
  public static final int GROUP = 16;

  /** The weight of a bin that lies at its floor. */
  public static final int UNIT_WEIGHT = 16;

  /** A level above the floor, shifted right by this, chooses a weight. */
  public static final int WEIGHT_SHIFT = 3;

  /** The lowest such step that has its own weight. */
  public static final int LOWEST_STEP = -32;

  /** The highest, at 9 dB. The cap keeps one loud row from passing for a lasting signal. */
  public static final int HIGHEST_STEP = 24;

  /** Rows in a brief average. */
  public static final int BRIEF_ROWS = 4;

  /** A slow average fades over 2 to this many rows. */
  public static final int SLOW_SHIFT = 5;

  /** A row has a loud band if a bin is this far above its floor: 9 dB. */
  public static final int LOUD = 192;

  /** The band holds bins that are this far above their floor, 7 dB, and near the strongest. */
  public static final int RAISED = 150;

  /** How near the strongest raised bin they must be: 13 dB. */
  public static final int BAND_DEPTH = 276;

  private SpectrumRules() {}

  /** Returns the weight, which is linear in power, of each step from the lowest to the highest. */
  public static int[] weights() {
    int[] weights = new int[HIGHEST_STEP - LOWEST_STEP + 1];
    double stepsPerOctave = 1 << (LOG.fractionBits() - WEIGHT_SHIFT);
    for (int n = 0; n < weights.length; n++) {
      double power = StrictMath.pow(2, (n + LOWEST_STEP) / stepsPerOctave);
      weights[n] = (int) Math.round(UNIT_WEIGHT * power);
    }
    return weights;
  }

  /** Returns the shift with which a row enters the baselines, which start as running means. */
  public static int baselineShift(long row) {
    return Math.min(BASELINE_SHIFT, 63 - Long.numberOfLeadingZeros(row + 1));
  }
}
