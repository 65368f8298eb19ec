package tripwave.cli.console;

import tripwave.analysis.internal.text.Units;

/** A range of frequencies in hertz, typed as {@code 88M:108M}. */
public record FrequencyRange(double low, double high) {
  /** Checks that the range is not empty. */
  public FrequencyRange {
    if (!(low < high)) {
      throw new IllegalArgumentException(
          "a range runs from low to high, got " + Units.hertz(low) + " to " + Units.hertz(high));
    }
  }

  /** Reads {@code LOW:HIGH}. */
  public static FrequencyRange parse(String text) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw new IllegalArgumentException("'" + text + "' is not a range such as 88M:108M");
    }
    return new FrequencyRange(Units.parseNumber(ends[0]), Units.parseNumber(ends[1]));
  }

  /** A form that {@link #parse} reads back. */
  @Override
  public String toString() {
    return Units.exact(low) + ":" + Units.exact(high);
  }
}
