package tripwave.io.table;

import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's rows as the series that they belong to, in the order of each one's first row.
 *
 * @param keys the columns that tell the series apart
 */
record Grouping(List<Labels> keys, List<int[]> groups) {
  /** A label with fewer rows than this, on average, is a remark and not a series. */
  private static final int FEWEST_ROWS = 4;

  static Grouping by(List<Labels> keys, int rows) {
    Map<List<Integer>, IntStream.Builder> groups = new LinkedHashMap<>();
    for (int row = 0; row < rows && groups.size() <= Labels.MOST; row++) {
      int at = row;
      groups
          .computeIfAbsent(
              keys.stream().map(key -> key.of(at)).toList(), unused -> IntStream.builder())
          .add(row);
    }
    return new Grouping(
        keys, groups.values().stream().map(group -> group.build().toArray()).toList());
  }

  /**
   * Finds the columns by which a table is several series. They are those that put its times in
   * order; or else one that is named as an identifier, and whose labels take turns.
   *
   * @param times empty if the rows have none
   * @param dated whether those cannot come round again, as hours of the day do
   */
  static Optional<Grouping> find(List<Labels> all, int rows, double[] times, boolean dated) {
    List<Labels> candidates =
        all.stream()
            .filter(
                labels ->
                    labels.count() > 1
                        && !labels.isOverfull()
                        && FEWEST_ROWS * labels.count() <= rows)
            .sorted(
                Comparator.comparing((Labels labels) -> !labels.isNamedAsKey())
                    .thenComparing(labels -> labels.column.role() != Column.Role.TEXT))
            .toList();
    if (candidates.isEmpty()) {
      return Optional.empty();
    }
    Grouping best = by(List.of(), rows);
    long whole = best.disorder(times);
    for (long least = whole, before = Long.MAX_VALUE; least > 0 && least < before; ) {
      before = least;
      List<Labels> chosen = best.keys;
      for (Labels another : candidates) {
        Grouping tried = by(Stream.concat(chosen.stream(), Stream.of(another)).toList(), rows);
        long disorder = tried.disorder(times);
        boolean enough =
            tried.groups.size() <= Math.min(Labels.MOST, rows / FEWEST_ROWS)
                && (chosen.isEmpty() || 10 * before > whole);
        if (disorder < least && enough && (dated || another.isNamedAsKey())) {
          best = tried;
          least = disorder;
        }
      }
    }
    if (whole > 0 && 10 * best.disorder(times) < whole && best.overlap(times)) {
      return Optional.of(best);
    }
    return candidates.stream()
        .filter(labels -> labels.isNamedAsKey() && takeTurns(labels, rows))
        .max(Comparator.comparingInt(Labels::count))
        .map(labels -> by(List.of(labels), rows));
  }

  /** Returns the words for one of the series, such as "sensor a". */
  String name(int[] group) {
    return keys.stream()
        .map(key -> key.column.name() + " " + key.text(group[0]))
        .collect(Collectors.joining(", "));
  }

  /** Counts the steps that fail to go the way that most of their series' do. */
  private long disorder(double[] times) {
    long total = 0;
    for (int[] group : times.length == 0 ? List.<int[]>of() : groups) {
      long notUp = 0;
      long notDown = 0;
      for (int n = 1; n < group.length; n++) {
        notUp += times[group[n]] <= times[group[n - 1]] ? 1 : 0;
        notDown += times[group[n]] >= times[group[n - 1]] ? 1 : 0;
      }
      total += Math.min(notUp, notDown);
    }
    return total;
  }

  /** Parts that follow each other in time are one series, in the wrong order. */
  private boolean overlap(double[] times) {
    List<DoubleSummaryStatistics> spans =
        groups.stream()
            .map(
                group ->
                    Arrays.stream(group)
                        .mapToDouble(row -> times[row])
                        .filter(Double::isFinite)
                        .summaryStatistics())
            .sorted(Comparator.comparingDouble(DoubleSummaryStatistics::getMin))
            .toList();
    return IntStream.range(1, spans.size())
        .anyMatch(n -> spans.get(n).getMin() < spans.get(n - 1).getMax());
  }

  private static boolean takeTurns(Labels labels, int rows) {
    return IntStream.range(1, rows).filter(row -> labels.of(row) != labels.of(row - 1)).count()
        >= Math.max(rows / 10, FEWEST_ROWS * labels.count());
  }
}
