package tripwave.model.kld;

import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;

/** The delay line of the floating-point forms: which bins enter and leave the two windows. */
final class WindowPair {
  private final int period;
  private final int window;
  private final Binning binning;
  private final short[] ring;
  private int newest;

  WindowPair(int period, int window, Binning binning) {
    this.period = period;
    this.window = window;
    this.binning = binning;
    this.ring = new short[period + window + 1];
  }

  /** Returns the histogram of a window before any sample: the ring starts full of bin 0. */
  int[] initialCounts() {
    int[] counts = new int[binning.bins()];
    counts[0] = window;
    return counts;
  }

  void push(double power) {
    double level = LevelMeter.levelOf(10 * Math.log10(power));
    double bin = (level - binning.offset()) * binning.scale() / (1 << Binning.SCALE_BITS);
    newest = newest + 1 == ring.length ? 0 : newest + 1;
    ring[newest] = (short) Math.max(0, Math.min(binning.bins() - 1, bin));
  }

  int enteringTest() {
    return ring[newest];
  }

  int leavingTest() {
    return behind(window);
  }

  int enteringReference() {
    return behind(period);
  }

  int leavingReference() {
    return behind(period + window);
  }

  private int behind(int distance) {
    return ring[newest >= distance ? newest - distance : newest - distance + ring.length];
  }
}
