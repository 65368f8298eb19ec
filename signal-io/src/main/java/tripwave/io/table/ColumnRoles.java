package tripwave.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tripwave.io.internal.text.DecimalMark;
import tripwave.io.internal.text.Numbers;
import tripwave.io.internal.text.OpeningRows.Content;
import tripwave.io.internal.text.OpeningRows.Row;
import tripwave.io.internal.text.Prefixed;
import tripwave.io.table.Column.Role;

/** Tells measurements from the columns that only place a row: times and counters. */
final class ColumnRoles {
  private static final Pattern TIME_NAME =
      Pattern.compile(
          "(?iu)(.*[^\\p{L}])?(t|ts|time|timestamp|datetime|date|day|month|year|epoch|unix|utc"
              + "|elapsed|s|secs?|seconds|ms|millis|milliseconds|minutes|hours?|zeit|datum|temps)"
              + "([^\\p{L}].*)?");
  private static final Pattern COUNTER_NAME =
      Pattern.compile(
          "(?i)|#|[ikn]|no\\.?|nr\\.?|id|idx|index|row|sample|seq\\w*|step|frame|sweep|unnamed: 0");

  /** What the column that says whose a reading is gets called. */
  static final Pattern KEY_NAME =
      Pattern.compile(
          "(?iu)(.*[_ .-])?(id|sensor|series|device|node|station|host|instance|channel|table|name|tag|metric|field|variable|mac|serial|source|site|receiver)([_ -]?(id|name|no))?");

  /** Fewer rows than this may rise steadily by chance. */
  private static final int LEAST_ROWS = 5;

  private ColumnRoles() {}

  static List<Column> of(List<String> names, int width, List<Row> data, DecimalMark mark) {
    List<Content> types = Heading.typesOf(data);
    List<Role> roles = new ArrayList<>();
    for (int n = 0; n < width; n++) {
      String name = n < names.size() ? names.get(n) : "";
      roles.add(
          switch (n < types.size() ? types.get(n) : Content.MISSING) {
            case TIME -> Role.TIME;
            case TEXT -> Role.TEXT;
            case MISSING -> name.isEmpty() && isBlank(data, n) ? Role.EMPTY : Role.VALUE;
            case NUMBER, TRUTH -> Role.VALUE;
          });
    }
    for (int n = 0; n < Math.min(width, names.size()); n++) {
      boolean time = TIME_NAME.matcher(names.get(n)).matches();
      if ((time || COUNTER_NAME.matcher(names.get(n)).matches())
          && isOrdered(numbers(data, n, mark))) {
        demote(roles, n, time ? Role.TIME : Role.COUNTER);
      }
    }
    List<Integer> parts = DateParts.in(names, data);
    parts.forEach(n -> demote(roles, n, Role.TIME));
    for (int n = 0; n < Math.min(width, names.size()); n++) {
      if (KEY_NAME.matcher(names.get(n)).matches()
          && areLabels(numbers(data, n, mark), names.get(n))) {
        demote(roles, n, Role.COUNTER);
      }
    }
    for (int n : new int[] {roles.indexOf(Role.VALUE), roles.lastIndexOf(Role.VALUE)}) {
      boolean placed = roles.contains(Role.TIME) || roles.contains(Role.COUNTER);
      if (n >= 0 && isCounter(numbers(data, n, mark), placed)) {
        demote(roles, n, Role.COUNTER);
      }
    }
    return IntStream.range(0, width)
        .mapToObj(
            n ->
                new Column(
                    n,
                    n < names.size() && !names.get(n).isEmpty() ? names.get(n) : "column " + n,
                    roles.get(n)))
        .toList();
  }

  static double[] numbers(List<Row> data, int column, DecimalMark mark) {
    return data.stream()
        .filter(row -> row.cell(column).type() == Content.NUMBER)
        .mapToDouble(row -> Numbers.parse(row.cell(column).text(), mark))
        .filter(Double::isFinite)
        .toArray();
  }

  /** Returns the differences of neighbours, smallest first. */
  static double[] steps(double[] values) {
    return IntStream.range(1, values.length)
        .mapToDouble(n -> values[n] - values[n - 1])
        .sorted()
        .toArray();
  }

  /** The last column of values stays one, however straight it runs. */
  private static void demote(List<Role> roles, int column, Role role) {
    if (roles.get(column) == Role.VALUE
        && roles.indexOf(Role.VALUE) != roles.lastIndexOf(Role.VALUE)) {
      roles.set(column, role);
    }
  }

  /** Whole numbers that keep coming back, under a name such as "id" but not "left sensor". */
  private static boolean areLabels(double[] values, String name) {
    return values.length >= LEAST_ROWS
        && Arrays.stream(values).allMatch(value -> value >= 0 && value == Math.rint(value))
        && 4 * Arrays.stream(values).distinct().count() <= values.length
        && name.matches("(?is)[^_ .-]*|.*(id|no)");
  }

  /** Returns, by column, what the unit of its first number multiplies by, where that is not 1. */
  static Map<Integer, Double> scales(int width, List<Row> data) {
    Map<Integer, Double> scales = new HashMap<>();
    for (int n = 0; n < width; n++) {
      int column = n;
      data.stream()
          .map(row -> row.cell(column))
          .filter(cell -> cell.type() == Content.NUMBER)
          .findFirst()
          .map(cell -> Prefixed.scale(cell.text()))
          .filter(scale -> scale > 0 && scale != 1)
          .ifPresent(scale -> scales.put(column, scale));
    }
    return scales;
  }

  private static boolean isBlank(List<Row> data, int column) {
    return data.stream().allMatch(row -> row.cell(column).text().isEmpty());
  }

  /** Allows a clock a few steps back, or a file that runs newest first. */
  private static boolean isOrdered(double[] values) {
    double[] steps = steps(values);
    long up = Arrays.stream(steps).filter(step -> step > 0).count();
    long down = Arrays.stream(steps).filter(step -> step < 0).count();
    return up + down > 0 && 10 * Math.min(up, down) < up + down;
  }

  /** Beside a column that already places the rows, only a count in ones is another. */
  private static boolean isCounter(double[] values, boolean onlyInOnes) {
    if (values.length < (onlyInOnes ? LEAST_ROWS : 2)) {
      return false;
    }
    double[] steps = steps(values);
    double usual = steps[steps.length / 2];
    if (steps[0] == 1
        && steps[steps.length - 1] == 1
        && (values.length >= LEAST_ROWS || values[0] <= 1)) {
      return true;
    }
    long steady =
        Arrays.stream(steps).filter(step -> Math.abs(step - usual) < 0.25 * usual).count();
    boolean rising = steps[0] > 0 && values.length >= 4 * LEAST_ROWS;
    return !onlyInOnes && values.length >= LEAST_ROWS && (rising || steady > 0.9 * steps.length);
  }
}
