package tripwave.model.events;

import java.util.List;

/**
 * Like occurrences at a steady spacing, which are a habit of the signal and not news.
 *
 * @param start where the first starts
 * @param end where the last ends
 * @param spacing the distance between neighbours; some may be missing
 * @param count how many there were
 * @param strongest the one with the highest score
 * @param members the first {@link #MOST_MEMBERS} of them
 */
public record Pattern<T extends Occurrence>(
    long start, long end, double spacing, long count, T strongest, List<T> members) {
  /** How many members a pattern lists. */
  public static final int MOST_MEMBERS = 256;

  /** Copies the members. */
  public Pattern {
    members = List.copyOf(members);
  }
}
