package tripwave.io.internal.text;

import com.fasterxml.jackson.core.io.NumberInput;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Splits a line into cells, and reads the plain numbers among them in the same pass. It allocates
 * nothing for those, which is what makes tables and sweep logs fast; {@link Numbers} does the rest.
 */
public final class Cells {
  /** As a separator, a space stands for any run of spaces and tabs. */
  public static final char SPACES = ' ';

  private static final double[] POWERS_OF_TEN =
      IntStream.rangeClosed(0, 22).mapToDouble(n -> Double.parseDouble("1e" + n)).toArray();

  /** A double holds this many digits exactly, so one division rounds correctly. */
  private static final int EXACT_DIGITS = 15;

  private static final int MOST_LINES_IN_A_CELL = 50;

  private final Lines lines;
  private final byte separator;
  private final byte mark;
  private final DecimalMark decimalMark;
  private int[] starts = new int[64];
  private int[] ends = new int[64];
  private double[] plain = new double[64];
  private int count;
  private int others;
  private double scanned;

  /** Splits the lines of {@code lines}. */
  public Cells(Lines lines, char separator, DecimalMark decimalMark) {
    this.lines = lines;
    this.separator = (byte) separator;
    this.decimalMark = decimalMark;
    mark = (byte) (decimalMark == DecimalMark.COMMA && separator != ',' ? ',' : '.');
  }

  /** Moves to the next line and splits it. */
  public boolean next() {
    if (!lines.next()) {
      return false;
    }
    for (int joins = 0; !split(true); joins++) {
      if (joins == MOST_LINES_IN_A_CELL || !lines.join()) {
        lines.unjoin();
        split(false);
        break;
      }
    }
    return true;
  }

  /** Returns how many cells the line has. */
  public int count() {
    return count;
  }

  /** Returns how many there are once the empty ones at the end are left out. */
  public int filledCount() {
    int filled = count;
    while (filled > 0 && isEmpty(filled - 1)) {
      filled--;
    }
    return filled;
  }

  /** Tells whether every cell is a plain number. */
  public boolean isAllPlain() {
    return others == 0;
  }

  /** Tells whether a cell has nothing in it. */
  public boolean isEmpty(int cell) {
    return cell >= count || starts[cell] == ends[cell];
  }

  /** Returns a cell that is a plain finite number, or else NaN. */
  public double plain(int cell) {
    return cell < count ? plain[cell] : Double.NaN;
  }

  /** Returns a cell that is a finite number in any spelling, or else NaN. */
  public double number(int cell) {
    double value = plain(cell);
    return !Double.isNaN(value) || isEmpty(cell) ? value : Numbers.parse(text(cell), decimalMark);
  }

  /** Returns a cell without its quotes and outer spaces. */
  public String text(int cell) {
    return isEmpty(cell)
        ? ""
        : Numbers.tidy(
            Encodings.decode(lines.bytes(), starts[cell], ends[cell]).replace("\"\"", "\""));
  }

  /** Returns false if the line ends inside a quote. */
  private boolean split(boolean quotes) {
    byte[] bytes = lines.bytes();
    int wrapping = lines.isWrapped() ? 1 : 0;
    int end = lines.end() - wrapping;
    count = 0;
    others = 0;
    for (int at = lines.start() + wrapping; ; at++) {
      while (isBlank(bytes[at])) {
        at++;
      }
      if (at == end && separator == SPACES) {
        return true;
      }
      int from = at;
      at = scan(bytes, from);
      if ((bytes[at] == separator || at == end) && !Double.isNaN(scanned)) {
        add(from, at, scanned);
      } else {
        at =
            quotes && bytes[from] == '"'
                ? quotedCell(bytes, from, end)
                : bareCell(bytes, from, end);
      }
      if (at < 0 || at >= end) {
        return at >= 0;
      }
    }
  }

  private int bareCell(byte[] bytes, int from, int end) {
    int at = from;
    while (at < end && !isSeparator(bytes[at])) {
      at++;
    }
    addTrimmed(bytes, from, at);
    return at;
  }

  private int quotedCell(byte[] bytes, int from, int end) {
    int close = from + 1;
    while (close < end && (bytes[close] != '"' || bytes[close + 1] == '"')) {
      close += bytes[close] == '"' ? 2 : 1;
    }
    if (close >= end) {
      return -1;
    }
    int after = close + 1;
    while (separator != SPACES && isBlank(bytes[after])) {
      after++;
    }
    if (after < end && !isSeparator(bytes[after])) {
      // A stray quote: it must not swallow the lines below.
      boolean spansLines =
          IntStream.range(from, close).anyMatch(n -> bytes[n] == '\n' || bytes[n] == '\r');
      return spansLines ? -1 : bareCell(bytes, from, end);
    }
    addTrimmed(bytes, from + 1, close);
    return after;
  }

  private void addTrimmed(byte[] bytes, int from, int to) {
    while (from < to && isBlank(bytes[from])) {
      from++;
    }
    while (to > from && isBlank(bytes[to - 1])) {
      to--;
    }
    double value = scan(bytes, from) == to ? scanned : Double.NaN;
    others += Double.isNaN(value) ? 1 : 0;
    add(from, to, value);
  }

  private void add(int from, int to, double value) {
    if (count == starts.length) {
      starts = Arrays.copyOf(starts, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
      plain = Arrays.copyOf(plain, 2 * count);
    }
    starts[count] = from;
    ends[count] = to;
    plain[count++] = value;
  }

  private boolean isBlank(byte b) {
    return b == ' ' || (b == '\t' && separator != '\t');
  }

  private boolean isSeparator(byte b) {
    return b == separator || (b == '\t' && separator == SPACES);
  }

  /** Reads a number from {@code from} into {@link #scanned}, and returns where it stops. */
  private int scan(byte[] bytes, int from) {
    boolean negative = bytes[from] == '-';
    int first = negative || bytes[from] == '+' ? from + 1 : from;
    int at = first;
    long digits = 0;
    for (int digit; (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
      digits = 10 * digits + digit;
    }
    int length = at - first;
    int decimals = 0;
    if (bytes[at] == mark) {
      at++;
      for (int digit; (digit = bytes[at] - '0') >= 0 && digit <= 9; at++, decimals++) {
        digits = 10 * digits + digit;
      }
      length += decimals;
    }
    if (length == 0) {
      scanned = Double.NaN;
    } else if (length > EXACT_DIGITS || (bytes[at] | 0x20) == 'e') {
      return scanLong(bytes, from, at);
    } else {
      double size = decimals == 0 ? (double) digits : (double) digits / POWERS_OF_TEN[decimals];
      scanned = negative ? -size : size;
    }
    return at;
  }

  private int scanLong(byte[] bytes, int from, int mantissaEnd) {
    int end = mantissaEnd;
    if ((bytes[end] | 0x20) == 'e') {
      for (int at = end + (bytes[end + 1] == '-' || bytes[end + 1] == '+' ? 2 : 1);
          bytes[at] >= '0' && bytes[at] <= '9'; ) {
        end = ++at;
      }
    }
    String text = new String(bytes, from, end - from, StandardCharsets.ISO_8859_1);
    double value = NumberInput.parseDouble(text.replace(',', '.'), true);
    scanned = Double.isFinite(value) ? value : Double.NaN;
    return end;
  }
}
