package tripwave.model.kld;

/**
 * A stretch over which a statistic stood high: a {@link KldEvent} in the statistic's own unit.
 * Positions count decimated samples, and {@code end} is exclusive.
 */
public record Excursion(long start, long end, long peakAt, double peak) {
  /** Validates the order of the positions. */
  public Excursion {
    if (start < 0 || peakAt < start || end <= peakAt) {
      throw new IllegalArgumentException(
          "an excursion from " + start + " to " + end + " cannot peak at " + peakAt);
    }
  }
}
