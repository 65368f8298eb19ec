package tripwave.report.internal.plot;

import java.util.ArrayList;
import java.util.List;

/** A list that keeps its first items and only counts the rest. */
final class Capped<T> {
  private final int capacity;
  private final List<T> kept = new ArrayList<>();
  private long offered;

  Capped(int capacity) {
    this.capacity = capacity;
  }

  void add(T item) {
    offered++;
    if (kept.size() < capacity) {
      kept.add(item);
    }
  }

  long offered() {
    return offered;
  }

  List<T> shown(Detail detail) {
    return detail.first(kept, capacity);
  }

  long hidden(Detail detail) {
    return offered - shown(detail).size();
  }
}
