package tripwave.cli.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Takes what a method finds, ranks it and passes it on. A file's events wait for the end, so that
 * each has its rank. Those of a live input, or of a file with too many to hold, go out as they
 * come.
 */
public final class Findings {
  /** How many events are held for ranking, the report and the annotations. */
  static final int MOST_HELD = 10_000;

  private static final int MOST_PATTERNS_HELD = 100;

  private static final Comparator<Finding> STRONGEST_FIRST =
      Comparator.comparingDouble(Finding::score).reversed().thenComparingLong(Finding::start);

  /** Somewhere that findings are written. */
  interface Sink {
    default void alarm(long start) {}

    void event(Finding event, @Nullable Integer rank);

    void pattern(Recurrence pattern);
  }

  private final List<Sink> sinks;
  private final boolean live;
  private final Queue<Finding> strongest = new PriorityQueue<>(STRONGEST_FIRST.reversed());
  private final List<Finding> waiting = new ArrayList<>();
  private final List<Recurrence> patterns = new ArrayList<>();
  private boolean streaming;
  private long eventCount;
  private long patternCount;

  Findings(List<Sink> sinks, boolean live) {
    this.sinks = sinks;
    this.live = live;
    this.streaming = live;
  }

  /** Says that something has begun. It shows only on live input. */
  public void alarm(long start) {
    if (live) {
      sinks.forEach(sink -> sink.alarm(start));
    }
  }

  /** Takes an event that later samples will not change. */
  public void event(Finding event) {
    eventCount++;
    strongest.add(event);
    if (strongest.size() > MOST_HELD) {
      strongest.remove();
      startStreaming(new IdentityHashMap<>());
    }
    if (streaming) {
      sinks.forEach(sink -> sink.event(event, null));
    } else {
      waiting.add(event);
    }
  }

  /** Takes a pattern that has ended. */
  public void pattern(Recurrence pattern) {
    if (++patternCount <= MOST_PATTERNS_HELD) {
      patterns.add(pattern);
    } else {
      startStreaming(new IdentityHashMap<>());
    }
    if (streaming) {
      sinks.forEach(sink -> sink.pattern(pattern));
    }
  }

  void finish() {
    IdentityHashMap<Finding, Integer> ranks = new IdentityHashMap<>();
    for (Finding event : ranked()) {
      ranks.put(event, ranks.size() + 1);
    }
    startStreaming(ranks);
  }

  /** Returns the strongest events, the strongest first. */
  List<Finding> ranked() {
    return strongest.stream().sorted(STRONGEST_FIRST).toList();
  }

  /** Returns the patterns that ended first, in order of their starts. */
  List<Recurrence> patterns() {
    return patterns.stream().sorted(Comparator.comparingLong(Recurrence::start)).toList();
  }

  long eventCount() {
    return eventCount;
  }

  long patternCount() {
    return patternCount;
  }

  private void startStreaming(IdentityHashMap<Finding, Integer> ranks) {
    if (!streaming) {
      streaming = true;
      for (Sink sink : sinks) {
        waiting.forEach(event -> sink.event(event, ranks.get(event)));
        patterns().forEach(sink::pattern);
      }
      waiting.clear();
    }
  }
}
