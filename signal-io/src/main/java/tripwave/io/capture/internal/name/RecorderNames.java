package tripwave.io.capture.internal.name;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The names that recorders give their files. */
final class RecorderNames {
  private static final String YEAR_FIRST = "uuuuMMddHHmmss";

  /** URH writes its decimal mark as an underscore, and a bandwidth after the rate. */
  private static final Convention URH =
      new Convention(
          "(?:^|-)(?:(?<time>\\d{8}_\\d{6})-)?"
              + "(?<hz>\\d{1,4}(?:[_.,]\\d{1,3})?[kmg]?)hz-(?<rate>\\d{1,4}(?:[_.,]\\d{1,3})?[kmg]?)sps",
          YEAR_FIRST);

  private static final Convention SATDUMP =
      new Convention(
          "(?:(?<time>\\d{4}-\\d\\d-\\d\\d_\\d\\d-\\d\\d-\\d\\d(?:-\\d{1,3})?)_|(?<![\\d.,]))"
              + "(?<rate>\\d{1,12})sps_(?<hz>\\d{1,12})hz",
          YEAR_FIRST, Trait.UTC, Trait.COMPLEX);

  private static final Convention SDR_PLUS_PLUS =
      new Convention(
          "_(?<hz>\\d{1,12})hz_(?<time>\\d\\d-\\d\\d-\\d\\d_\\d\\d-\\d\\d-\\d{4})",
          "HHmmssddMMuuuu");

  private static final Convention SDR_CONSOLE =
      new Convention(
          "(?<time>\\d\\d-[a-z]{3}-\\d{4}[ _]\\d{6}(?:\\.\\d{3})?)[ _](?<hz>\\d{1,6}[.,]\\d{1,6}[kmg])hz",
          "ddMMMuuuuHHmmss");

  private static final Convention OSMOCOM =
      new Convention(
          "-f(?<hz>\\d\\.\\d{1,12}e[-+]\\d\\d)-s(?<rate>\\d\\.\\d{1,12}e[-+]\\d\\d)(?:-t(?<time>\\d{14}))?",
          YEAR_FIRST);

  private static final Convention GQRX =
      new Convention(
          "gqrx_(?<time>\\d{8}_\\d{6})_(?<hz>\\d{1,12})(?:_(?<rate>\\d{1,12})_fc)?(?![a-z0-9])",
          YEAR_FIRST, Trait.UTC);

  private static final Convention KIWISDR =
      new Convention("(?<time>\\d{8}t\\d{6})z_(?<hz>\\d{1,12})_", YEAR_FIRST, Trait.UTC);

  private static final List<Convention> ALL =
      List.of(URH, SATDUMP, SDR_PLUS_PLUS, SDR_CONSOLE, OSMOCOM, GQRX, KIWISDR);

  private enum Trait {
    UTC,
    COMPLEX
  }

  /** A pattern with the groups {@code time}, {@code hz} and, if the name has one, {@code rate}. */
  private record Convention(Pattern pattern, String timeLayout, List<Trait> traits) {
    Convention(String regex, String timeLayout, Trait... traits) {
      this(Pattern.compile(regex, Pattern.CASE_INSENSITIVE), timeLayout, List.of(traits));
    }

    Optional<NameHints> read(String name, NameHints otherwise) {
      Matcher found = pattern.matcher(name);
      if (!found.find()) {
        return Optional.empty();
      }
      String rate = pattern.pattern().contains("<rate>") ? found.group("rate") : null;
      String time = found.group("time");
      return Optional.of(
          new NameHints(
              rate == null ? otherwise.rates() : number(rate),
              number(found.group("hz")),
              time == null ? otherwise.time() : NameHints.time(time, timeLayout),
              time == null ? otherwise.utc() : traits.contains(Trait.UTC),
              traits.contains(Trait.COMPLEX)));
    }

    private static List<BigDecimal> number(String text) {
      String digits = text.replaceFirst("(?i)[kmg]$", "");
      return List.of(NameHints.scaled(digits, text.substring(digits.length())));
    }
  }

  private RecorderNames() {}

  /** Reads a name by the first convention that fits, and by its units for what that leaves out. */
  static NameHints read(String name) {
    NameHints byUnits = UnitsInName.read(name);
    return ALL.stream()
        .flatMap(each -> each.read(name, byUnits).stream())
        .findFirst()
        .orElse(byUnits);
  }
}
