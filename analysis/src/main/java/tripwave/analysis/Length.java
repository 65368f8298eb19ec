package tripwave.analysis;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import tripwave.analysis.internal.text.Units;
import tripwave.model.SettingException;

/**
 * A length or position: a time ({@code 20ms}) or a count of samples or rows ({@code 38400}, {@code
 * 38.4k}).
 *
 * @param value seconds if {@code isTime}, else the count
 */
public record Length(double value, boolean isTime) {
  /** Checks that the value is finite. */
  public Length {
    if (!Double.isFinite(value)) {
      throw new SettingException("a length must be finite, got " + value);
    }
  }

  /** Returns a number of samples or rows. */
  public static Length count(double count) {
    return new Length(count, false);
  }

  /** Returns a time. */
  public static Length seconds(double seconds) {
    return new Length(seconds, true);
  }

  /** Reads a count, or a time in ns, us, ms, s, min, h or d. It may be negative. */
  public static Length parse(String text) {
    Matcher quantity = Units.QUANTITY.matcher(text.replace("_", ""));
    if (!quantity.matches()) {
      throw unreadable(text);
    }
    if (quantity.group(2).equals("m")) {
      throw new SettingException(
          "'"
              + text
              + "' is ambiguous: write min for minutes, ms for milliseconds or M for million");
    }
    BigDecimal number = new BigDecimal(quantity.group(1));
    return switch (quantity.group(2).toLowerCase(Locale.ROOT)) {
      case "", "row", "rows", "sample", "samples" -> new Length(number.doubleValue(), false);
      case "k", "m", "g" -> new Length(Units.parseNumber(text), false);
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

  private static Length time(BigDecimal number, int secondsEach) {
    return new Length(number.doubleValue() * secondsEach, true);
  }

  private static SettingException unreadable(String text) {
    return new SettingException(
        "'"
            + text
            + "' is neither a count (1024, 38.4k) nor a time (500us, 20ms, 2s, 5min, 1h, 7d)");
  }

  /** A form that {@link #parse} reads back. */
  @Override
  public String toString() {
    return Units.exact(value) + (isTime ? "s" : "");
  }
}
