package tripwave.cli.detect;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import tripwave.analysis.internal.text.Units;

/** How positions, events and patterns read, in the terminal and in the report alike. */
public final class Wording {
  private final double rate;
  private final List<String> columns;

  Wording(double rate, List<String> columns) {
    this.rate = rate;
    this.columns = columns;
  }

  /** Returns such as "38,400 samples (20 ms)", without the time if the rate is NaN. */
  public static String length(long samples, double rate) {
    return Units.count(samples, "sample")
        + (rate > 0 ? " (" + Units.seconds(samples / rate) + ")" : "");
  }

  List<String> eventTitles() {
    List<String> titles = new ArrayList<>(List.of("start", "end"));
    if (rate > 0) {
      titles.addAll(List.of("time", "length"));
    }
    titles.add("score");
    titles.addAll(columns);
    return titles;
  }

  List<Object> eventCells(Finding event) {
    List<Object> cells = new ArrayList<>(List.of(event.start(), event.end()));
    if (rate > 0) {
      cells.add(String.format(Locale.ROOT, "%.6f s", event.start() / rate));
      cells.add(Units.seconds((event.end() - event.start()) / rate));
    }
    cells.add(Units.number(event.score(), 3));
    for (String column : columns) {
      Object value = event.details().getOrDefault(column, "");
      cells.add(column.endsWith("_hz") && value instanceof Double hz ? Units.hertz(hz) : value);
    }
    return cells;
  }

  String pattern(Recurrence pattern) {
    return Units.count(pattern.count(), "event")
        + ", one every "
        + length(Math.round(pattern.spacing()), rate)
        + ", from "
        + pattern.start()
        + " to "
        + pattern.end()
        + ", scores to "
        + Units.number(pattern.strongest().score(), 3);
  }

  String alarm(long start) {
    return "alarm at sample "
        + start
        + (rate > 0 ? String.format(Locale.ROOT, " (%.6f s)", start / rate) : "");
  }
}
