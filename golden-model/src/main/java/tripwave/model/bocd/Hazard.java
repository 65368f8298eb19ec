package tripwave.model.bocd;

/** The chance of a change at each datum. */
public sealed interface Hazard {
  /** Returns the chance after {@code changes} changes in {@code steps} data. */
  double rate(long changes, long steps);

  /**
   * A chance that is known.
   *
   * @param chance the chance of a change
   */
  record Constant(double chance) implements Hazard {
    /** Validates the chance. */
    public Constant {
      Limits.requireHazard(chance);
    }

    @Override
    public double rate(long changes, long steps) {
      return chance;
    }
  }

  /** A chance that is learned from the data, after Wilson, Nassar and Gold. */
  record Learned() implements Hazard {
    @Override
    public double rate(long changes, long steps) {
      return (changes + 1.0) / (steps + 2.0);
    }
  }
}
