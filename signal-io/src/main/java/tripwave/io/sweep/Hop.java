package tripwave.io.sweep;

import java.util.List;
import tripwave.io.internal.text.Cells;
import tripwave.io.internal.text.DecimalMark;
import tripwave.io.internal.text.MissingMarkers;
import tripwave.io.internal.text.Numbers;
import tripwave.io.internal.text.TimeParser;

/** One row of a sweep log: {@code date, time, low, high, bin width, samples, dB, dB, ...}. */
final class Hop {
  private static final int NUMBERS_BEFORE_LEVELS = 4;

  long line;
  String date = "";
  String time = "";
  double low;
  double high;
  double width;
  double[] levels = new double[0];

  /** The number of levels, with and without the empty cells at the end. */
  int cells;

  int count;

  /** The first cell that is neither a number nor a marker of none, or -1. */
  int unreadable;

  /** Returns the column of the low frequency: 2, or 1 where date and time share a cell. */
  private static int firstNumber(Cells row, String date) {
    return TimeParser.hasTimeOfDay(date) && !Double.isNaN(row.plain(1)) ? 1 : 2;
  }

  /** Takes the row's values, and returns false if it is not a hop. */
  boolean read(Cells row, long lineNumber, MissingMarkers markers) {
    line = lineNumber;
    date = row.text(0);
    int at = firstNumber(row, date);
    time = at == 1 ? "" : row.text(1);
    low = row.number(at);
    high = row.number(at + 1);
    width = row.number(at + 2);
    int first = at + NUMBERS_BEFORE_LEVELS;
    cells = row.count() - first;
    count = Math.max(0, row.filledCount() - first);
    if (!(high >= low && width > 0 && cells > 0)) {
      return false;
    }
    if (levels.length < cells) {
      levels = new double[cells];
    }
    unreadable = -1;
    for (int n = 0; n < cells; n++) {
      double level = row.number(first + n);
      if (Double.isNaN(level) && unreadable < 0 && !markers.isMissing(row.text(first + n))) {
        unreadable = first + n;
      }
      levels[n] = markers.filter(level);
    }
    return true;
  }

  /** Returns the time in seconds since 1970, also from a spreadsheet's day numbers, or NaN. */
  double seconds(TimeParser clock) {
    double days = serial(date);
    double fraction = serial(time);
    if (days > 20_000 && days < 73_000) {
      return fraction < 1
          ? TimeParser.ofSerial(days + fraction)
          : TimeParser.ofSerial(days) + TimeParser.of(List.of(), true).seconds(time);
    }
    return TimeParser.lacksHour(time)
        ? clock.secondsWithoutHour(date, time)
        : clock.seconds((date + " " + time).strip());
  }

  /** Tells whether the number of levels suits the stated range and bin width. */
  boolean isPlausible() {
    double bins = (high - low) / width;
    return high >= 1000 && count >= bins / 2 && count <= 2 * bins + 2;
  }

  /** Tells whether the last level only repeats the one before, as rtl_power's does. */
  boolean repeatsLast() {
    return count >= 2 && Double.compare(levels[count - 1], levels[count - 2]) == 0;
  }

  boolean hasStampOf(Hop other) {
    return time.equals(other.time) && date.equals(other.date);
  }

  private static double serial(String text) {
    return Numbers.parse(text, DecimalMark.EITHER);
  }
}
