package tripwave.analysis.internal.input;

import java.util.List;

/** An input of any kind, as rows with one value for each of some series. */
public interface Rows {
  /** A longer run of missed rows counts as this many: a clock that is set late can leap decades. */
  int LONGEST_GAP = 10_000;

  /** Returns what to call the input. */
  String name();

  /** Returns the series, by their place in a row. */
  List<Channel> channels();

  Timing timing();

  /** Reads a row, with NaN for a missing value. Returns false at the end. */
  boolean next(double[] values);

  /** Returns the latest row's time, or NaN. */
  double time();

  /** Returns how many rows were never recorded just before the latest. */
  default long missedBefore() {
    return 0;
  }

  /** Tells whether the latest row is of a sweep that was cut short. */
  default boolean isPartial() {
    return false;
  }

  /** Returns the number of rows, or -1 if it takes reading them to tell. */
  default long length() {
    return -1;
  }

  /** Returns where in the input a row that has been read lies, or the one after the last. */
  default long position(long row) {
    return row;
  }

  /** Returns the row that {@link #position} puts at a place. */
  default long rowAt(long position) {
    return position;
  }

  /** Returns the names of the series. */
  default List<String> names() {
    return channels().stream().map(Channel::name).toList();
  }
}
