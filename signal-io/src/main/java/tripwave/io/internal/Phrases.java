package tripwave.io.internal;

import java.util.Locale;

/** Small pieces of wording for messages. */
public final class Phrases {
  private static final int LONGEST_QUOTE = 40;

  private Phrases() {}

  /** Returns "1 row" or "2,000 rows". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** Quotes a piece of the user's file, shortened and without control characters. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
  }
}
