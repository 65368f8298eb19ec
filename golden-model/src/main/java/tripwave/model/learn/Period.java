package tripwave.model.learn;

import tripwave.model.internal.Require;

/**
 * How a signal's power repeats.
 *
 * @param fundamental the shortest spacing at which it repeats, in samples
 * @param multiple how many of those make the spacing at which it repeats best
 */
public record Period(double fundamental, int multiple) {
  /** Validates the fields. */
  public Period {
    Require.positive("the fundamental", fundamental);
    Require.positive("the multiple", multiple);
  }

  /** Returns the spacing at which to compare windows, in samples. */
  public double samples() {
    return fundamental * multiple;
  }
}
