package tripwave.analysis.internal.engine;

import java.util.function.LongSupplier;
import tripwave.analysis.internal.text.Units;

/** How a stream to a board is doing. */
public final class LinkStatus {
  private final LongSupplier errors;
  private final LongSupplier nanoTime;
  private long since;

  LinkStatus(LongSupplier errors, LongSupplier nanoTime) {
    this.errors = errors;
    this.nanoTime = nanoTime;
  }

  /** Marks the start of the stream. */
  public void start() {
    since = nanoTime.getAsLong();
  }

  /** Returns the errors that the board has counted on its link since it was opened. */
  public long errors() {
    return errors.getAsLong();
  }

  /**
   * Returns the share of real time and the error counts, in few words.
   *
   * @param samples the input samples since the start
   * @param rate the input's samples a second, or NaN
   * @param overrun the samples that a live source has dropped
   */
  public String describe(long samples, double rate, long overrun) {
    double share = samples / rate / ((nanoTime.getAsLong() - since) * 1e-9);
    boolean known = share > 0 && Double.isFinite(share);
    return (known ? Units.number(100 * share, 3) + "% of real time, " : "")
        + Units.count(errors(), "error")
        + (overrun > 0 ? ", " + Units.prefixed((double) overrun, 3, "") + " overrun" : "");
  }
}
