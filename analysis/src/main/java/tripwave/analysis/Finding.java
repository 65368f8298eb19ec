package tripwave.analysis;

import java.util.List;

/** One thing that an analysis found: an event, an alarm, a pattern, a forecast and so on. */
public interface Finding extends Fields {
  /** One value as a table for people shows it. */
  interface Cell {
    /** Returns the heading of its column. */
    String title();

    /** Returns the value, rounded and with its unit. */
    String text();

    /** Tells whether it is a figure, which aligns to the right. */
    boolean isFigure();
  }

  /** Returns what it is, such as "event". Each command's page lists its types and their keys. */
  default String type() {
    return text("type");
  }

  /** Returns the first sample or row, from 0. */
  default long start() {
    return whole("start");
  }

  /** Returns the sample or row after the last. */
  default long end() {
    return whole("end");
  }

  /** Returns how strong it is, in the analysis's own unit. */
  default double score() {
    return number("score");
  }

  /** Returns it as a row of a table for people. */
  List<Cell> cells();

  /** Returns it in sentences, or "" if it reads better as {@link #cells}. */
  String description();

  /** Returns the findings within it, such as a pattern's first events or a series' models. */
  List<Finding> parts();
}
