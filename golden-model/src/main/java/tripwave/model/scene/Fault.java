package tripwave.model.scene;

/** A disturbance planted in a scene, over samples {@code start} up to {@code end}. */
public record Fault(Kind kind, long start, long end) {
  /** The faults that Afgani, Sinanovic and Haas look for. */
  public enum Kind {
    /** Another transmitter's noise-like burst, on top of the signal. */
    INTERFERING_BURST,
    /** The downlink runs on into the gap after it. */
    LONG_SUBFRAME,
    /** A short transmission where there should be none. */
    EXTRA_COMMAND,
    /** Nothing is sent. */
    MISSING_FRAME,
    /** The transmitters' power rises. */
    POWER_STEP
  }

  /** Validates the span. */
  public Fault {
    if (start < 0 || end <= start) {
      throw new IllegalArgumentException("a fault cannot run from " + start + " to " + end);
    }
  }
}
