package tripwave.io.table;

import static tripwave.io.internal.Phrases.count;
import static tripwave.io.internal.Phrases.quote;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tripwave.io.InputException;
import tripwave.io.internal.CountedWarning;
import tripwave.io.internal.text.Cells;
import tripwave.io.internal.text.DecimalMark;
import tripwave.io.internal.text.Dialect;
import tripwave.io.internal.text.Lines;
import tripwave.io.internal.text.MissingMarkers;
import tripwave.io.internal.text.OpeningRows;
import tripwave.io.internal.text.Prefixed;
import tripwave.io.internal.text.TimeParser;

/** Steps through a table's data rows, past comments, empty lines, totals and repeated headers. */
final class RowReader {
  private static final Pattern TOTAL =
      Pattern.compile("(?iu)((grand|sub) ?)?(totals?|summe?|gesamt|average|mean)[:.]?");

  /**
   * Where the data lies.
   *
   * @param firstLine the line of the first row
   * @param width the number of columns
   * @param usualWidth the number of cells in most rows
   * @param header the header's line as text, or ""
   * @param labelled whether the first column is text
   * @param list whether each cell is a row of its own
   * @param scales by column, what the unit of its first number multiplies by, if that is not 1
   */
  record Shape(
      long firstLine,
      int width,
      int usualWidth,
      String header,
      boolean labelled,
      boolean list,
      Map<Integer, Double> scales) {}

  private final String file;
  private final Lines lines;
  private final Cells cells;
  private final Shape shape;
  private final MissingMarkers markers;
  private final DecimalMark mark;
  private final boolean spaced;
  private final CountedWarning unreadable =
      new CountedWarning("cell", "without a number, read as missing");
  private final CountedWarning shortRows =
      new CountedWarning("row", "too short, filled with missing values");
  private final CountedWarning notes = new CountedWarning("line", "of notes or totals, skipped");
  private final CountedWarning blanks =
      new CountedWarning("empty line", "not counted; write NaN for a missing value");
  private long pendingBlanks;
  private int usable;
  private int listPlace;

  RowReader(String file, Lines lines, Dialect dialect, Shape shape, MissingMarkers markers) {
    this.file = file;
    this.lines = lines;
    this.shape = shape;
    this.markers = markers;
    this.mark = dialect.mark();
    cells = new Cells(lines, dialect.separator(), dialect.mark());
    spaced = dialect.separator() == Cells.SPACES;
    lines.release();
  }

  static boolean isTotal(String firstCell) {
    return TOTAL.matcher(firstCell).matches();
  }

  boolean next() {
    if (shape.list() && ++listPlace < usable) {
      return true;
    }
    listPlace = 0;
    while (cells.next()) {
      if (lines.number() >= shape.firstLine() && isData()) {
        usable = cells.filledCount();
        if (usable != shape.width() && !shape.list()) {
          checkWidth();
        }
        if (pendingBlanks > 0 && shape.width() == 1) {
          blanks.add(pendingBlanks, () -> "above " + place());
        }
        pendingBlanks = 0;
        return true;
      }
    }
    usable = 0;
    return false;
  }

  double value(int column) {
    int cell = column + listPlace;
    if (cell >= usable) {
      return Double.NaN;
    }
    double value = cells.plain(cell);
    return markers.filter(
        Double.isNaN(value) || !shape.scales().isEmpty() ? unusualValue(cell) : value);
  }

  String text(int column) {
    return cells.text(column + listPlace);
  }

  String place() {
    return "line " + lines.number();
  }

  List<String> warnings() {
    return Stream.of(unreadable, shortRows, notes, blanks)
        .map(CountedWarning::warning)
        .flatMap(Optional::stream)
        .toList();
  }

  private double unusualValue(int cell) {
    double scale = shape.scales().getOrDefault(cell - listPlace, 1.0);
    double value = cells.number(cell) / scale;
    value = Double.isNaN(value) ? Prefixed.parse(cells.text(cell), mark, scale) : value;
    if (Double.isNaN(value) && !markers.isMissing(cells.text(cell))) {
      unreadable.add(1, () -> place() + ", " + quote(cells.text(cell)));
    }
    return value;
  }

  private boolean isData() {
    if (cells.count() > 0 && cells.isAllPlain()) {
      return true;
    }
    if (cells.filledCount() == 0) {
      // A data frame writes a missing value in a lone column as a pair of quotes.
      boolean quotes = shape.width() == 1 && lines.text().equals("\"\"");
      pendingBlanks += quotes ? 0 : 1;
      return quotes;
    }
    if (!Double.isNaN(cells.plain(0))
        || (!shape.labelled()
            && !lines.text().equals(shape.header())
            && !Double.isNaN(Prefixed.scale(cells.text(0))))) {
      return true;
    }
    String first = cells.text(0);
    boolean numbered = !first.isEmpty() && Character.isDigit(first.charAt(0));
    if (numbered && !Double.isNaN(cells.plain(cells.count() - 1))) {
      return true;
    }
    if (OpeningRows.isComment(cells)
        || OpeningRows.isRule(lines)
        || lines.text().equals(shape.header())) {
      return false;
    }
    if (isTotal(first) || isNote(first)) {
      notes.add(1, () -> place() + ", " + quote(lines.text()));
      return false;
    }
    return true;
  }

  /** A line of words is a note, unless it has a row's shape and so stands for a failed reading. */
  private boolean isNote(String first) {
    boolean words =
        !markers.isMissing(first) && Double.isNaN(cells.number(0)) && !TimeParser.isTime(first);
    if (!words || cells.filledCount() == shape.usualWidth()) {
      return false;
    }
    // In a table whose rows start with a label, a label and empty cells is a row of gaps.
    boolean gaps = shape.labelled() && cells.count() >= shape.usualWidth();
    return spaced
        || (!gaps
            && IntStream.range(1, cells.count()).allMatch(n -> Double.isNaN(cells.number(n))));
  }

  private void checkWidth() {
    if (usable > shape.width() && !cells.text(shape.width()).startsWith("#")) {
      throw ragged("Remove the extra cells, or quote text that holds the separator.");
    }
    if (cells.count() >= shape.usualWidth()) {
      return;
    }
    if (!lines.isEnded()) {
      // The writer was interrupted, perhaps inside the last number.
      usable = cells.count() - 1;
    } else if (spaced) {
      throw ragged(
          "With blanks between cells there is no telling which is absent; write NaN for it.");
    }
    shortRows.add(1, this::place);
  }

  private InputException ragged(String remedy) {
    return new InputException(
        file,
        place(),
        "has " + count(usable, "cell") + ", but the table has " + count(shape.width(), "column"),
        remedy + " For one long series, give `list`.");
  }
}
