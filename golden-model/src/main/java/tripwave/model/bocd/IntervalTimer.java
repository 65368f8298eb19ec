package tripwave.model.bocd;

import tripwave.model.SettingException;

/**
 * Turns busy/idle words into the lengths of finished intervals.
 *
 * <p>Intervals that end together come out lowest sub-band first. A sub-band's first interval began
 * before the first word, so its length is unknown and it is left out.
 */
public final class IntervalTimer {
  /** Receives finished intervals. */
  @FunctionalInterface
  public interface Sink {
    /** Takes an interval's length in steps, and the {@link #model} for its kind. */
    void interval(int model, int length);
  }

  private final long mask;
  private final int longest;
  private final Sink sink;
  private final long[] starts;

  private long previous;
  private long started;
  private long now;

  /** Watches the low {@code bands} bits. Longer intervals count as {@code longest}. */
  public IntervalTimer(int bands, int longest, Sink sink) {
    SettingException.requireWithin("sub-bands", bands, 1, Long.SIZE);
    this.mask = -1L >>> (Long.SIZE - bands);
    this.longest = longest;
    this.sink = sink;
    this.starts = new long[bands];
  }

  /** Returns the number of the model for a sub-band's busy or idle intervals. */
  public static int model(int band, boolean busy) {
    return 2 * band + (busy ? 1 : 0);
  }

  /** Takes one time step. */
  public void accept(long word) {
    long flips = now == 0 ? 0 : (word ^ previous) & mask;
    for (long rest = flips; rest != 0; rest &= rest - 1) {
      int band = Long.numberOfTrailingZeros(rest);
      if ((started >>> band & 1) != 0) {
        int length = (int) Math.min(longest, now - starts[band]);
        sink.interval(model(band, (previous >>> band & 1) != 0), length);
      }
      starts[band] = now;
    }
    started |= flips;
    previous = word;
    now++;
  }
}
