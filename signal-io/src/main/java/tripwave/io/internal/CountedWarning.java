package tripwave.io.internal;

import java.util.Optional;
import java.util.function.Supplier;

/** Counts one kind of irregularity in a file, and remembers where it first came. */
public final class CountedWarning {
  private final String noun;
  private final String what;
  private long count;
  private String first = "";

  /** The warning will read: 3 {@code noun}s {@code what} (first: the place). */
  public CountedWarning(String noun, String what) {
    this.noun = noun;
    this.what = what;
  }

  /** Counts {@code more} cases, which lie at {@code place}. */
  public void add(long more, Supplier<String> place) {
    if (count == 0 && more > 0) {
      first = place.get();
    }
    count += more;
  }

  /** Returns how many there were. */
  public long count() {
    return count;
  }

  /** Returns the warning, if there was a case. */
  public Optional<String> warning() {
    return count == 0
        ? Optional.empty()
        : Optional.of(
            Phrases.count(count, noun)
                + " "
                + what
                + (count > 1 ? " (first: " : " (")
                + first
                + ")");
  }
}
