package tripwave.io.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tripwave.io.internal.text.Cells;
import tripwave.io.internal.text.Dialect;
import tripwave.io.internal.text.OpeningRows.Cell;
import tripwave.io.internal.text.OpeningRows.Content;
import tripwave.io.internal.text.OpeningRows.Row;
import tripwave.io.internal.text.TimeParser;

/** Finds where a table's data begins, under any titles, and which row names its columns. */
final class Heading {
  private static final Pattern UNIT =
      Pattern.compile(
          "(?i)|-|[(\\[].*[)\\]]|[kmgµμunp]?(s|hz|v|a|w|m|g|pa)|db\\w{0,3}|%|°?[cfk]|sec");

  private static final Pattern REMARKED_NUMBER = Pattern.compile("\\D*[\\s~<>][-+]?\\d[\\d.,]*");

  private final char separator;
  private final List<Row> all;
  private final List<Row> rows;
  private final List<Content> types;
  private final int start;
  private final @Nullable Row header;

  Heading(Dialect dialect, @Nullable Boolean hasHeader) {
    separator = dialect.separator();
    all = dialect.rows();
    rows = all.stream().filter(row -> !row.comment()).toList();
    types =
        typesOf(
            rows.subList(rows.size() / 2, rows.size()).stream().anyMatch(Heading::hasValue)
                ? rows.subList(rows.size() / 2, rows.size())
                : rows);
    int first = firstDataRow();
    if (hasHeader == null) {
      start = first < rows.size() && hasNumbersForNames(first) ? first + 1 : first;
      header = findHeader();
    } else {
      start = Math.min(hasHeader && first == 0 ? 1 : first, rows.size());
      header = hasHeader ? findHeader() : null;
    }
  }

  /** Returns the sample's rows from the first that holds data, without notes and totals. */
  List<Row> data() {
    List<Row> data = new ArrayList<>();
    for (Row row : rows.subList(start, rows.size())) {
      if (data.isEmpty() || (hasValue(row) && !RowReader.isTotal(row.cell(0).text()))) {
        data.add(row);
      }
    }
    return data;
  }

  @Nullable Row header() {
    return header;
  }

  /** Returns the usual number of cells in {@code data}, the largest if there is a tie. */
  static int usualWidth(List<Row> data) {
    return data.stream()
        .collect(Collectors.groupingBy(row -> row.cells().size(), Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.<Integer, Long>comparingByValue().thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** Returns each column's commonest type. */
  static List<Content> typesOf(List<Row> data) {
    int width = data.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    List<Content> types = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      Map<Content, Integer> votes = new EnumMap<>(Content.class);
      for (Row row : data) {
        votes.merge(row.cell(column).type(), 1, Integer::sum);
      }
      votes.put(Content.MISSING, 0);
      types.add(Collections.max(votes.entrySet(), Map.Entry.comparingByValue()).getKey());
    }
    return types;
  }

  /** Returns the names, lined up with the data; there may be none. */
  List<String> names() {
    if (header == null) {
      return List.of();
    }
    List<Row> data = data();
    int width = usualWidth(data);
    List<String> names = new ArrayList<>(namesIn(header, width));
    if (names.size() == width - 1 && !data.isEmpty()) {
      Row row = data.get(0);
      // A blank splits one timestamp in two; R leaves its row names without a header.
      int split =
          IntStream.range(1, width)
              .filter(
                  n ->
                      row.cell(n - 1).type() == Content.TIME
                          && TimeParser.hasTimeOfDay(row.cell(n).text()))
              .findFirst()
              .orElse(0);
      if (split > 0 || row.text().startsWith("\"") || separator == Cells.SPACES) {
        names.add(split, "");
      }
    }
    return separator == Cells.SPACES && names.size() != width ? List.of() : names;
  }

  private List<String> namesIn(Row row, int width) {
    List<String> names = new ArrayList<>(row.cells().stream().map(Cell::text).toList());
    if (row.comment()) {
      String first = names.remove(0).replaceFirst("^[#/%!]+\\s*", "");
      if (!first.isEmpty() || separator != Cells.SPACES || names.size() < width) {
        names.add(0, first);
      }
    }
    if (separator == Cells.SPACES && names.size() > width) {
      String text = row.text().replaceFirst("^[#/%!\\s]+", "").strip();
      for (String between : List.of("\\s{2,}|\t", "\\s+(?![(\\[\\s])", "$")) {
        if (text.split(between).length == width) {
          return Arrays.asList(text.split(between));
        }
      }
    }
    return names;
  }

  private static boolean hasValue(Row row) {
    return row.cells().stream().anyMatch(Cell::isValue);
  }

  private int firstDataRow() {
    int first = 0;
    while (first < rows.size() && !isData(first)) {
      first++;
    }
    // "Rate,48000" can pass for data, until a header follows an empty line or a change of width.
    for (int n = first + 1; n < rows.size() / 2; n++) {
      Row row = rows.get(n);
      Row before = rows.get(n - 1);
      boolean apart = row.line() > before.line() + 1 || row.cells().size() > before.cells().size();
      boolean repeated = rows.subList(0, first).stream().anyMatch(r -> r.text().equals(row.text()));
      if (apart && !repeated && isNames(row) && rows.get(first).cell(0).type() == Content.TEXT) {
        first = n;
        while (first < rows.size() && !isData(first)) {
          first++;
        }
        break;
      }
    }
    return first;
  }

  private boolean isData(int index) {
    Row row = rows.get(index);
    int fits = count(row, true);
    int misfits = count(row, false);
    if (fits == 0) {
      boolean dashes =
          types.size() > 1 && row.cells().stream().allMatch(c -> c.text().matches("-?"));
      boolean gaps =
          row.cells().stream().anyMatch(c -> c.type() == Content.MISSING && !c.text().isEmpty());
      boolean words = row.cells().stream().anyMatch(c -> c.type() == Content.TEXT);
      return misfits == 0
          && !dashes
          && gaps
          && (!words || (index > 0 && isNames(rows.get(index - 1))));
    }
    if (index > 0 && isNames(rows.get(index - 1))) {
      return true;
    }
    boolean title = row.cell(0).type() == Content.TEXT && row.cells().size() != usualWidth(rows);
    return fits > misfits && !title;
  }

  /** Counts the cells that have, or have not, the type of a column of values. */
  private int count(Row row, boolean fitting) {
    int count = 0;
    for (int column = 0; column < types.size(); column++) {
      Content expected = types.get(column);
      Content found = row.cell(column).type();
      if (expected != Content.TEXT && expected != Content.MISSING && found != Content.MISSING) {
        count += (found == expected) == fitting ? 1 : 0;
      }
    }
    return count;
  }

  private boolean isNames(Row row) {
    return count(row, true) == 0 && count(row, false) > 0 && row.cells().size() >= usualWidth(rows);
  }

  /** Recognises "time,88.1,88.2" and a data frame's ",0,1,2". */
  private boolean hasNumbersForNames(int index) {
    if (index + 1 >= rows.size() || (index > 0 && isNames(rows.get(index - 1)))) {
      return false;
    }
    Row row = rows.get(index);
    boolean corner = row.cell(0).text().isEmpty();
    int from = corner ? 1 : 0;
    int width = row.cells().size();
    boolean numbered =
        width >= 2
            && IntStream.range(from, width)
                .allMatch(n -> row.cell(n).text().equals(String.valueOf(n - from)));
    boolean fractions = rows.get(index + 1).cells().stream().anyMatch(c -> c.text().contains("."));
    boolean label =
        row.cell(0).type() == Content.TEXT
            && !REMARKED_NUMBER.matcher(row.cell(0).text()).matches();
    return (numbered && (corner || fractions)) || (label && rows.get(index + 1).cell(0).isValue());
  }

  /** Of the rows just above the data, the header is the fullest that is not a row of units. */
  private @Nullable Row findHeader() {
    int width = usualWidth(data());
    List<Row> block = new ArrayList<>();
    for (int n = start - 1; n >= 0 && block.size() < 3; n--) {
      if (!block.isEmpty() && rows.get(n).line() + 2 < rows.get(n + 1).line()) {
        break;
      }
      block.add(rows.get(n));
    }
    Row best =
        block.stream()
            .max(
                Comparator.<Row>comparingLong(row -> Math.min(width, filled(row)))
                    .thenComparing(row -> !isUnits(row))
                    .thenComparingLong(Row::line))
            .orElse(null);
    if (best != null
        && (2 * best.cells().size() > width
            || filled(best) > 1
            || best.text().matches("\"\\w+\""))) {
      return best;
    }
    long firstLine = start < rows.size() ? rows.get(start).line() : 0;
    return all.stream()
        .filter(row -> row.comment() && row.line() == firstLine - 1)
        .filter(row -> !row.text().matches("(?s).*[:=`].*") && namesIn(row, width).size() == width)
        .findFirst()
        .orElse(null);
  }

  private static long filled(Row row) {
    return row.cells().stream().filter(cell -> cell.type() != Content.MISSING).count();
  }

  private static boolean isUnits(Row row) {
    return 2 * row.cells().stream().filter(cell -> UNIT.matcher(cell.text()).matches()).count()
        >= row.cells().size();
  }
}
