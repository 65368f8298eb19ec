package tripwave.report.internal.plot;

import java.util.List;

/** How much a page shows. Each level halves every limit, until the page is small enough. */
record Detail(int level) {
  int limit(int full) {
    return Math.max(1, full >> level);
  }

  /** How many of {@code count} cells to merge so that they fit the limit. */
  int group(int count, int full) {
    return Math.max(1, (count + limit(full) - 1) / limit(full));
  }

  <T> List<T> first(List<T> items, int full) {
    return items.subList(0, Math.min(items.size(), limit(full)));
  }
}
