package tripwave.io.internal.text;

import java.util.regex.Pattern;

/** What separates a number's fraction. It settles only the likes of "1,234" and "1.234". */
public enum DecimalMark {
  /** A comma before three digits groups thousands. */
  POINT,
  /** A point before three digits groups thousands. */
  COMMA,
  /** A lone point or comma always starts the fraction. */
  EITHER;

  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

  /** Tells whether {@code number} has two readings. */
  public static boolean isAmbiguous(String number) {
    return AMBIGUOUS.matcher(number).matches();
  }

  /** Returns the mark that {@code number} proves, or {@link #EITHER} if it proves none. */
  public static DecimalMark shownBy(String number) {
    int point = number.lastIndexOf('.');
    int comma = number.lastIndexOf(',');
    if (point == comma || isAmbiguous(number)) {
      return EITHER;
    }
    int last = Math.max(point, comma);
    boolean repeated = number.indexOf(number.charAt(last)) < last;
    return (point > comma) != repeated ? POINT : COMMA;
  }
}
