package tripwave.analysis.internal.detect;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Session;

/**
 * Takes what a method finds, ranks it and passes it on. A file's events wait for the end, so that
 * each has its rank. Those of a live input, or of a file with too many to hold, go out as they
 * come.
 */
public final class Ranking {
  /** How many events are held for ranking, the report and the annotations. */
  static final int MOST_HELD = 10_000;

  private static final int MOST_PATTERNS_HELD = 100;

  private static final Comparator<Event> STRONGEST_FIRST =
      Comparator.comparingDouble(Event::score).reversed().thenComparingLong(Event::start);

  private final Session session;
  private final DetectColumns columns;
  private final Consumer<Event> excerpts;
  private final boolean live;
  private final Queue<Event> strongest = new PriorityQueue<>(STRONGEST_FIRST.reversed());
  private final List<Event> waiting = new ArrayList<>();
  private final List<Recurrence> patterns = new ArrayList<>();
  private boolean streaming;
  private long eventCount;
  private long patternCount;

  public Ranking(Session session, DetectColumns columns, boolean live, Consumer<Event> excerpts) {
    this.excerpts = excerpts;
    this.session = session;
    this.columns = columns;
    this.live = live;
    this.streaming = live;
  }

  /** Says that something has begun. It shows only on live input. */
  public void alarm(long start) {
    if (live) {
      session.tell(columns.alarms.of(start));
    }
  }

  /** Takes an event that later samples will not change. */
  public void event(Event event) {
    excerpts.accept(event);
    eventCount++;
    strongest.add(event);
    if (strongest.size() > MOST_HELD) {
      strongest.remove();
      startStreaming(new IdentityHashMap<>());
    }
    if (streaming) {
      give(event, null);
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
      give(pattern);
    }
  }

  void finish() {
    IdentityHashMap<Event, Integer> ranks = new IdentityHashMap<>();
    for (Event event : ranked()) {
      ranks.put(event, ranks.size() + 1);
    }
    startStreaming(ranks);
  }

  /** Returns the strongest events, the strongest first. */
  public List<Event> ranked() {
    return strongest.stream().sorted(STRONGEST_FIRST).toList();
  }

  /** Returns the patterns that ended first, in order of their starts. */
  public List<Recurrence> patterns() {
    return patterns.stream().sorted(Comparator.comparingLong(Recurrence::start)).toList();
  }

  public long eventCount() {
    return eventCount;
  }

  public long patternCount() {
    return patternCount;
  }

  private void startStreaming(IdentityHashMap<Event, Integer> ranks) {
    if (!streaming) {
      streaming = true;
      waiting.forEach(event -> give(event, ranks.get(event)));
      patterns().forEach(this::give);
      waiting.clear();
    }
  }

  private void give(Event event, @Nullable Integer rank) {
    session.found(columns.events.of(new DetectColumns.Ranked(event, rank)));
  }

  private void give(Recurrence pattern) {
    session.found(columns.patterns.of(pattern));
  }
}
