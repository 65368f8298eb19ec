package tripwave.model.events;

/**
 * One change of a signal, with its echo folded in. Positions count decimated samples.
 *
 * @param score the highest peak of the statistic, the echo's included
 * @param evidence the two windows at that peak
 */
public record Disturbance(long start, long end, double score, Kind kind, Evidence evidence)
    implements Occurrence {
  /** What became of the change. */
  public enum Kind {
    /** The signal went back to what it had been. The span covers the time it was different. */
    PASSING,
    /** The signal stayed different. The span covers the period over which the change came in. */
    LASTING,
    /** The input ended less than a period later. */
    UNKNOWN
  }
}
