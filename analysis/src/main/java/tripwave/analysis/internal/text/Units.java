package tripwave.analysis.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tripwave.model.SettingException;

/** Reads and writes numbers with units, the same in every locale. */
public final class Units {
  /** A decimal number (group 1) and whatever follows it (group 2). */
  public static final Pattern QUANTITY =
      Pattern.compile("\\s*([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,3})?)\\s*(\\S*)\\s*");

  private static final Pattern SUFFIX = Pattern.compile("([kmg]?)(?:hz|sps|s/s)?");
  private static final String[] PREFIXES = {"", "k", "M", "G", "T"};

  private Units() {}

  /** Reads {@code 1920000}, {@code 1.92e6}, {@code 1.92M} or {@code 1.92MHz}; m is mega too. */
  public static double parseNumber(String text) {
    double value = parseDecimal(text).doubleValue();
    if (Double.isInfinite(value)) {
      throw new SettingException("'" + text + "' is too large");
    }
    return value;
  }

  /** As {@link #parseNumber}, for a whole number. */
  public static long parseWhole(String text) {
    BigDecimal value = parseDecimal(text);
    if (value.stripTrailingZeros().scale() > 0) {
      throw new SettingException("'" + text + "' is not a whole number");
    }
    if (value.toBigInteger().bitLength() > 63) {
      throw new SettingException("'" + text + "' is too large");
    }
    return value.longValue();
  }

  /** Reads a size such as {@code 500M}, {@code 2GB} or {@code 1.5 GiB}. */
  public static long parseBytes(String text) {
    Matcher size = Pattern.compile("(?i)(.*?[\\d.])\\s*(?:([kmgt])(i?))?b?\\s*").matcher(text);
    if (!size.matches()) {
      throw new SettingException("'" + text + "' is not a size such as 500M or 2GB");
    }
    int power =
        size.group(2) == null ? 0 : 1 + "kmgt".indexOf(size.group(2).toLowerCase(Locale.ROOT));
    return Math.round(
        parseNumber(size.group(1))
            * Math.pow("i".equalsIgnoreCase(size.group(3)) ? 1024 : 1000, power));
  }

  private static BigDecimal parseDecimal(String text) {
    Matcher quantity = QUANTITY.matcher(text.replace("_", ""));
    if (quantity.matches()) {
      Matcher suffix = SUFFIX.matcher(quantity.group(2).toLowerCase(Locale.ROOT));
      if (suffix.matches()) {
        int power = suffix.group(1).isEmpty() ? 0 : 3 + 3 * "kmg".indexOf(suffix.group(1));
        return new BigDecimal(quantity.group(1)).scaleByPowerOfTen(power);
      }
    }
    throw new SettingException("'" + text + "' is not a number such as 0.5, 2e6 or 1.92M");
  }

  /** Up to {@code digits} significant digits, with no trailing zeros; "-" if not finite. */
  public static String number(double value, int digits) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(value);
    return size != 0 && (size < 1e-5 || size >= 1e12)
        ? rounded.toString().replace("E+", "e").replace('E', 'e')
        : rounded.toPlainString();
  }

  /** Four significant digits, but every digit before the point. */
  public static String number(double value) {
    double size = Math.abs(value);
    return size >= 1e4 && size < 1e12 ? Long.toString(Math.round(value)) : number(value, 4);
  }

  /** The value with all its digits, so that it reads back the same: for repeat commands. */
  public static String exact(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "-";
  }

  /** Such as {@code 1.92 MHz}, to seven digits. */
  public static String hertz(double hertz) {
    return prefixed(hertz, 7, "Hz");
  }

  /** Such as {@code 41.3 MS/s} for the unit {@code S/s}. */
  public static String prefixed(double value, int digits, String unit) {
    if (!Double.isFinite(value)) {
      return "-";
    }
    double scaled = new BigDecimal(value, new MathContext(digits)).doubleValue();
    int step = 0;
    while (Math.abs(scaled) >= 1000 && step < PREFIXES.length - 1) {
      scaled /= 1000;
      step++;
    }
    return (number(scaled, digits) + " " + PREFIXES[step] + unit).strip();
  }

  /** Such as {@code 20 ms}, {@code 1.5 s} or {@code 2.5 h}. */
  public static String seconds(double seconds) {
    double size = Math.abs(seconds);
    if (!Double.isFinite(size)) {
      return "-";
    } else if (size >= 2 * 86_400) {
      return number(seconds / 86_400) + " d";
    } else if (size >= 3600) {
      return number(seconds / 3600) + " h";
    } else if (size >= 120) {
      return number(seconds / 60) + " min";
    } else if (size >= 1 || size == 0) {
      return number(seconds) + " s";
    }
    return size >= 1e-3 ? number(seconds * 1e3) + " ms" : number(seconds * 1e6) + " us";
  }

  /** Such as {@code 1 event} or {@code 12,000 events}, for a noun whose plural adds an s. */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Such as "38,400 samples (20 ms)", without the time if the rate is NaN. */
  public static String samples(long samples, double rate) {
    return count(samples, "sample") + (rate > 0 ? " (" + seconds(samples / rate) + ")" : "");
  }

  /** Such as {@code 1.92 MS/s}, to seven digits. */
  public static String rate(double samplesPerSecond) {
    return prefixed(samplesPerSecond, 7, "S/s");
  }

  /** A fixed number of decimal places. */
  public static String places(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  /** A choice as users type it. */
  public static String name(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT);
  }

  /** Any value as a table shows it; null is empty. */
  public static String cell(@Nullable Object value) {
    return value instanceof Double real ? number(real) : value == null ? "" : value.toString();
  }
}
