package tripwave.model.events;

import java.util.ArrayList;
import java.util.List;

/** A growing run of like occurrences on a grid. */
final class Track<T extends Occurrence> {
  /** A habit near the threshold is not seen every time. */
  private static final int MOST_MISSED = 3;

  private static final double SCORE_RATIO = 2.5;
  private static final double LENGTH_RATIO = 4;

  private final long tolerance;
  private final T first;
  private final List<T> members = new ArrayList<>();
  private T last;
  private T strongest;
  private long count;
  private long steps = 1;
  private double scores;
  private double lengths;
  private double worstError;

  Track(T first, T second, long tolerance) {
    this.tolerance = tolerance;
    this.first = first;
    this.last = first;
    this.strongest = first;
    include(first);
    include(second);
  }

  static boolean areAlike(Occurrence next, double score, double length, long tolerance) {
    double nextLength = (double) (next.end() - next.start());
    return Math.max(next.score(), score) <= SCORE_RATIO * Math.min(next.score(), score)
        && Math.max(nextLength, length)
            <= LENGTH_RATIO * (Math.min(nextLength, length) + tolerance);
  }

  /** Returns where the member {@code ahead} steps after the last would start. */
  private double predict(long ahead) {
    return last.start() + ahead * spacing();
  }

  /** Takes the occurrence if it is like the others and falls on the grid. */
  boolean offer(T next) {
    long ahead = Math.round((next.start() - last.start()) / spacing());
    double error = Math.abs(next.start() - predict(ahead));
    if (ahead < 1
        || ahead > MOST_MISSED + 1
        || error > tolerance
        || !areAlike(next, scores / count, lengths / count, tolerance)) {
      return false;
    }
    steps += ahead;
    worstError = Math.max(worstError, error);
    include(next);
    return true;
  }

  /** Returns where the first place on the grid begins that has not ended by a position. */
  double nextPlace(long position) {
    long ahead = (long) Math.ceil((position - tolerance - last.start()) / spacing());
    return predict(Math.max(1, ahead)) - tolerance;
  }

  boolean hasLapsedBy(long position) {
    return position > predict(MOST_MISSED + 1) + tolerance;
  }

  long count() {
    return count;
  }

  /** Returns the log of the chance that occurrences strewn this densely would fit so well. */
  double logChance(double density) {
    double hit = Math.min(1, 2 * Math.max(worstError, tolerance / 8.0) * density);
    double log = 0;
    // The first two set the grid. The others could have hit any of its later places.
    for (long k = 1; k <= count - 2; k++) {
      log += Math.log(hit * (steps - k) / k);
    }
    return log;
  }

  Pattern<T> pattern() {
    return new Pattern<>(first.start(), last.end(), spacing(), count, strongest, members);
  }

  private double spacing() {
    return (double) (last.start() - first.start()) / steps;
  }

  private void include(T next) {
    last = next;
    count++;
    scores += next.score();
    lengths += (double) (next.end() - next.start());
    if (next.score() > strongest.score()) {
      strongest = next;
    }
    if (members.size() < Pattern.MOST_MEMBERS) {
      members.add(next);
    }
  }
}
