package tripwave.sim;

/**
 * Random gaps on both sides of a simulated design.
 *
 * @param seed seeds the gaps, and in Verilator the start-up contents of registers and memories
 * @param idlePercent the share of clocks on which no new input is offered
 * @param stallPercent the share of clocks on which output is refused
 */
public record Stalls(int seed, int idlePercent, int stallPercent) {
  /** Input and output at full rate. */
  public static final Stalls NONE = new Stalls(0, 0, 0);

  /** Validates the fields. */
  public Stalls {
    if (Math.min(seed, Math.min(idlePercent, stallPercent)) < 0
        || Math.max(idlePercent, stallPercent) > 99) {
      throw new IllegalArgumentException(
          "the seed must not be negative, and shares must be from 0 to 99");
    }
  }
}
