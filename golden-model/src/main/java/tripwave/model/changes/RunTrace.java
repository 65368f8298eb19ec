package tripwave.model.changes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import tripwave.model.bocd.Segment;

/** The heaviest run length after each value of a series, and the changes that they point to. */
public final class RunTrace {
  /** A segment this short holds an outlier or the edge of a step, not a level of its own. */
  static final int BLIP = 4;

  /** A run that begins this near a change is taken to point to it. */
  private static final int NEAR = 2;

  private final Series series;
  private final double noise;
  private final int cap;
  private final int[] lengths;
  private final float[] probabilities;
  private int size;

  RunTrace(Series series, double noise, int cap) {
    this.series = series;
    this.noise = noise;
    this.cap = cap;
    this.lengths = new int[series.size()];
    this.probabilities = new float[series.size()];
  }

  void add(Segment heaviest) {
    add(heaviest.length(), heaviest.probability());
  }

  void add(int length, double probability) {
    lengths[size] = length;
    probabilities[size++] = (float) probability;
  }

  /** Returns the heaviest run length after the value at an index. */
  public int runLength(int index) {
    return lengths[index];
  }

  /** Returns that run length's posterior probability. */
  public double probability(int index) {
    return probabilities[index];
  }

  /** Returns the changes, in order, as they look with hindsight. */
  public List<Change> changes() {
    List<Integer> edges = withoutSlopes(withoutBlips(traceBack()));
    List<Change> changes = new ArrayList<>();
    for (int i = 1; i < edges.size() - 1; i++) {
      changes.add(describe(edges.get(i - 1), edges.get(i), edges.get(i + 1)));
    }
    return changes;
  }

  /**
   * Returns the segments' edges, from 0 to the size. Each verdict is taken from the end of its
   * segment, where it had seen most. A run at the cap names no start, but overrules earlier
   * verdicts that put a change inside it.
   */
  private List<Integer> traceBack() {
    List<Integer> edges = new ArrayList<>(List.of(size));
    int latestStart = size;
    int at = size - 1;
    while (at > 0) {
      int start = startAt(at);
      if (lengths[at] == cap) {
        latestStart = Math.min(latestStart, start + 1);
      } else if (start <= latestStart && start > 0) {
        edges.add(start);
        latestStart = start;
        at = start;
      } else if (start == 0) {
        break;
      }
      at--;
    }
    edges.add(0);
    Collections.reverse(edges);
    return edges;
  }

  /** Joins each blip to its neighbours: with one change if their levels differ, or else none. */
  private List<Integer> withoutBlips(List<Integer> edges) {
    List<Integer> kept = new ArrayList<>(List.of(0));
    for (int i = 1; i < edges.size() - 1; i++) {
      int start = edges.get(i);
      while (i + 1 < edges.size() && edges.get(i + 1) - edges.get(i) <= BLIP) {
        i++;
      }
      if (i == edges.size() - 1 || edges.get(i) <= BLIP) {
        continue;
      }
      int end = edges.get(i);
      double before = series.mean(Math.max(kept.get(kept.size() - 1), start - cap), start);
      double after = series.mean(end, Math.min(edges.get(i + 1), end + cap));
      if (Math.abs(after - before) > noise) {
        // A run is born with two values, so it may hold one from before the step.
        kept.add(firstNearer(start, end + 1, before, after));
      } else if (end == start) {
        kept.add(start);
      }
    }
    kept.add(size);
    return kept;
  }

  /** The floor cannot keep a short trend whole, so edges that lie on one line are dropped. */
  private List<Integer> withoutSlopes(List<Integer> edges) {
    List<Integer> kept = new ArrayList<>(List.of(0));
    for (int i = 1; i < edges.size() - 1; i++) {
      if (!Slope.runsThrough(series, edges.get(i - 1), edges.get(i), edges.get(i + 1))) {
        kept.add(edges.get(i));
      }
    }
    kept.add(size);
    return kept;
  }

  private int firstNearer(int from, int to, double before, double after) {
    int index = from;
    while (index < to
        && Math.abs(series.value(index) - before) < Math.abs(series.value(index) - after)) {
      index++;
    }
    return index;
  }

  private Change describe(int previous, int start, int end) {
    int detected = end - 1;
    double probability = 0;
    for (int at = Math.min(end, start + cap + NEAR) - 1; at >= start; at--) {
      if (lengths[at] < cap && Math.abs(startAt(at) - start) <= NEAR) {
        detected = at;
        probability = Math.max(probability, probabilities[at]);
      }
    }
    return new Change(
        series.row(start),
        end == size ? series.size() + series.missing() : series.row(end),
        series.row(detected),
        probability,
        series.mean(previous, start),
        series.mean(start, end),
        series.deviation(previous, start),
        series.deviation(start, end));
  }

  private int startAt(int index) {
    return index + 1 - lengths[index];
  }
}
