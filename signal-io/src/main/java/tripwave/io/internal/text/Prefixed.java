package tripwave.io.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers with a prefix or a unit that scales them, such as {@code 1.62 K} and {@code 801 ms}. */
public final class Prefixed {
  private static final Pattern QUANTITY =
      Pattern.compile("([-+−]?[\\d.,]{1,30}) ?(\\p{L}{1,7}(?:/s)?)");
  private static final String UNITS = "(?:s|Hz|V|W|A|B|b|bps|[Bb]/s|bit/s|S/s)";
  private static final Pattern SCALED =
      Pattern.compile("([pnuµμmkKMGT]|[KMGT]i)?" + UNITS + "|([kKMGT])");
  private static final Map<String, Double> WORDS =
      Map.of(
          "Mil", 1e6, "Bil", 1e9, "Tri", 1e12, "sec", 1.0, "min", 60.0, "mins", 60.0, "h", 3600.0,
          "hour", 3600.0, "hours", 3600.0);

  private Prefixed() {}

  /** Returns what the unit of {@code text} multiplies by, or NaN if it is no such number. */
  public static double scale(String text) {
    Matcher quantity = QUANTITY.matcher(text);
    if (!quantity.matches() || Double.isNaN(Numbers.parse(quantity.group(1), DecimalMark.EITHER))) {
      return Double.NaN;
    }
    Matcher unit = SCALED.matcher(quantity.group(2));
    if (!unit.matches()) {
      return WORDS.getOrDefault(quantity.group(2), Double.NaN);
    }
    String prefix = unit.group(2) != null ? unit.group(2) : unit.group(1);
    if (prefix == null) {
      return 1;
    }
    int steps = "pnum kMGT".indexOf(prefix.replaceAll("[µμ]", "u").replace('K', 'k').charAt(0)) - 4;
    return prefix.length() == 2
        ? Math.scalb(1.0, 10 * steps)
        : Double.parseDouble("1e" + 3 * steps);
  }

  /** Returns the number in a unit of the given scale, or NaN. */
  public static double parse(String text, DecimalMark mark, double unitScale) {
    Matcher quantity = QUANTITY.matcher(text);
    double ratio = scale(text) / unitScale;
    double value = quantity.matches() ? Numbers.parse(quantity.group(1), mark) * ratio : Double.NaN;
    // Fifteen digits hide the binary error of the product.
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(15)).doubleValue()
        : Double.NaN;
  }
}
