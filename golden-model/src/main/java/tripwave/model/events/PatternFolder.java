package tripwave.model.events;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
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
    if (olderThan(hold, position) > 0) {
      findTracks();
      // A search is costly, so those that are nearly due go too.
      release(olderThan(hold - hold / 4, position));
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

  private int olderThan(long age, long position) {
    int count = 0;
    while (count < held.size() && position - held.get(count).start() > age) {
      count++;
    }
    return count;
  }

  private void release(int count) {
    List<T> oldest = held.subList(0, Math.max(0, count));
    oldest.forEach(singles);
    oldest.clear();
  }

  /** Takes the best tracks. One that shares a member with a better one waits for the next round. */
  private void findTracks() {
    for (List<Found<T>> round = candidates(); !round.isEmpty(); round = candidates()) {
      BitSet claimed = new BitSet();
      BitSet taken = new BitSet();
      for (Found<T> found : round) {
        if (!found.members().intersects(claimed)) {
          tracks.add(found.track());
          taken.or(found.members());
        }
        claimed.or(found.members());
      }
      for (int k = taken.length() - 1; k >= 0; k = taken.previousSetBit(k - 1)) {
        held.remove(k);
      }
    }
  }

  /** Tries every pair of near neighbours as the start of a grid. The least likely come first. */
  private List<Found<T>> candidates() {
    List<Found<T>> candidates = new ArrayList<>();
    if (held.size() < FEWEST) {
      return candidates;
    }
    long[] starts = held.stream().mapToLong(Occurrence::start).toArray();
    double density = starts.length / (starts[starts.length - 1] - starts[0] + 1.0);
    int tried = 0;
    for (int i = 0; i < starts.length; i++) {
      T first = held.get(i);
      double length = (double) (first.end() - first.start());
      for (int j = i + 1; j < Math.min(starts.length, i + NEIGHBOURS); j++) {
        if (starts[j] - starts[i] > 2 * tolerance
            && Track.areAlike(held.get(j), first.score(), length, tolerance)) {
          tried++;
          Found<T> found = follow(starts, i, j, density);
          if (found.track().count() >= FEWEST && found.logChance() < Math.log(FALSE_PATTERNS)) {
            candidates.add(found);
          }
        }
      }
    }
    double bar = Math.log(FALSE_PATTERNS / tried);
    candidates.removeIf(found -> found.logChance() >= bar);
    candidates.sort(Comparator.comparingDouble(Found::logChance));
    return candidates;
  }

  private Found<T> follow(long[] starts, int first, int second, double density) {
    Track<T> track = new Track<>(held.get(first), held.get(second), tolerance);
    BitSet members = new BitSet(starts.length);
    members.set(first);
    members.set(second);
    double due = track.nextPlace(starts[second]);
    for (int k = second + 1; k < starts.length; k++) {
      if (starts[k] >= due) {
        if (track.hasLapsedBy(starts[k])) {
          break;
        }
        if (track.offer(held.get(k))) {
          members.set(k);
        }
        due = track.nextPlace(starts[k]);
      }
    }
    return new Found<>(track, members, track.logChance(density));
  }
}
