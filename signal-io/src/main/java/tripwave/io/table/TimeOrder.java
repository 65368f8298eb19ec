package tripwave.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tripwave.io.internal.CountedWarning;
import tripwave.io.internal.Phrases;

/**
 * Puts the rows of one series in order of time where the meaning is clear, and says what it did.
 */
final class TimeOrder {
  private final double[] times;
  private final List<double[]> columns;
  private final boolean dated;
  private final CountedWarning backwards =
      new CountedWarning(
          "step", "back in time, to times that other rows have; read in the file's order");
  private final CountedWarning repeats =
      new CountedWarning("row", "with the time of the row before but other values; all are kept");
  private final Set<String> mended = new LinkedHashSet<>();
  private long dropped;

  TimeOrder(double[] times, List<double[]> columns, boolean dated) {
    this.times = times;
    this.columns = columns;
    this.dated = dated;
  }

  /** Returns the rows to use, in order: the same array if nothing needed doing. */
  int[] of(int[] rows) {
    if (times.length == 0) {
      return rows;
    }
    long up = steps(rows, n -> times[rows[n]] > times[rows[n - 1]]);
    long down = steps(rows, n -> times[rows[n]] < times[rows[n - 1]]);
    int[] ordered = rows;
    if (down > 0) {
      boolean newestFirst = 10 * up < down;
      int[] forward =
          newestFirst
              ? IntStream.range(0, rows.length).map(n -> rows[rows.length - 1 - n]).toArray()
              : rows;
      int[] sorted = sorted(forward);
      if (isClear(forward, sorted, Math.min(up, down))) {
        mended.add(
            newestFirst
                ? "its rows are newest first, and are read in order of time"
                : "its rows are out of order, and are read in order of time");
        ordered = sorted;
      } else {
        ordered = forward;
        name(backwards, forward, n -> times[forward[n]] < times[forward[n - 1]]);
        if (newestFirst) {
          mended.add("its rows are newest first, and are read from the last");
        }
      }
    }
    return withoutCopies(ordered);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(mended);
    if (dropped > 0) {
      notes.add(
          Phrases.count(dropped, "row") + " that only repeat another, time and all, are left out");
    }
    return notes;
  }

  List<String> warnings() {
    return Stream.of(backwards, repeats).flatMap(warning -> warning.warning().stream()).toList();
  }

  /**
   * Pieces that were joined in the wrong order, or rows in no order at all, can be sorted. A clock
   * that was set back, as in autumn, covers the same times twice and cannot.
   */
  private boolean isClear(int[] rows, int[] sorted, long contrary) {
    long clashes =
        steps(sorted, n -> times[sorted[n]] == times[sorted[n - 1]] && !isCopy(sorted, n))
            - steps(rows, n -> times[rows[n]] == times[rows[n - 1]] && !isCopy(rows, n));
    if (contrary == 0 || !dated) {
      return contrary == 0;
    }
    int[] place = new int[times.length];
    IntStream.range(0, rows.length).forEach(n -> place[rows[n]] = n);
    int[] distinct = withoutExactCopies(sorted);
    long seams =
        steps(
            distinct,
            n ->
                Math.abs(place[distinct[n]] - place[distinct[n - 1]])
                    > 1 + rows.length - distinct.length);
    return clashes <= 0 && (seams <= 3 * contrary || 10 * contrary > rows.length);
  }

  /** A coarse clock repeats its times too, but seldom with the same values. */
  private int[] withoutCopies(int[] rows) {
    long same = steps(rows, n -> times[rows[n]] == times[rows[n - 1]]);
    long copies = steps(rows, n -> isCopy(rows, n));
    if (same == 0) {
      return rows;
    }
    long steady = steps(rows, n -> times[rows[n]] != times[rows[n - 1]] && hasSameValues(rows, n));
    int[] kept =
        10 * copies >= 9 * same && 2 * steady < rows.length - same
            ? withoutExactCopies(rows)
            : rows;
    dropped += rows.length - kept.length;
    name(repeats, kept, n -> times[kept[n]] == times[kept[n - 1]]);
    return kept;
  }

  private int[] withoutExactCopies(int[] rows) {
    return IntStream.range(0, rows.length)
        .filter(n -> n == 0 || !isCopy(rows, n))
        .map(n -> rows[n])
        .toArray();
  }

  /** A row with no time stays behind the one before it. */
  private int[] sorted(int[] rows) {
    double[] keys = new double[rows.length];
    for (int n = 0; n < rows.length; n++) {
      keys[n] =
          Double.isNaN(times[rows[n]])
              ? (n == 0 ? Double.NEGATIVE_INFINITY : keys[n - 1])
              : times[rows[n]];
    }
    double[] ranks = keys.clone();
    Arrays.sort(ranks);
    long[] order = new long[rows.length];
    Arrays.setAll(order, n -> (long) Arrays.binarySearch(ranks, keys[n]) << Integer.SIZE | n);
    Arrays.sort(order);
    return Arrays.stream(order).mapToInt(entry -> rows[(int) entry]).toArray();
  }

  private boolean isCopy(int[] rows, int n) {
    return times[rows[n]] == times[rows[n - 1]] && hasSameValues(rows, n);
  }

  private boolean hasSameValues(int[] rows, int n) {
    return columns.stream()
        .allMatch(values -> Double.compare(values[rows[n]], values[rows[n - 1]]) == 0);
  }

  private static void name(CountedWarning warning, int[] rows, IntPredicate step) {
    warning.add(
        steps(rows, step),
        () -> "row " + rows[IntStream.range(1, rows.length).filter(step).findFirst().orElse(0)]);
  }

  private static long steps(int[] rows, IntPredicate test) {
    return IntStream.range(1, rows.length).filter(test).count();
  }
}
