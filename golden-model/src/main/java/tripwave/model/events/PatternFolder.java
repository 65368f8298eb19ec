package tripwave.model.events;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tripwave.model.internal.Require;

/** Sorts a stream of occurrences into patterns and singles, in bounded memory. */
public final class PatternFolder<T extends Occurrence> {
  /** The fewest occurrences that make a pattern. */
  public static final int FEWEST = 4;

  private static final int MOST_HELD = 512;
  private static final int NEIGHBOURS = 48;

  /** How often random occurrences may pass for a pattern, in one search. */
  private static final double FALSE_PATTERNS = 0.01;

  private record Found<T extends Occurrence>(Track<T> track, BitSet members, double logChance) {}

  private final long tolerance;
  private final long hold;
  private final Consumer<T> singles;
  private final Consumer<Pattern<T>> patterns;
  private final List<T> held = new ArrayList<>();
  private final List<Track<T>> tracks = new ArrayList<>();

  /**
   * Singles come out in the order they went in, and a pattern once it has ended.
   *
   * @param tolerance how far a member's start may lie from the grid
   * @param hold how long an occurrence waits for its like before it counts as a single
   */
  public PatternFolder(
      long tolerance, long hold, Consumer<T> singles, Consumer<Pattern<T>> patterns) {
    Require.positive("the tolerance", (double) tolerance);
    Require.positive("the hold", (double) hold);
    this.tolerance = tolerance;
    this.hold = hold;
    this.singles = singles;
    this.patterns = patterns;
  }

  /** Takes the next occurrence, in order of their starts. */
  public void add(T next) {
    advanceTo(next.start());
    for (Track<T> track : tracks) {
      if (track.offer(next)) {
        return;
      }
    }
    held.add(next);
    if (held.size() == MOST_HELD) {
      findTracks();
      release(held.size() - MOST_HELD / 2);
    }
  }

  /** States that nothing more will start before a position. */
  public void advanceTo(long position) {
    if (overdue(position) > 0) {
      findTracks();
      release(overdue(position));
    }
    for (Track<T> track : List.copyOf(tracks)) {
      if (track.hasLapsedBy(position)) {
        tracks.remove(track);
        patterns.accept(track.pattern());
      }
    }
  }

  /** Passes on all that is held. */
  public void finish() {
    findTracks();
    release(held.size());
    advanceTo(Long.MAX_VALUE);
  }

  private int overdue(long position) {
    int count = 0;
    while (count < held.size() && position - held.get(count).start() > hold) {
      count++;
    }
    return count;
  }

  private void release(int count) {
    List<T> oldest = held.subList(0, Math.max(0, count));
    oldest.forEach(singles);
    oldest.clear();
  }

  private void findTracks() {
    for (Found<T> found = bestTrack(); found != null; found = bestTrack()) {
      tracks.add(found.track());
      BitSet members = found.members();
      for (int k = members.length() - 1; k >= 0; k = members.previousSetBit(k - 1)) {
        held.remove(k);
      }
    }
  }

  /** Tries every pair of near neighbours as the start of a grid. */
  private @Nullable Found<T> bestTrack() {
    if (held.size() < FEWEST) {
      return null;
    }
    double density = held.size() / (held.get(held.size() - 1).start() - held.get(0).start() + 1.0);
    Found<T> best = null;
    int tried = 0;
    for (int i = 0; i < held.size(); i++) {
      T first = held.get(i);
      for (int j = i + 1; j < Math.min(held.size(), i + NEIGHBOURS); j++) {
        T second = held.get(j);
        if (second.start() - first.start() > 2 * tolerance
            && Track.areAlike(
                second, first.score(), (double) (first.end() - first.start()), tolerance)) {
          tried++;
          Found<T> found = follow(i, j, density);
          if (found.track().count() >= FEWEST
              && (best == null || found.logChance() < best.logChance())) {
            best = found;
          }
        }
      }
    }
    return best != null && best.logChance() < Math.log(FALSE_PATTERNS / tried) ? best : null;
  }

  private Found<T> follow(int first, int second, double density) {
    Track<T> track = new Track<>(held.get(first), held.get(second), tolerance);
    BitSet members = new BitSet();
    members.set(first);
    members.set(second);
    for (int k = second + 1; k < held.size() && !track.hasLapsedBy(held.get(k).start()); k++) {
      members.set(k, track.offer(held.get(k)));
    }
    return new Found<>(track, members, track.logChance(density));
  }
}
