package tripwave.model.learn;

import java.util.Arrays;
import tripwave.model.SettingException;
import tripwave.model.internal.Require;
import tripwave.model.kld.Metric;
import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;

/**
 * Learns the divergence detector's bins and threshold from the opening stretch of a signal, less
 * any start-up transient. Lengths count decimated samples.
 */
public final class KldLearner {
  /** The default bin count. */
  public static final int BINS = 16;

  /** The default window. */
  public static final int WINDOW = 1024;

  /** Fewer samples than this make no histogram worth comparing. */
  public static final int SHORTEST_WINDOW = 32;

  private static final int SHORT_WINDOW = 128;
  private static final int LONGEST_WINDOW = 16_384;

  /** An undisturbed divergence peaks near four times its median in a million samples. */
  private static final double KLD_OVER_MEDIAN = 8;

  /** In means of the chi-squared law that independent samples follow. */
  private static final double KLD_FLOOR = 5;

  private static final double ENERGY_OVER_MEDIAN = 10;
  private static final double ENERGY_FLOOR_SIGMAS = 6;

  private final Levels whole;
  private final Levels settled;

  /** Looks at the first {@code samples} of interleaved I and Q, as a core of that width would. */
  public KldLearner(short[] iq, int samples, int decimation, int sampleBits) {
    SettingException.requireWithin("samples", samples, 1, iq.length / 2);
    Require.positive("decimation", decimation);
    whole = Levels.of(iq, samples, decimation, sampleBits);
    settled = whole.settled();
  }

  /** Returns a power of two near a sixteenth of a short period, or a 32nd of a long one. */
  public static int windowFor(int period) {
    int ideal = Math.max(Math.min(period / 16, WINDOW), period / 32);
    int window = Integer.highestOneBit(Math.max(SHORT_WINDOW, ideal + ideal / 2));
    return Math.min(Math.min(window, LONGEST_WINDOW), Math.max(period, SHORTEST_WINDOW));
  }

  /** Returns the window for comparing adjacent windows, given how many samples there are. */
  public static int adjacentWindowFor(long samples) {
    return Integer.highestOneBit((int) Math.max(SHORTEST_WINDOW, Math.min(WINDOW, samples / 16)));
  }

  /** Returns bins, equal in log power, over the range that the signal uses. */
  public Binning binning(int bins) {
    return whole.sounding().settled().binning(bins);
  }

  /** Returns Shimazaki and Shinomoto's bin count for a window, from 4 to {@code most}. */
  public int bestBinCount(int window, int most) {
    Binning range = binning(BINS);
    int top = (int) Math.min(LevelMeter.LEVELS, LevelMeter.levelOf(range.edgeDb(BINS)));
    int[] counts = settled.levelCounts(0, settled.count());
    return Shimazaki.bins(Arrays.copyOfRange(counts, range.offset(), top), window, 4, most);
  }

  /**
   * Returns a threshold well above the metric's median. It is never below what noise that fills
   * every bin would need, since a signal may spend half its time in a bin or two.
   */
  public double threshold(Metric metric, int period, int window, Binning binning) {
    Levels levels = settled.count() >= 2L * (period + window) ? settled : whole;
    double median =
        WindowSampler.median(
            new WindowSampler(levels, window, binning).sample(metric, period, period));
    double chiSquaredFloor = KLD_FLOOR * (binning.bins() - 1 + fewBinsAllowance(binning)) / window;
    return switch (metric) {
      case KLD -> Math.max(KLD_OVER_MEDIAN * median, chiSquaredFloor / Math.log(2));
      // For small differences L1 goes as the root of the divergence.
      case L1 -> Math.max(Math.sqrt(KLD_OVER_MEDIAN) * median, Math.sqrt(chiSquaredFloor));
      case ENERGY ->
          Math.max(
              ENERGY_OVER_MEDIAN * median,
              ENERGY_FLOOR_SIGMAS * 10 / Math.log(10) * Math.sqrt(2.0 / window));
    };
  }

  /** With few degrees of freedom, chi-squared has a long tail beside its mean. */
  private static double fewBinsAllowance(Binning binning) {
    return Math.max(0, BINS - binning.bins()) / 2.0;
  }
}
