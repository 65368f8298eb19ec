package tripwave.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tripwave.io.InputException;
import tripwave.io.internal.Phrases;

/** Some columns of a table in memory, to be parted into series and put in order. */
final class HeldRows {
  private final List<Column> columns;
  private final List<Labels> labels;
  private final double[][] values;
  private double[] times;
  private int count;
  private final List<String> notes = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  HeldRows(List<Column> columns, List<Column> keys, boolean timed) {
    this.columns = columns;
    this.labels = keys.stream().map(Labels::new).toList();
    this.values = new double[columns.size()][16];
    this.times = new double[timed ? 16 : 0];
  }

  void add(double[] row, double time, IntFunction<String> cell) {
    if (count == values[0].length) {
      resize(count + count / 2);
    }
    for (int n = 0; n < row.length; n++) {
      values[n][count] = row[n];
    }
    if (times.length > 0) {
      times[count] = time;
    }
    for (Labels key : labels) {
      key.add(count, cell.apply(key.column.index()));
    }
    count++;
  }

  /** With {@code given}, every key column parts the series. */
  List<Series> series(String file, boolean given, boolean dated, DoubleFunction<String> label) {
    resize(count);
    Optional<Grouping> grouping =
        !given
            ? Grouping.find(labels, count, times, dated)
            : labels.isEmpty() ? Optional.empty() : Optional.of(Grouping.by(labels, count));
    if (grouping.isPresent()
        && (grouping.get().groups().size() > Labels.MOST
            || grouping.get().keys().stream().anyMatch(Labels::isOverfull))) {
      throw new InputException(
          file,
          "`by` gives more than the limit of 10,000 series",
          "Name a column with fewer labels.");
    }
    grouping
        .filter(found -> !given)
        .ifPresent(
            found ->
                notes.add(
                    "it is "
                        + found.groups().size()
                        + " series, by "
                        + found.keys().stream()
                            .map(key -> Phrases.quote(key.column.name()))
                            .collect(Collectors.joining(" and "))
                        + "; `by` none reads it as one"));

    TimeOrder order = new TimeOrder(times, List.of(values), dated);
    List<Series> all = new ArrayList<>();
    for (int[] group :
        grouping
            .map(Grouping::groups)
            .orElseGet(() -> List.of(IntStream.range(0, count).toArray()))) {
      int[] rows = order.of(group);
      boolean whole = grouping.isEmpty() && Arrays.equals(rows, group);
      Series.Placing placing =
          whole
              ? Series.Placing.WHOLE
              : new Series.Placing(grouping.map(found -> found.name(group)).orElse(""), rows);
      double[] ownTimes = whole || times.length == 0 ? times : pick(times, rows);
      for (int n = 0; n < values.length; n++) {
        all.add(
            new Series(
                columns.get(n).name(),
                whole ? values[n] : pick(values[n], rows),
                ownTimes,
                label,
                placing));
      }
    }
    notes.addAll(order.notes());
    warnings.addAll(order.warnings());
    return all;
  }

  List<String> notes() {
    return notes;
  }

  List<String> warnings() {
    return warnings;
  }

  private void resize(int rows) {
    Arrays.setAll(values, n -> Arrays.copyOf(values[n], rows));
    times = times.length == 0 ? times : Arrays.copyOf(times, rows);
  }

  private static double[] pick(double[] from, int[] rows) {
    return Arrays.stream(rows).mapToDouble(row -> from[row]).toArray();
  }
}
