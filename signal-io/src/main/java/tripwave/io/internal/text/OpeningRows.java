package tripwave.io.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The opening lines of a text file, split and typed, from which its layout is learned. */
public final class OpeningRows {
  /** The most columns that a table may have. */
  public static final int MOST_COLUMNS = 65_536;

  private static final int MOST_LABELS = 8;
  private static final int MOST_LINES = 1000;
  private static final int LEAST_LINES = 16;
  private static final int ENOUGH_BYTES = 128 << 10;
  private static final int MOST_BYTES = 2 << 20;
  private static final Pattern COMMENT = Pattern.compile("(?s)(#|//|%|!|```|sep=.?$).*");
  private static final Pattern RULE = Pattern.compile("[-=_+|:\\s]*+");

  private OpeningRows() {}

  /** What a cell holds. */
  public enum Content {
    MISSING,
    NUMBER,
    TRUTH,
    TIME,
    TEXT
  }

  /** One cell. */
  public record Cell(String text, Content type) {
    /** A cell that is not there. */
    public static final Cell ABSENT = new Cell("", Content.MISSING);

    /** Tells whether it is a number, a truth value or a time. */
    public boolean isValue() {
      return type != Content.MISSING && type != Content.TEXT;
    }
  }

  /** One line that is not empty, without the empty cells at its end. */
  public record Row(long line, List<Cell> cells, boolean comment, boolean utf8, String text) {
    /** Returns a cell, which may lie beyond the end. */
    public Cell cell(int column) {
      return column < cells.size() ? cells.get(column) : Cell.ABSENT;
    }
  }

  /**
   * Returns the number of the last line to learn from. A live input is not kept waiting for many.
   */
  public static int size(Lines lines, boolean live) {
    lines.rewind();
    int count = 0;
    for (int numbered = 0; count < MOST_LINES && lines.offset() < MOST_BYTES && lines.next(); ) {
      count++;
      numbered += lines.text().chars().anyMatch(Character::isDigit) ? 1 : 0;
      boolean enough = lines.offset() > ENOUGH_BYTES || (live && !lines.hasWaiting());
      if (numbered >= LEAST_LINES && enough) {
        break;
      }
    }
    return (int) lines.number();
  }

  /** Splits the first {@code size} lines at {@code separator}. */
  public static List<Row> rows(Lines lines, char separator, int size) {
    lines.rewind();
    var cells = new Cells(lines, separator, DecimalMark.EITHER);
    List<Row> rows = new ArrayList<>();
    while (lines.number() < size && cells.next()) {
      int count = Math.min(cells.filledCount(), MOST_COLUMNS + 1);
      if (count > 0 && !isRule(lines)) {
        List<Cell> row = new ArrayList<>(count);
        for (int n = 0; n < count; n++) {
          String text = cells.text(n);
          row.add(new Cell(text, Double.isNaN(cells.plain(n)) ? typeOf(text) : Content.NUMBER));
        }
        rows.add(new Row(lines.number(), row, isComment(cells), lines.isUtf8(), lines.text()));
      }
    }
    int width = rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    for (int column = 0; column < width; column++) {
      admitPrefixed(rows, column);
    }
    return rows;
  }

  /**
   * The likes of "433 MHz" are names or labels, unless a column has many or mixes them with
   * numbers.
   */
  private static void admitPrefixed(List<Row> rows, int column) {
    List<Row> scaled = new ArrayList<>();
    int plain = 0;
    for (Row row : rows) {
      Cell cell = row.cell(column);
      plain += cell.type() == Content.NUMBER ? 1 : 0;
      if (cell.type() == Content.TEXT && !Double.isNaN(Prefixed.scale(cell.text()))) {
        scaled.add(row);
      }
    }
    long distinct = scaled.stream().map(row -> row.cell(column).text()).distinct().count();
    if (distinct > MOST_LABELS || (distinct > 1 && plain > 1)) {
      scaled.forEach(
          row -> row.cells().set(column, new Cell(row.cell(column).text(), Content.NUMBER)));
    }
  }

  /** Tells whether the line is a comment. A spreadsheet's "#N/A" is not. */
  public static boolean isComment(Cells cells) {
    String first = cells.text(0);
    return COMMENT.matcher(first).matches() && (first.endsWith("##") || !Numbers.isMissing(first));
  }

  /** Tells whether the line is only drawn, like the one under a Markdown header. */
  public static boolean isRule(Lines lines) {
    String text = lines.text();
    return (text.contains("---") || text.contains("===")) && RULE.matcher(text).matches();
  }

  /** Returns what {@code text} holds. */
  public static Content typeOf(String text) {
    if (Numbers.isMissing(text)) {
      return Content.MISSING;
    }
    if (Numbers.isTruth(text)) {
      return Content.TRUTH;
    }
    if (!Double.isNaN(Numbers.parse(text, DecimalMark.EITHER))) {
      return Content.NUMBER;
    }
    return TimeParser.isTime(text) ? Content.TIME : Content.TEXT;
  }
}
