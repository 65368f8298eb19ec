package tripwave.rtl.internal.kind;

import java.util.List;

/**
 * A number that is fixed when a core is generated. The core itself refuses one out of range.
 *
 * @param name in camel case; {@code maxPeriod} is typed as {@code --max-period}
 * @param min the least value
 * @param max the greatest value
 * @param standard the value when none is given
 * @param meaning a phrase for the help, in lower case and without the range
 * @param words what is typed for each value from 0 up; empty if the number itself is typed
 */
public record Size(
    String name, int min, int max, int standard, String meaning, List<String> words) {
  static final Size SAMPLE_BITS = new Size("sampleBits", 8, 16, 16, "bits in each of I and Q");

  Size(String name, int min, int max, int standard, String meaning) {
    this(name, min, max, standard, meaning, List.of());
  }

  /** Returns a choice among words, of which the first is the standard. */
  static Size choice(String name, String meaning, List<String> words) {
    return new Size(name, 0, words.size() - 1, 0, meaning, words);
  }

  /** Returns a part of the core that is left out, 0, unless it is asked for, 1. */
  static Size option(String name, String meaning) {
    return new Size(name, 0, 1, 0, meaning);
  }

  /** Returns whether this is an {@link #option}. */
  public boolean isOption() {
    return min == 0 && max == 1 && words.isEmpty();
  }
}
