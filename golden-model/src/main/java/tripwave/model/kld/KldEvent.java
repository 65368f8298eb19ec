package tripwave.model.kld;

/**
 * A stretch of high divergence. Positions count decimated samples from 0, and name the newest
 * sample of the test window.
 *
 * @param start the first position above the threshold
 * @param end the first position after that at or below the release, or the end of the input
 * @param peakAt the first position of the peak, or {@link #MAX_PEAK_AGE} before the last position
 *     of the event if it lies further back
 * @param peak the largest integer sum; see {@link KldSettings#bitsOf}
 */
public record KldEvent(long start, long end, long peakAt, int peak) {
  /** How far back a core can place a peak. */
  public static final int MAX_PEAK_AGE = (1 << 24) - 1;

  /** Validates the order of the positions. */
  public KldEvent {
    if (start < 0 || peakAt < start || end <= peakAt) {
      throw new IllegalArgumentException(
          "an event from " + start + " to " + end + " cannot peak at " + peakAt);
    }
  }
}
