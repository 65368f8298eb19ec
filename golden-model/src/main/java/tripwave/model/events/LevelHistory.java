package tripwave.model.events;

import java.util.Arrays;
import tripwave.model.internal.KeptSamples;
import tripwave.model.kld.KldSettings;
import tripwave.model.level.LevelMeter;

/**
 * The most recent decimated samples. Few of them are ever asked for, so levels are measured only
 * then. A window is named by its newest position.
 */
final class LevelHistory {
  private static final int PARTS = 128;
  private static final int PAGE = 1 << 14;

  private final KldSettings settings;
  private final LevelMeter meter;
  private final int[] binOf = new int[LevelMeter.LEVELS];
  private final double[] powerOf = new double[LevelMeter.LEVELS];
  private final short[] levels;

  /** A ring of pages, each made when it is first needed. */
  private final short[][] pages;

  private final int thinning;
  private int toDrop;
  private long samples;
  private long position;

  /** Keeps one in {@code thinning} of the decimated samples. */
  LevelHistory(KldSettings settings, int sampleBits, long capacity, int thinning) {
    this.settings = settings;
    this.thinning = thinning;
    this.meter = LevelMeter.levels(sampleBits);
    this.levels = new short[Math.max(1, settings.window() / thinning)];
    this.pages = new short[(int) (capacity / thinning / PAGE) + 2][];
    Arrays.setAll(binOf, settings.binning()::binOf);
    for (int level = 0; level < LevelMeter.LEVELS; level++) {
      powerOf[level] = Math.pow(10, LevelMeter.decibelsOf(level) / 10);
    }
  }

  void accept(short[] iq, int first, int count) {
    int stride = settings.decimation() * thinning;
    samples += count;
    int next = first + toDrop;
    int end = first + count;
    while (next < end) {
      int head = (int) (position % PAGE);
      int kept = Math.min(PAGE - head, (end - next - 1) / stride + 1);
      if (pages[pageOf(position)] == null) {
        pages[pageOf(position)] = new short[2 * PAGE];
      }
      KeptSamples.copy(iq, next, stride, kept, pages[pageOf(position)], head);
      position += kept;
      next += kept * stride;
    }
    toDrop = next - end;
  }

  /** Returns how many decimated samples have come. */
  long position() {
    return (samples + settings.decimation() - 1) / settings.decimation();
  }

  /** Returns whether the input so far has such a window. */
  boolean hasWindow(long newest) {
    return newest >= settings.window() - 1 && newest < position();
  }

  int[] histogram(long newest) {
    measure(newest);
    int[] counts = new int[settings.binning().bins()];
    for (short level : levels) {
      counts[binOf[level]]++;
    }
    return counts;
  }

  Evidence.Window summary(long newest) {
    int window = levels.length;
    int[] counts = histogram(newest);
    double[] decibels = new double[Math.min(PARTS, window)];
    for (int part = 0; part < decibels.length; part++) {
      int from = part * window / decibels.length;
      int to = (part + 1) * window / decibels.length;
      double sum = 0;
      for (int n = from; n < to; n++) {
        sum += powerOf[levels[n]];
      }
      decibels[part] = 10 * Math.log10(sum / (to - from));
    }
    return new Evidence.Window(newest - settings.window() + 1, settings.window(), counts, decibels);
  }

  /** Fills {@link #levels} with a window's. */
  private void measure(long newest) {
    long oldest = Math.max(0, newest / thinning - levels.length + 1);
    if (!hasWindow(newest) || position - oldest > (long) pages.length * PAGE) {
      throw new IllegalStateException("the window that ends at " + newest + " is not held");
    }
    for (int done = 0; done < levels.length; ) {
      int from = (int) ((oldest + done) % PAGE);
      int count = Math.min(PAGE - from, levels.length - done);
      meter.measure(pages[pageOf(oldest + done)], from, 1, count, levels, done);
      done += count;
    }
  }

  private int pageOf(long at) {
    return (int) (at / PAGE % pages.length);
  }
}
