package tripwave.io.internal.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers, truth values and gaps, as people and spreadsheets spell them. */
public final class Numbers {
  private static final Set<String> TRUE = Set.of("true", "yes", "on", "wahr", "vrai", "verdadero");
  private static final Set<String> FALSE = Set.of("false", "no", "off", "falsch", "faux", "falso");

  private static final Pattern MISSING =
      Pattern.compile(
          "(?iu)|[-+]?(nan(\\(\\w*\\))?|inf(inity)?|∞|1[.,]#\\w+)|n[./]?a\\.?|<na>|nat|n/d|null|nil"
              + "|none|missing|\\\\n|[-–—?.*]{1,3}|#(n/a|nv|[\\p{L}/0]+[!?])|#{3,}");

  /** Units with no prefix, so that dropping them changes no value. */
  private static final Pattern UNIT =
      Pattern.compile("(?i)\\p{Sc} ?| ?(\\p{Sc}|%|°[cf]?|db[a-zμ]{0,3}|hz|[vw])$");

  private static final Pattern SIGNED = Pattern.compile("\\((.+)\\)|(.+)-");
  private static final Pattern GROUPED =
      Pattern.compile("[-+]?[1-9]\\d{0,2}([ '’.,])(?:\\d{2,3}\\1){0,8}\\d{3}(?:(?!\\1)[.,]\\d*)?");
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d++[.,]?+\\d*+|[.,]\\d++)([eE][-+]?\\d+)?");
  private static final Pattern INVISIBLE =
      Pattern.compile("\\e\\[[0-9;]*m|[\\p{Cf}\\x00-\\x08\\x0e-\\x1f]");
  private static final int LONGEST = 400;

  private Numbers() {}

  /** Composes accents, and removes colour codes, invisible characters and outer spaces. */
  public static String tidy(String text) {
    if (text.chars().allMatch(c -> c >= ' ' && c < 0x7f)) {
      return text.strip();
    }
    String visible = INVISIBLE.matcher(text).replaceAll("").replaceAll("[\\p{Z}\\s]+", " ");
    return Normalizer.normalize(visible, Normalizer.Form.NFC).strip();
  }

  /** Tells whether {@code text} is a usual way to say that there is no value. */
  public static boolean isMissing(String text) {
    return MISSING.matcher(text).matches();
  }

  /** Tells whether {@code text} is a word for true or false. */
  public static boolean isTruth(String text) {
    String word = text.toLowerCase(Locale.ROOT);
    return TRUE.contains(word) || FALSE.contains(word);
  }

  /** Returns the finite number that {@code text} spells, 1 or 0 for a truth value, or else NaN. */
  public static double parse(String text, DecimalMark mark) {
    if (text.length() > LONGEST) {
      return Double.NaN;
    }
    if (isTruth(text)) {
      return TRUE.contains(text.toLowerCase(Locale.ROOT)) ? 1 : 0;
    }
    String number = bare(text);
    Matcher grouped = GROUPED.matcher(number);
    if (grouped.matches() && groupsThousands(number, grouped.group(1), mark)) {
      number = number.replace(grouped.group(1), "");
    }
    if (!PLAIN.matcher(number).matches()) {
      return Double.NaN;
    }
    double value = Double.parseDouble(number.replace(',', '.'));
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /** Returns {@code text} in ASCII digits, without its unit, and with its sign in front. */
  public static String bare(String text) {
    String ascii =
        Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-').replace('–', '-');
    String number = UNIT.matcher(ascii.startsWith("'") ? ascii.substring(1) : ascii).replaceAll("");
    Matcher signed = SIGNED.matcher(number);
    return signed.matches() ? "-" + signed.group(signed.group(1) == null ? 2 : 1) : number;
  }

  private static boolean groupsThousands(String number, String between, DecimalMark mark) {
    return !DecimalMark.isAmbiguous(number)
        || mark == (between.equals(",") ? DecimalMark.POINT : DecimalMark.COMMA);
  }
}
