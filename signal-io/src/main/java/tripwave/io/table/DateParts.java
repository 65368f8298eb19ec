package tripwave.io.table;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import tripwave.io.internal.text.OpeningRows.Row;
import tripwave.io.internal.text.TimeParser;

/**
 * A date that is spread over columns: year and month, and then any of day, hour, minute and second.
 */
final class DateParts {
  private static final List<String> NAMES =
      List.of(
          "year|yyyy|yy|yr|jahr",
          "month|mon|mo|mm|monat",
          "day|dd|dy|tag",
          "hour|hh|hr|stunde",
          "minute|min|mn|mi",
          "second|sec|ss");
  private static final int[] LEAST = {1000, 1, 1, 0, 0, 0};
  private static final int[] MOST = {9999, 12, 31, 24, 59, 60};

  private DateParts() {}

  /** Returns those columns from the year on, or none. */
  static List<Integer> in(List<String> names, List<Row> data) {
    List<Integer> parts = new ArrayList<>();
    for (int part = 0; part < NAMES.size() && parts.size() == part; part++) {
      for (int n = 0; n < names.size() && parts.size() == part; n++) {
        if (names.get(n).matches("(?i)" + NAMES.get(part)) && fits(data, n, part)) {
          parts.add(n);
        }
      }
    }
    return parts.size() < 2 ? List.of() : parts;
  }

  /** Returns the seconds since 1970, or NaN. */
  static double read(List<Integer> parts, IntFunction<String> cell) {
    int[] numbers = LEAST.clone();
    for (int part = 0; part < parts.size(); part++) {
      numbers[part] = number(cell.apply(parts.get(part)));
    }
    try {
      return Arrays.stream(numbers).anyMatch(number -> number < 0)
          ? Double.NaN
          : (double) LocalDate.of(numbers[0], numbers[1], numbers[2]).toEpochDay() * TimeParser.DAY
              + 3600 * numbers[3]
              + 60 * numbers[4]
              + numbers[5];
    } catch (DateTimeException e) {
      return Double.NaN;
    }
  }

  private static boolean fits(List<Row> data, int column, int part) {
    return 10
            * data.stream()
                .mapToInt(row -> number(row.cell(column).text()))
                .filter(number -> number >= LEAST[part] && number <= MOST[part])
                .count()
        >= 9L * data.size();
  }

  private static int number(String text) {
    return text.matches("\\d{1,4}([.,]0*)?") ? Integer.parseInt(text.replaceAll("[.,].*", "")) : -1;
  }
}
