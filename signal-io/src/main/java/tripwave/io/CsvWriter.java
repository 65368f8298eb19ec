package tripwave.io;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/**
 * Writes a CSV file atomically, in UTF-8. Numbers keep every digit, null and NaN become empty
 * cells, and text that a spreadsheet would run as a formula gets a leading apostrophe.
 */
public final class CsvWriter implements AutoCloseable {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;
  private static final String FORMULA_STARTS = "=+-@";

  private final Path target;
  private final AtomicFile file;
  private final StringBuilder line = new StringBuilder();

  private CsvWriter(Path target, AtomicFile file) {
    this.target = target;
    this.file = file;
  }

  /** Starts a file with a header row. It appears on {@link #commit}. */
  public static CsvWriter create(Path target, Collection<Path> inputs, String... header) {
    var csv = new CsvWriter(target, AtomicFile.create(target, inputs));
    csv.row(Arrays.asList(header));
    return csv;
  }

  /** Writes one row. */
  public void row(@Nullable Object... cells) {
    row(Arrays.asList(cells));
  }

  /** Writes one row. */
  public void row(List<? extends @Nullable Object> cells) {
    try {
      line.setLength(0);
      for (int n = 0; n < cells.size(); n++) {
        Object cell = cells.get(n);
        if (cell instanceof Number number) {
          line.append(n == 0 ? "" : ",").append(digits(number));
        } else {
          FORMAT.print(cell == null ? "" : inert(cell.toString()), line, n == 0);
        }
      }
      file.writer().append(line.append('\n'));
    } catch (IOException e) {
      throw InputException.writing(target, e);
    }
  }

  /** Puts the file in place. */
  public void commit() {
    file.commit();
  }

  /** Discards the file unless it was committed. */
  @Override
  public void close() {
    file.close();
  }

  private static String digits(Number number) {
    double size = Math.abs(number.doubleValue());
    if (Double.isNaN(size)) {
      return "";
    }
    String text = number.toString();
    if (text.endsWith(".0")) {
      return text.substring(0, text.length() - 2);
    }
    return text.indexOf('E') >= 0 && size >= 1e-6 && size < 1e18
        ? new BigDecimal(text).stripTrailingZeros().toPlainString()
        : text;
  }

  private static String inert(String text) {
    String visible = text.stripLeading();
    boolean formula = !visible.isEmpty() && FORMULA_STARTS.indexOf(visible.charAt(0)) >= 0;
    return formula && !text.matches("[-+]?\\d+(\\.\\d+)?([eE][-+]?\\d+)?") ? "'" + text : text;
  }
}
