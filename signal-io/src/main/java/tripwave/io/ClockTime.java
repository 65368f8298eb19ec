package tripwave.io;

import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Prints the clock times of tables and sweep logs, which count seconds from 1970 in no zone. */
public final class ClockTime {
  private static final DateTimeFormatter FULL =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private ClockTime() {}

  /** Returns the likes of {@code 2024-03-01 06:30:00}, with milliseconds if any; "" for NaN. */
  public static String format(double seconds) {
    if (!Double.isFinite(seconds)) {
      return "";
    }
    long millis = Math.round(seconds * 1000);
    int fraction = Math.floorMod(millis, 1000);
    return FULL.format(Instant.ofEpochMilli(millis))
        + (fraction == 0 ? "" : String.format(Locale.ROOT, ".%03d", fraction));
  }
}
