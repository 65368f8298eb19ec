package tripwave.io.capture.internal.name;

import java.math.BigDecimal;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads any name by its numbers with units, as rtl_433, SDR#, HDSDR and people write them. */
final class UnitsInName {
  private static final String NUMBER =
      "(?<![a-z0-9.]|\\d,|\\de[-+])(\\d{1,12}(?:[.,]\\d{1,12})?(?:e[-+]?\\d\\d?)?)";
  private static final String END = "(?![a-z0-9])";
  private static final Pattern RATE = pattern(NUMBER + "([kmg]?)sps" + END);
  private static final Pattern BARE_RATE = pattern(NUMBER + "(k)" + END);
  private static final Pattern FREQUENCY = pattern(NUMBER + "([kmg]?)hz" + END);

  /** "40m" is a wavelength. */
  private static final Pattern BARE_FREQUENCY =
      pattern("(?!(?-i:(?:[246]|1[0257]|[23468]0|160)m))" + NUMBER + "(m)" + END);

  /** In "433_92MHz" the underscore may be a decimal mark, or may follow a serial number. */
  private static final Pattern WHOLE_PART = pattern("(?<![a-z0-9.,])(?<!\\d[-_])([1-9]\\d{0,2})_$");

  private static final Pattern UTC = pattern("(\\d{8}[t_]\\d{6})z");

  private UnitsInName() {}

  static NameHints read(String name) {
    Matcher time = UTC.matcher(name);
    return new NameHints(
        readings(name, RATE, BARE_RATE),
        readings(name, FREQUENCY, BARE_FREQUENCY),
        time.find() ? NameHints.time(time.group(1), "uuuuMMddHHmmss") : null,
        true,
        false);
  }

  /** Returns every value that the name may mean. A unit outranks a prefix that stands alone. */
  private static List<BigDecimal> readings(String name, Pattern withUnit, Pattern bare) {
    Set<BigDecimal> readings = new TreeSet<>();
    for (Matcher found = withUnit.matcher(name); found.find(); ) {
      readings.add(NameHints.scaled(found.group(1), found.group(2)));
      Matcher whole = WHOLE_PART.matcher(name.substring(0, found.start()));
      if (found.group().matches("(?i)\\d{1,3}[mg].*") && whole.find()) {
        readings.add(NameHints.scaled(whole.group(1) + "." + found.group(1), found.group(2)));
      }
    }
    if (readings.isEmpty()) {
      bare.matcher(name)
          .results()
          .forEach(m -> readings.add(NameHints.scaled(m.group(1), m.group(2))));
    }
    return List.copyOf(readings);
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
