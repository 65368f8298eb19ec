package tripwave.cli.console;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import tripwave.analysis.internal.text.Units;

/**
 * A length or position as the user typed it: a time ({@code 20ms}) or a count of samples or rows
 * ({@code 38400}, {@code 38.4k}).
 *
 * @param value seconds if {@code isTime}, else the count
 */
public record Extent(double value, boolean isTime) {
  /** Checks that the value is finite. */
  public Extent {
    if (!Double.isFinite(value)) {
      throw new IllegalArgumentException("a length must be finite, got " + value);
    }
  }

  /** Reads a count, or a time in ns, us, ms, s, min, h or d. It may be negative. */
  public static Extent parse(String text) {
    Matcher quantity = Units.QUANTITY.matcher(text.replace("_", ""));
    if (!quantity.matches()) {
      throw unreadable(text);
    }
    if (quantity.group(2).equals("m")) {
      throw new IllegalArgumentException(
          "'"
              + text
              + "' is ambiguous: write min for minutes, ms for milliseconds or M for million");
    }
    BigDecimal number = new BigDecimal(quantity.group(1));
    return switch (quantity.group(2).toLowerCase(Locale.ROOT)) {
      case "", "row", "rows", "sample", "samples" -> new Extent(number.doubleValue(), false);
      case "k", "m", "g" -> new Extent(Units.parseNumber(text), false);
      case "ns" -> time(number.movePointLeft(9), 1);
      case "us", "µs", "μs" -> time(number.movePointLeft(6), 1);
      case "ms" -> time(number.movePointLeft(3), 1);
      case "s", "sec", "second", "seconds" -> time(number, 1);
      case "min", "minute", "minutes" -> time(number, 60);
      case "h", "hr", "hour", "hours" -> time(number, 3600);
      case "d", "day", "days" -> time(number, 86_400);
      default -> throw unreadable(text);
    };
  }

  private static Extent time(BigDecimal number, int secondsEach) {
    return new Extent(number.doubleValue() * secondsEach, true);
  }

  private static IllegalArgumentException unreadable(String text) {
    return new IllegalArgumentException(
        "'"
            + text
            + "' is neither a count (1024, 38.4k) nor a time (500us, 20ms, 2s, 5min, 1h, 7d)");
  }

  /**
   * The count, which may have a fraction.
   *
   * @param rate samples or rows a second; zero or NaN if unknown
   * @param option the flag's name, for the message when a time meets an unknown rate
   */
  public double exactCount(double rate, String option) {
    if (isTime && !(rate > 0)) {
      throw new IllegalArgumentException(
          option
              + " "
              + this
              + " is a time, but the input's rate is unknown\n"
              + "Give it as a number of samples or rows, or state a capture's --rate.");
    }
    return isTime ? value * rate : value;
  }

  /** {@link #exactCount}, rounded. */
  public long count(double rate, String option) {
    return Math.round(exactCount(rate, option));
  }

  /** {@link #count}, refused unless it lies from {@code min} to {@code max}. */
  public int count(double rate, String option, int min, int max) {
    long count = count(rate, option);
    if (count < min || count > max) {
      String given = isTime ? this + ", which makes " + count : toString();
      throw new IllegalArgumentException(
          option + " must be from " + min + " to " + max + ", got " + given);
    }
    return (int) count;
  }

  /** A form that {@link #parse} reads back. */
  @Override
  public String toString() {
    return Units.exact(value) + (isTime ? "s" : "");
  }
}
