package tripwave.io.table;

import static tripwave.io.internal.Phrases.quote;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.capture.Capture;
import tripwave.io.internal.text.Cells;
import tripwave.io.internal.text.Dialect;
import tripwave.io.internal.text.MissingMarkers;
import tripwave.io.internal.text.OpeningRows;
import tripwave.io.internal.text.OpeningRows.Content;
import tripwave.io.internal.text.OpeningRows.Row;
import tripwave.io.internal.text.TextFile;
import tripwave.io.table.Column.Role;

/**
 * A table or list of numbers, streamed a row at a time. Its layout is learned from its opening.
 *
 * <pre>{@code
 * try (Table table = Table.open("sensors.csv", TableHints.NONE)) {
 *   double[] row = new double[table.selected().size()];
 *   while (table.next(row)) { ... }
 * }
 * }</pre>
 *
 * A missing value is NaN, and its row keeps its number. Every failure is an {@link InputException}.
 */
public final class Table implements AutoCloseable {
  private static final int MOST_KEYS = 8;

  private final Input input;
  private final TextFile file;
  private final List<Column> columns;
  private final RowReader rows;
  private final @Nullable TimeAxis axis;
  private final List<String> warnings = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private final Set<Column> filled = new HashSet<>();
  private final boolean hasLabels;
  private boolean arranged;
  private int[] selected;
  private long row = -1;
  private long missing;

  private Table(Input input, TextFile file, TableHints hints) {
    this.input = input;
    this.file = file;
    Dialect dialect = file.dialect();
    var heading = new Heading(dialect, hints.header());
    List<Row> data = heading.data();
    if (data.isEmpty()) {
      throw new InputException(
          input, "has no rows of numbers", "Check the export, or give `separator` or `skipLines`.");
    }
    List<String> names = heading.names();
    Row header = heading.header();
    boolean list = hints.list() || isList(data, names);
    int usualWidth = list ? 1 : Heading.usualWidth(data);
    int width = list ? 1 : widthOf(data, names, dialect);
    columns =
        list
            ? List.of(new Column(0, names.size() == 1 ? names.get(0) : "column 0", Role.VALUE))
            : ColumnRoles.of(names, width, data, dialect.mark());
    axis = TimeAxis.find(columns, data, dialect.mark(), hints.dayFirst()).orElse(null);
    var shape =
        new RowReader.Shape(
            data.get(0).line(),
            width,
            usualWidth,
            header == null ? "" : header.text(),
            columns.get(0).role() == Role.TEXT,
            list,
            ColumnRoles.scales(width, data));
    columns.stream()
        .filter(column -> list || data.stream().anyMatch(row -> row.cell(column.index()).isValue()))
        .forEach(filled::add);
    hasLabels =
        keyColumns().stream()
            .anyMatch(
                column ->
                    ColumnRoles.KEY_NAME.matcher(column.name()).matches()
                        || 4
                                * data.stream()
                                    .map(row -> row.cell(column.index()).text())
                                    .distinct()
                                    .count()
                            <= data.size());
    rows =
        new RowReader(
            input.name(), file.lines(), dialect, shape, new MissingMarkers(hints.missing()));
    selected = valueColumns().stream().mapToInt(Column::index).toArray();
    warnings.addAll(dialect.warnings());
    if (axis != null) {
      axis.warning().ifPresent(warnings::add);
    }
    if (header != null && !header.utf8()) {
      warnings.add(
          "its header is not UTF-8, and is read as windows-1252; `encoding` names another");
    }
    if (header != null
        && hints.header() == null
        && columns.get(0).role() == Role.VALUE
        && header.cell(0).type() == Content.TEXT
        && header.cell(1).type() == Content.NUMBER) {
      warnings.add(
          "line "
              + header.line()
              + " is read as the header, though it holds numbers; `header` false reads it as data");
    }
    if (list && !hints.list() && data.size() > 1) {
      warnings.add("its rows differ in length, so all its numbers are read as one series");
    }
  }

  /** Opens a file, or standard input for {@code -}. */
  public static Table open(String argument, TableHints hints) {
    return open(Input.of(argument), hints);
  }

  /** Opens a file or named pipe. */
  public static Table open(Path path, TableHints hints) {
    return open(Input.of(path), hints);
  }

  /** Opens any input. A live one is waited for until 16 rows are in. */
  public static Table open(Input input, TableHints hints) {
    if (Capture.isMarked(input)) {
      throw new InputException(
          input, "is a radio capture, not a table", "'tripwave detect' reads captures.");
    }
    TextFile file = TextFile.open(input, hints);
    try {
      return new Table(input, file, hints);
    } catch (InputException e) {
      file.lines().close();
      throw e;
    }
  }

  /** Returns the name to show. */
  public String name() {
    return input.name();
  }

  /** Returns the files that no output may replace. */
  public List<Path> files() {
    return input.files();
  }

  /** Returns every column. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns the columns that hold measurements. There is at least one. */
  public List<Column> valueColumns() {
    List<Column> values = columns.stream().filter(c -> c.role() == Role.VALUE).toList();
    if (values.isEmpty()) {
      throw new InputException(
          input, "has no column of numbers", "It has " + ColumnChoice.list(columns));
    }
    return values;
  }

  /**
   * Returns the column with that name, in any letter case, or that number from 0. For null, returns
   * the one called "value" or else the first that holds measurements, with a warning if there are
   * others.
   */
  public Column column(@Nullable String choice) {
    if (choice != null) {
      return new ColumnChoice(name(), columns).one(choice);
    }
    List<Column> measured = valueColumns().stream().filter(filled::contains).toList();
    List<Column> values = measured.isEmpty() ? valueColumns() : measured;
    Column chosen =
        values.stream()
            .filter(column -> column.name().matches("(?i)_?value"))
            .findFirst()
            .orElse(values.get(0));
    if (values.size() > 1) {
      warnings.add(
          "reading " + quote(chosen.name()) + "; `column` picks from " + ColumnChoice.list(values));
    }
    return chosen;
  }

  /**
   * Returns the columns in a comma-separated list of names, numbers, ranges ({@code 3-7}) and
   * wildcards ({@code rss*}). For null, returns {@link #valueColumns}.
   */
  public List<Column> columns(@Nullable String choices) {
    return choices == null ? valueColumns() : new ColumnChoice(name(), columns).many(choices);
  }

  /** Sets which columns {@link #next} gives. At first they are {@link #valueColumns}. */
  public void select(List<Column> chosen) {
    for (Column column : chosen) {
      boolean clock = axis != null && axis.isWritten(column);
      if (clock || column.role() == Role.TEXT || column.role() == Role.EMPTY) {
        throw new InputException(
            input,
            "column " + column.index() + ", " + quote(column.name()) + ", holds no numbers",
            "These do: " + ColumnChoice.list(valueColumns()));
      }
    }
    selected = chosen.stream().mapToInt(Column::index).toArray();
  }

  /** Returns the columns that {@link #next} gives. */
  public List<Column> selected() {
    return Arrays.stream(selected).mapToObj(columns::get).toList();
  }

  /** Reads the next row's selected columns into {@code values}. Returns false at the end. */
  public boolean next(double[] values) {
    if (!rows.next()) {
      return false;
    }
    int gaps = 0;
    for (int n = 0; n < selected.length; n++) {
      values[n] = rows.value(selected[n]);
      gaps += Double.isNaN(values[n]) ? 1 : 0;
    }
    missing += gaps;
    row++;
    return true;
  }

  /** Reads all the remaining rows of one column into memory. */
  public Series read(Column column) {
    select(List.of(column));
    DoubleStream.Builder values = DoubleStream.builder();
    DoubleStream.Builder times = DoubleStream.builder();
    for (double[] value = new double[1]; next(value); ) {
      values.add(value[0]);
      if (axis != null) {
        times.add(time());
      }
    }
    return new Series(
        column.name(),
        values.build().toArray(),
        times.build().toArray(),
        this::timeLabel,
        Series.Placing.WHOLE);
  }

  /**
   * Reads all the rows into memory, and returns each column of each series that they hold. A long
   * table, whose rows are those of several sensors, is several series. Each is put in order of time
   * and rid of repeated rows, where the meaning is clear. {@link #notes} then says what was done.
   *
   * @param by the columns that tell the series apart, as for {@link #columns(String)}; "none" for
   *     one series; or null to find them
   * @param goesOn is asked after each row, and ends the reading if it says no
   */
  public List<Series> readAll(List<Column> chosen, @Nullable String by, BooleanSupplier goesOn) {
    select(chosen);
    List<Column> keys =
        by == null
            ? keyColumns().stream()
                .filter(column -> !chosen.contains(column))
                .limit(MOST_KEYS)
                .toList()
            : by.strip().equalsIgnoreCase("none") ? List.of() : columns(by);
    HeldRows held = new HeldRows(chosen, keys, axis != null);
    double[] values = new double[chosen.size()];
    for (boolean more = true; more && next(values); more = goesOn.getAsBoolean()) {
      held.add(values, time(), rows::text);
    }
    List<Series> series =
        held.series(name(), by != null, axis != null && axis.isDated(), this::timeLabel);
    arranged = true;
    held.notes().forEach(note -> notes.add(name() + ": " + note));
    warnings.addAll(held.warnings());
    return series;
  }

  /** Tells whether the opening rows run backwards, or have labels that may be several series'. */
  public boolean mayNeedArranging() {
    return hasLabels || (axis != null && axis.runsBackwards());
  }

  /** Returns what {@link #readAll} took the table to mean, each starting with the name. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** Returns the number of the latest row. Data rows count from 0. */
  public long row() {
    return row;
  }

  /** Returns the place of the latest row for a message, such as "line 7". */
  public String place() {
    return rows.place();
  }

  /** Returns how many of the values read so far were missing. */
  public long missing() {
    return missing;
  }

  /** Returns the column that gives each row its time. */
  public Optional<Column> timeColumn() {
    return Optional.ofNullable(axis).map(TimeAxis::column);
  }

  /** Tells whether {@link #time} is a clock time, in seconds since 1970. */
  public boolean hasClock() {
    return axis != null && axis.isClock();
  }

  /** Returns the usual time between rows, where the time column's unit is known. */
  public OptionalDouble stepSeconds() {
    return axis == null ? OptionalDouble.empty() : axis.stepSeconds();
  }

  /** Returns the latest row's clock time, or else the time column's number, or else NaN. */
  public double time() {
    return axis == null ? Double.NaN : axis.read(rows::text);
  }

  /** Writes a value of {@link #time} as a date, a clock time or a number; "" for NaN. */
  public String timeLabel(double time) {
    return axis == null ? "" : axis.label(time);
  }

  /** Returns what the user should know, each starting with the name. Reading can add more. */
  public List<String> warnings() {
    boolean backwards = !arranged && axis != null && axis.runsBackwards();
    return Stream.of(
            warnings,
            backwards
                ? List.of("its times run backwards; the rows are read in the file's order")
                : List.<String>of(),
            rows.warnings(),
            input.warnings())
        .flatMap(List::stream)
        .distinct()
        .map(warning -> name() + ": " + warning)
        .toList();
  }

  @Override
  public void close() {
    file.lines().close();
  }

  private List<Column> keyColumns() {
    return columns.stream()
        .filter(
            column ->
                column.role() == Role.TEXT
                    || (column.role() == Role.COUNTER
                        && ColumnRoles.KEY_NAME.matcher(column.name()).matches()))
        .toList();
  }

  /**
   * Numbers with no header for each are one series if they fill one line, or lines of any length.
   */
  private static boolean isList(List<Row> data, List<String> names) {
    int usual = Heading.usualWidth(data);
    boolean numbers =
        data.stream()
            .flatMap(row -> row.cells().stream())
            .allMatch(cell -> cell.type() != Content.TEXT && cell.type() != Content.TIME);
    long regular = data.stream().filter(row -> row.cells().size() == usual).count();
    return numbers
        && names.size() <= 1
        && (data.size() == 1 ? usual > 1 : 2 * regular < data.size());
  }

  /** Rows may leave out empty cells at their end, but one long row does not widen the table. */
  private int widthOf(List<Row> data, List<String> names, Dialect dialect) {
    int usual = Heading.usualWidth(data);
    List<Row> longer = data.stream().filter(row -> row.cells().size() > usual).toList();
    boolean sparse =
        names.isEmpty() && dialect.separator() != Cells.SPACES && 10 * longer.size() > data.size();
    int width =
        Math.max(
            names.size(),
            sparse
                ? longer.stream().mapToInt(row -> row.cells().size()).max().orElse(usual)
                : usual);
    if (width > OpeningRows.MOST_COLUMNS) {
      throw new InputException(
          input, "has more than the limit of 65,536 columns", "For one long series, give `list`.");
    }
    return width;
  }
}
