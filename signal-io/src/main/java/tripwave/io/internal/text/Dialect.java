package tripwave.io.internal.text;

import static tripwave.io.internal.Phrases.quote;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tripwave.io.internal.text.OpeningRows.Cell;
import tripwave.io.internal.text.OpeningRows.Content;
import tripwave.io.internal.text.OpeningRows.Row;

/**
 * The separator and decimal mark of a text file, learned from its opening.
 *
 * @param rows the opening, split at that separator
 * @param warnings the guesses that the file left open
 */
public record Dialect(char separator, DecimalMark mark, List<Row> rows, List<String> warnings) {
  /** In order of preference. The rarer a character is inside cells, the earlier it comes. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',', Cells.SPACES);

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t;|, ])\"?[\t;,]*");
  private static final Pattern PAIR = Pattern.compile("-?\\d+(,\\d+)?");
  private static final Pattern WRAPPED = Pattern.compile("\"(?=.*?, |[^:]*+:[^,]*+,)[^\"]*+\"");
  private static final int SCORED_LINES = 100;

  /** Learns whichever of {@code separator} and {@code decimal} is null. */
  public static Dialect of(
      Lines lines, boolean live, @Nullable Character separator, @Nullable Character decimal) {
    int size = OpeningRows.size(lines, live);
    List<String> warnings = new ArrayList<>();
    char chosen = separator == null ? findSeparator(lines, size, decimal, warnings) : separator;
    List<Row> rows = OpeningRows.rows(lines, chosen, size);
    DecimalMark given = decimal != null && decimal == ',' ? DecimalMark.COMMA : DecimalMark.POINT;
    return new Dialect(
        chosen, decimal == null ? findMark(rows, chosen, warnings) : given, rows, warnings);
  }

  private static char findSeparator(
      Lines lines, int size, @Nullable Character decimal, List<String> warnings) {
    List<String> texts = new ArrayList<>();
    for (lines.rewind(); lines.number() < size && lines.next(); ) {
      texts.add(lines.text());
    }
    Matcher declared = DECLARED.matcher(texts.isEmpty() ? "" : texts.get(0));
    if (declared.matches()) {
      return declared.group(1).charAt(0);
    }
    List<String> numbered =
        texts.stream().filter(text -> text.chars().anyMatch(Character::isDigit)).toList();
    if (!numbered.isEmpty()
        && numbered.stream().filter(WRAPPED.asMatchPredicate()).count() > 0.8 * numbered.size()) {
      // A spreadsheet that expected another separator kept each line as one cell.
      lines.unwrapQuotes();
      return ',';
    }
    String present = "";
    for (char candidate : CANDIDATES) {
      if (texts.stream().anyMatch(text -> text.indexOf(candidate) >= 0)) {
        present += candidate;
      }
    }
    if (present.contains(",") && isWholePairs(numbered)) {
      boolean fractions = decimal == null ? holdsFractions(texts, warnings) : decimal == ',';
      return fractions ? ';' : ',';
    }
    char best = present.isEmpty() ? ',' : present.charAt(0);
    double bestScore = 0;
    boolean blanksInWords = false;
    for (int n = 0; n < present.length() && present.length() > 1; n++) {
      if (present.charAt(n) == Cells.SPACES && best != ',' && blanksInWords) {
        break;
      }
      List<Row> rows = OpeningRows.rows(lines, present.charAt(n), scoredLines(texts));
      double score = score(rows);
      if (score > bestScore * 1.02) {
        blanksInWords = splitsCleanly(rows);
        best = present.charAt(n);
        bestScore = score;
      }
    }
    return best == Cells.SPACES && isOneColumn(numbered) ? ';' : best;
  }

  /**
   * Tells whether most rows have several cells, with a value, and no text but labels ("Room 2").
   */
  private static boolean splitsCleanly(List<Row> rows) {
    long clean =
        rows.stream()
            .map(Row::cells)
            .filter(cells -> cells.size() > 1 && cells.stream().anyMatch(Cell::isValue))
            .filter(
                cells ->
                    cells.stream()
                        .filter(cell -> cell.type() == Content.TEXT)
                        .allMatch(cell -> cell.text().chars().anyMatch(Character::isLetter)))
            .count();
    return 2 * clean > rows.size();
  }

  /** Blanks in a few lines of words do not make columns. */
  private static boolean isOneColumn(List<String> numbered) {
    List<String> spaced = numbered.stream().filter(text -> text.strip().contains(" ")).toList();
    return 2 * spaced.size() < numbered.size()
        && spaced.stream().allMatch(text -> text.chars().anyMatch(Character::isLetter));
  }

  /** Reaches past a long preamble. */
  private static int scoredLines(List<String> texts) {
    int count = 0;
    for (int data = 0; count < texts.size() && data < SCORED_LINES; count++) {
      data += texts.get(count).matches("(?s)\\s*\"?[-+]?\\d.*") ? 1 : 0;
    }
    return count;
  }

  /** The right separator leaves the largest share of the text inside cells that are values. */
  private static double score(List<Row> rows) {
    double sum = 0;
    for (Row row : rows) {
      long stray =
          row.cells().stream()
              .filter(cell -> cell.type() == Content.TEXT)
              .mapToLong(cell -> cell.text().chars().filter(Character::isDigit).count() + 1)
              .sum();
      long good =
          row.cells().stream()
              .filter(Cell::isValue)
              .mapToLong(
                  cell -> Math.max(1, cell.text().chars().filter(Character::isDigit).count()))
              .sum();
      sum += row.comment() || good == 0 ? 0 : (double) good / (double) (good + stray);
    }
    return sum;
  }

  /** Tells whether the lines look like "12,5": two whole numbers, or one with a decimal comma. */
  private static boolean isWholePairs(List<String> numbered) {
    List<String> pairs = numbered.stream().filter(PAIR.asMatchPredicate()).toList();
    return pairs.size() > 0.8 * numbered.size() && pairs.stream().anyMatch(p -> p.contains(","));
  }

  private static boolean holdsFractions(List<String> texts, List<String> warnings) {
    List<String> pairs = texts.stream().filter(PAIR.asMatchPredicate()).toList();
    int first = texts.indexOf(pairs.get(0));
    String above = first == 0 ? "" : texts.get(first - 1);
    if (above.contains(",")
        || isCounted(pairs)
        || pairs.stream().allMatch(p -> p.matches("[01],[01]"))) {
      return false;
    }
    boolean header = !above.isBlank() && !above.startsWith("#");
    boolean telltale = pairs.stream().anyMatch(p -> p.matches("-0,.*|.*,0\\d+"));
    if (header || telltale || pairs.stream().filter(p -> !p.contains(",")).count() > 1) {
      return true;
    }
    warnings.add(
        quote(pairs.get(0)) + " is read as two columns; if it is one number, give `decimal` comma");
    return false;
  }

  private static boolean isCounted(List<String> pairs) {
    double[] firsts =
        pairs.stream().mapToDouble(p -> Double.parseDouble(p.split(",", 2)[0])).toArray();
    return firsts.length > 3
        && IntStream.range(1, firsts.length)
            .allMatch(
                n ->
                    firsts[n] > firsts[n - 1]
                        && firsts[n] - firsts[n - 1] == firsts[1] - firsts[0]);
  }

  private static DecimalMark findMark(List<Row> rows, char separator, List<String> warnings) {
    Set<DecimalMark> shown = EnumSet.noneOf(DecimalMark.class);
    String ambiguous = null;
    int unmarked = 0;
    int marked = 0;
    for (Row row : rows) {
      for (Cell cell : row.comment() ? List.<Cell>of() : row.cells()) {
        boolean hasMark = cell.text().indexOf('.') >= 0 || cell.text().indexOf(',') >= 0;
        if (cell.type() == Content.NUMBER && hasMark) {
          String number = Numbers.bare(cell.text());
          shown.add(DecimalMark.shownBy(number));
          boolean doubtful = number.contains(",") || separator == ';';
          ambiguous =
              ambiguous == null && doubtful && DecimalMark.isAmbiguous(number) ? number : ambiguous;
          marked++;
        } else if (cell.type() == Content.NUMBER) {
          unmarked++;
        }
      }
    }
    shown.remove(DecimalMark.EITHER);
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    if (ambiguous == null) {
      return DecimalMark.EITHER;
    }
    // In one column of fractions, nearly every number has the mark; thousands come and go.
    boolean oneColumn = rows.stream().allMatch(row -> row.cells().size() == 1);
    boolean thousands =
        ambiguous.contains(",") && (separator == ',' || (oneColumn && 10 * unmarked > marked));
    boolean point = thousands || ambiguous.contains(".");
    warnings.add(
        "the number "
            + quote(ambiguous)
            + " is ambiguous, and its mark is read as "
            + (thousands ? "grouping thousands" : "a decimal mark")
            + "; `decimal` "
            + (point ? "comma" : "point")
            + " reads it the other way");
    return thousands ? DecimalMark.POINT : DecimalMark.EITHER;
  }
}
