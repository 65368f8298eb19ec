package tripwave.io.table;

import java.math.BigDecimal;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tripwave.io.ClockTime;
import tripwave.io.internal.text.DecimalMark;
import tripwave.io.internal.text.Numbers;
import tripwave.io.internal.text.OpeningRows.Content;
import tripwave.io.internal.text.OpeningRows.Row;
import tripwave.io.internal.text.TimeParser;
import tripwave.io.table.Column.Role;

/** Turns the column, or the date and time columns, that place a table's rows into one number. */
final class TimeAxis {
  private enum Form {
    DATE_AND_TIME,
    DATE,
    TIME_OF_DAY,
    SPREADSHEET_DAYS,
    UNIX,
    PARTS,
    ELAPSED
  }

  private static final int MOST_ZONES = 10_000;

  private final Column column;
  private final DecimalMark mark;
  private final Form form;
  private final TimeParser clock;

  /** The column with the time of day, where the date has its own; else -1. */
  private final int partner;

  /** Seconds per unit of a numeric column, or NaN. */
  private final double unit;

  private final double step;

  private final List<Integer> parts;

  /** The zone's offset in seconds, from each time at which it changed. */
  private final NavigableMap<Double, Integer> zones = new TreeMap<>();

  private TimeAxis(
      List<Column> times,
      List<Integer> parts,
      List<Row> data,
      DecimalMark mark,
      @Nullable Boolean dayFirst) {
    this.parts = parts;
    this.mark = mark;
    Column date = first(times, data, "(?s)(?!\\d+:).*");
    Column ofDay = first(times, data, "(?s)\\d+:.*");
    column = date != null ? date : ofDay != null ? ofDay : times.get(0);
    List<String> texts = texts(data, column);
    boolean timed = texts.stream().anyMatch(TimeParser::hasTimeOfDay);
    partner = date != null && ofDay != null && !timed ? ofDay.index() : -1;
    double[] numbers = ColumnRoles.numbers(data, column.index(), mark);
    if (date != null) {
      form = timed || partner >= 0 ? Form.DATE_AND_TIME : Form.DATE;
    } else {
      form =
          !parts.isEmpty() && ofDay == null
              ? Form.PARTS
              : ofDay != null ? Form.TIME_OF_DAY : numericForm(column, numbers);
    }
    unit = form == Form.UNIX ? unixUnit(numbers[0]) : unitOf(column);
    clock = TimeParser.of(texts, dayFirst);
    TimeParser trial = TimeParser.of(texts, dayFirst);
    double[] steps =
        ColumnRoles.steps(
            data.stream()
                .mapToDouble(row -> read(n -> row.cell(n).text(), trial))
                .filter(Double::isFinite)
                .toArray());
    double usual = steps.length == 0 ? Double.NaN : steps[steps.length / 2];
    step = usual == 0 ? Arrays.stream(steps).average().orElse(0) : usual;
  }

  static Optional<TimeAxis> find(
      List<Column> columns, List<Row> data, DecimalMark mark, @Nullable Boolean dayFirst) {
    List<Column> times = columns.stream().filter(c -> c.role() == Role.TIME).toList();
    if (times.isEmpty()) {
      // A nameless counter is a time only if its numbers say so.
      times =
          columns.stream()
              .filter(c -> c.role() == Role.COUNTER)
              .filter(
                  c -> numericForm(c, ColumnRoles.numbers(data, c.index(), mark)) != Form.ELAPSED)
              .toList();
    }
    // A column that holds one moment throughout, such as the start of a query, places no row.
    List<Column> moving =
        times.stream()
            .filter(
                c ->
                    texts(data, c).stream().distinct().count() != 1
                        || !TimeParser.hasTimeOfDay(texts(data, c).get(0))
                        || texts(data, c).get(0).matches("(?s)\\d+:.*"))
            .toList();
    List<Integer> parts = DateParts.in(columns.stream().map(Column::name).toList(), data);
    boolean spread = parts.stream().allMatch(n -> columns.get(n).role() == Role.TIME);
    return times.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new TimeAxis(
                moving.isEmpty() ? times : moving,
                spread ? parts : List.of(),
                data,
                mark,
                dayFirst));
  }

  Column column() {
    return column;
  }

  boolean isClock() {
    return form != Form.ELAPSED;
  }

  /** Tells whether {@code other} spells out a date or time, and so holds no plain number. */
  boolean isWritten(Column other) {
    boolean spelled = form == Form.DATE_AND_TIME || form == Form.DATE || form == Form.TIME_OF_DAY;
    return spelled && (other.equals(column) || other.index() == partner);
  }

  OptionalDouble stepSeconds() {
    double seconds = Math.abs(isClock() ? step : step * unit);
    return seconds > 0 ? OptionalDouble.of(seconds) : OptionalDouble.empty();
  }

  Optional<String> warning() {
    return clock.warning();
  }

  boolean runsBackwards() {
    return step < 0;
  }

  /** Tells whether its times have dates, so that they cannot come round again. */
  boolean isDated() {
    return isClock() && form != Form.TIME_OF_DAY;
  }

  double read(IntFunction<String> cell) {
    double time = read(cell, clock);
    int zone = clock.zoneSeconds();
    if (Double.isFinite(time) && zone != zoneAt(time) && zones.size() < MOST_ZONES) {
      zones.put(time, zone);
    }
    return time;
  }

  private int zoneAt(double time) {
    Map.Entry<Double, Integer> since = zones.floorEntry(time);
    return since != null ? since.getValue() : zones.isEmpty() ? 0 : zones.firstEntry().getValue();
  }

  private double read(IntFunction<String> cell, TimeParser reader) {
    String text = cell.apply(column.index());
    return switch (form) {
      case DATE_AND_TIME, DATE, TIME_OF_DAY ->
          reader.seconds(partner < 0 ? text : text + " " + cell.apply(partner));
      case SPREADSHEET_DAYS -> TimeParser.ofSerial(Numbers.parse(text, mark));
      case PARTS -> DateParts.read(parts, cell);
      case UNIX -> Numbers.parse(text, mark) * unit;
      case ELAPSED -> Numbers.parse(text, mark);
    };
  }

  String label(double time) {
    if (!Double.isFinite(time)) {
      return "";
    }
    int zone = zoneAt(time);
    String full =
        ClockTime.format(time + zone) + (zone == 0 ? "" : ZoneOffset.ofTotalSeconds(zone).getId());
    boolean daily = Math.abs(step) >= TimeParser.DAY && full.endsWith(" 00:00:00");
    return switch (form) {
      case DATE_AND_TIME, UNIX -> full;
      case DATE -> full.substring(0, full.indexOf(' '));
      case SPREADSHEET_DAYS, PARTS -> daily ? full.substring(0, full.indexOf(' ')) : full;
      case TIME_OF_DAY -> full.substring(full.indexOf(' ') + 1);
      case ELAPSED -> BigDecimal.valueOf(time).stripTrailingZeros().toPlainString();
    };
  }

  private static List<String> texts(List<Row> data, Column column) {
    return data.stream()
        .map(row -> row.cell(column.index()))
        .filter(cell -> cell.type() == Content.TIME)
        .map(cell -> cell.text())
        .toList();
  }

  private static @Nullable Column first(List<Column> times, List<Row> data, String spelling) {
    return times.stream()
        .filter(c -> texts(data, c).stream().limit(1).anyMatch(text -> text.matches(spelling)))
        .findFirst()
        .orElse(null);
  }

  private static Form numericForm(Column column, double[] numbers) {
    if (numbers.length == 0) {
      return Form.ELAPSED;
    }
    if (!Double.isNaN(unixUnit(numbers[0]))) {
      return Form.UNIX;
    }
    // Seconds in this range would be written to a few decimals; days need many.
    boolean days =
        column.name().matches("(?is).*(date|datum|day).*")
            || Arrays.stream(numbers).anyMatch(n -> BigDecimal.valueOf(n).scale() > 6);
    return days && numbers[0] > 20_000 && numbers[0] < 73_000
        ? Form.SPREADSHEET_DAYS
        : Form.ELAPSED;
  }

  /** Returns the unit that puts {@code stamp} between 2001 and 2096, or NaN. */
  private static double unixUnit(double stamp) {
    return Arrays.stream(new double[] {1, 1e-3, 1e-6, 1e-9})
        .filter(unit -> stamp * unit >= 1e9 && stamp * unit < 4e9)
        .findFirst()
        .orElse(Double.NaN);
  }

  private static double unitOf(Column column) {
    for (String word : column.name().toLowerCase(Locale.ROOT).split("[^\\p{L}]+", -1)) {
      double unit =
          switch (word) {
            case "ns" -> 1e-9;
            case "us", "µs", "μs" -> 1e-6;
            case "ms", "millis", "milliseconds" -> 1e-3;
            case "s", "sec", "secs", "seconds" -> 1;
            case "min", "minutes" -> 60;
            case "h", "hour", "hours" -> 3600;
            default -> Double.NaN;
          };
      if (!Double.isNaN(unit)) {
        return unit;
      }
    }
    return Double.NaN;
  }
}
