package tripwave.io.internal.text;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tripwave.io.internal.Phrases;

/**
 * Reads dates and times of day as seconds since 1970. A time without a zone is read as UTC, so it
 * prints again as it was written. A time without a date falls on the first days of 1970.
 */
public final class TimeParser {
  /** Seconds in a day. */
  public static final double DAY = 86_400;

  private static final double HOUR = 3600;
  private static final double SPREADSHEET_DAYS_TO_1970 = 25_569;
  private static final int LONGEST = 48;
  private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec ";
  private static final Pattern TIME =
      Pattern.compile(
          "(?:^|,? +|t|_)(\\d{1,2}):(\\d\\d)(?::(\\d\\d(?:[.,]\\d+)?))? ?(?:([ap])\\.?m\\.?)?"
              + " ?(?:z|utc|gmt)?([-+]\\d\\d(?::?\\d\\d)?)?$");
  private static final Pattern HOURLESS = Pattern.compile("([0-5]?\\d):([0-5]\\d[.,]\\d+)");
  private static final Pattern YEAR_FIRST =
      Pattern.compile("(\\d{4})(?:([-/.])(\\d{1,2})\\2(\\d{1,2})|[-/](\\d\\d))");
  private static final Pattern YEAR_LAST =
      Pattern.compile("(\\d{1,2})([-/.])(\\d{1,2})\\2(\\d{4}|\\d\\d)");
  private static final Pattern NAMED =
      Pattern.compile(
          "(?:[a-z]{3,9},? )??(?:(\\d{1,2})\\.?[- ])?([a-z]{3})[a-z]{0,6}\\.?[- ]"
              + "(?:(\\d{1,2}),? )?(\\d{4}|\\d\\d)");

  private final boolean dayFirst;
  private final @Nullable String guessedFrom;
  private double previous = Double.NaN;
  private int zone;

  private TimeParser(boolean dayFirst, @Nullable String guessedFrom) {
    this.dayFirst = dayFirst;
    this.guessedFrom = guessedFrom;
  }

  /** Returns a clock that takes the order of day and month from the user, or from the examples. */
  public static TimeParser of(List<String> examples, @Nullable Boolean dayFirst) {
    if (dayFirst != null) {
      return new TimeParser(dayFirst, null);
    }
    String open = null;
    boolean padded = true;
    for (String example : examples) {
      Matcher date = YEAR_LAST.matcher(example);
      if (date.lookingAt()) {
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(3));
        if (first > 12 || second > 12 || date.group(2).equals(".")) {
          return new TimeParser(second <= 12, null);
        }
        open = open == null && first != second ? date.group() : open;
        padded &= date.group(1).length() == 2 && date.group(3).length() == 2;
      }
    }
    // Spreadsheets pad with zeros where the day comes first, and not in the United States.
    return new TimeParser(padded, open);
  }

  /** Tells whether {@code text} is a date, a time of day or both. */
  public static boolean isTime(String text) {
    return !Double.isNaN(new TimeParser(true, null).seconds(text));
  }

  /** Tells whether {@code text} has a time of day in it. */
  public static boolean hasTimeOfDay(String text) {
    return text.indexOf(':') > 0;
  }

  /** Converts a spreadsheet's count of days, to the millisecond. */
  public static double ofSerial(double days) {
    return Math.rint((days - SPREADSHEET_DAYS_TO_1970) * DAY * 1000) / 1000;
  }

  /** Says so if the order of day and month is a guess. */
  public Optional<String> warning() {
    return Optional.ofNullable(guessedFrom)
        .map(
            date ->
                "the date "
                    + Phrases.quote(date)
                    + " is ambiguous, and is read with the "
                    + (dayFirst ? "day first; `dayFirst` false" : "month first; `dayFirst` true")
                    + " reads it the other way");
  }

  /** Reads the next time of a series, or returns NaN. */
  public double seconds(String text) {
    if (text.length() > LONGEST || text.length() < 4) {
      return Double.NaN;
    }
    String lower = Normalizer.normalize(text, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    Matcher time = TIME.matcher(lower);
    boolean timed = time.find();
    String date = timed ? lower.substring(0, time.start()) : lower;
    double ofDay = timed ? timeOfDay(time) : 0;
    double seconds = date.isEmpty() ? nearPrevious(ofDay) : date(date) + ofDay;
    previous = Double.isNaN(seconds) ? previous : seconds;
    return seconds;
  }

  /** Returns how far the zone of the latest time is ahead of UTC. */
  public int zoneSeconds() {
    return zone;
  }

  /** Tells whether {@code text} is mm:ss.0, as Excel saves a time with a fraction of a second. */
  public static boolean lacksHour(String text) {
    return HOURLESS.matcher(text).matches();
  }

  /** Reads a time that {@link #lacksHour}: the first after midnight, the rest near the last. */
  public double secondsWithoutHour(String date, String time) {
    double last = previous;
    double seconds = seconds(date + (time.indexOf(':') == 1 ? " 0:0" : " 0:") + time);
    if (!Double.isNaN(seconds + last)) {
      seconds += HOUR * Math.rint((last - seconds) / HOUR);
      previous = seconds;
    }
    return seconds;
  }

  /** A time of day that jumps back by more than half a day has passed midnight. */
  private double nearPrevious(double ofDay) {
    return previous - ofDay > DAY / 2 ? ofDay + DAY * Math.rint((previous - ofDay) / DAY) : ofDay;
  }

  private double timeOfDay(Matcher time) {
    int hour = Integer.parseInt(time.group(1));
    int minute = Integer.parseInt(time.group(2));
    double second = time.group(3) == null ? 0 : Double.parseDouble(time.group(3).replace(',', '.'));
    if (time.group(4) != null) {
      hour = hour % 12 + (time.group(4).equals("p") ? 12 : 0);
    }
    try {
      zone = time.group(5) == null ? 0 : ZoneOffset.of(time.group(5)).getTotalSeconds();
      return minute < 60 && second < 61 ? 3600 * hour + 60 * minute + second - zone : Double.NaN;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private double date(String text) {
    Matcher date = YEAR_FIRST.matcher(text);
    if (date.matches()) {
      return date.group(5) == null
          ? day(date.group(1), Integer.parseInt(date.group(3)), Integer.parseInt(date.group(4)))
          : day(date.group(1), Integer.parseInt(date.group(5)), 1);
    }
    date = YEAR_LAST.matcher(text);
    if (date.matches()) {
      return yearLast(date);
    }
    date = NAMED.matcher(text);
    if (date.matches() && MONTHS.contains(date.group(2) + " ")) {
      String day = date.group(date.group(1) == null ? 3 : 1);
      int month = MONTHS.indexOf(date.group(2) + " ") / 4 + 1;
      return day(date.group(4), month, day == null ? 1 : Integer.parseInt(day));
    }
    return Double.NaN;
  }

  private double yearLast(Matcher date) {
    int day = Integer.parseInt(date.group(dayFirst ? 1 : 3));
    int month = Integer.parseInt(date.group(dayFirst ? 3 : 1));
    double seconds = day(date.group(4), month, day);
    return Double.isNaN(seconds) ? swapped(date.group(4), day, month) : seconds;
  }

  private static double swapped(String year, int first, int second) {
    return day(year, first, second);
  }

  private static double day(String year, int month, int day) {
    int number = Integer.parseInt(year);
    int century = year.length() > 2 ? 0 : number < 70 ? 2000 : 1900;
    try {
      return (double) LocalDate.of(century + number, month, day).toEpochDay() * DAY;
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }
}
