package tripwave.rtl.internal.kind;

/**
 * A number that is fixed when a core is generated. The core itself refuses one out of range.
 *
 * @param name in camel case; {@code maxPeriod} is typed as {@code --max-period}
 * @param min the least value
 * @param max the greatest value
 * @param standard the value when none is given
 * @param meaning a phrase for the help, in lower case and without the range
 */
public record Size(String name, int min, int max, int standard, String meaning) {
  static final Size SAMPLE_BITS = new Size("sampleBits", 8, 16, 16, "bits in each of I and Q");

  /** Returns a part of the core that is left out, 0, unless it is asked for, 1. */
  static Size option(String name, String meaning) {
    return new Size(name, 0, 1, 0, meaning);
  }

  /** Returns whether this is an {@link #option}. */
  public boolean isOption() {
    return min == 0 && max == 1;
  }
}
