package tripwave.model.events;

import java.util.Arrays;
import tripwave.model.kld.KldSettings;
import tripwave.model.level.LevelMeter;

/** The levels of the most recent decimated samples. A window is named by its newest position. */
final class LevelHistory {
  private static final int PARTS = 128;

  private final KldSettings settings;
  private final LevelMeter meter;
  private final int capacity;
  private final int[] binOf = new int[LevelMeter.LEVELS];
  private final double[] powerOf = new double[LevelMeter.LEVELS];
  private short[] ring;
  private int toDrop;
  private long position;

  LevelHistory(KldSettings settings, int sampleBits, int capacity) {
    this.settings = settings;
    this.meter = LevelMeter.levels(sampleBits);
    this.capacity = capacity;
    this.ring = new short[Math.min(capacity, 1 << 22)];
    for (int level = 0; level < LevelMeter.LEVELS; level++) {
      binOf[level] = settings.binning().binOf(level);
      powerOf[level] = Math.pow(10, LevelMeter.decibelsOf(level) / 10);
    }
  }

  void accept(short[] iq, int first, int count) {
    int stride = settings.decimation();
    int next = first + toDrop;
    int end = first + count;
    while (next < end) {
      if (position == ring.length && ring.length < capacity) {
        ring = Arrays.copyOf(ring, (int) Math.min(capacity, 4 * position));
      }
      int head = (int) (position % ring.length);
      int kept = Math.min(ring.length - head, (end - next - 1) / stride + 1);
      meter.measure(iq, next, stride, kept, ring, head);
      position += kept;
      next += kept * stride;
    }
    toDrop = next - end;
  }

  /** Returns how many decimated samples have come. */
  long position() {
    return position;
  }

  /** Returns whether the input so far has such a window. */
  boolean hasWindow(long newest) {
    return newest >= settings.window() - 1 && newest < position;
  }

  int[] histogram(long newest) {
    int[] counts = new int[settings.binning().bins()];
    int index = oldestIndex(newest);
    for (int n = 0; n < settings.window(); n++) {
      counts[binOf[ring[index]]]++;
      index = index + 1 == ring.length ? 0 : index + 1;
    }
    return counts;
  }

  Evidence.Window summary(long newest) {
    int window = settings.window();
    int oldest = oldestIndex(newest);
    double[] decibels = new double[Math.min(PARTS, window)];
    for (int part = 0; part < decibels.length; part++) {
      int from = part * window / decibels.length;
      int to = (part + 1) * window / decibels.length;
      double sum = 0;
      for (int n = from; n < to; n++) {
        sum += powerOf[ring[(oldest + n) % ring.length]];
      }
      decibels[part] = 10 * Math.log10(sum / (to - from));
    }
    return new Evidence.Window(newest - window + 1, window, histogram(newest), decibels);
  }

  private int oldestIndex(long newest) {
    long oldest = newest - settings.window() + 1;
    if (!hasWindow(newest) || position - oldest > capacity) {
      throw new IllegalStateException("the window that ends at " + newest + " is not held");
    }
    return (int) (oldest % ring.length);
  }
}
