package tripwave.cli.fuse;

import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import tripwave.analysis.internal.text.JsonLine;

/** Input of any kind, as rows with one reading of each sensor. */
interface SensorRows extends AutoCloseable {
  /**
   * How rows lie in time.
   *
   * @param rate rows a second, or NaN
   * @param isClock whether {@link #time} counts seconds from 1970
   * @param label writes a value of {@link #time}, or "" for NaN
   */
  record Timing(double rate, boolean isClock, DoubleFunction<String> label) {}

  /** Returns what to call the input. */
  String name();

  List<String> sensors();

  Timing timing();

  /** Reads a row, with NaN for a missing reading. Returns false at the end. */
  boolean next(double[] readings);

  /** Returns the latest row's time, or NaN. */
  double time();

  /** Returns the number of rows, or -1 if it takes reading them to tell. */
  default long length() {
    return -1;
  }

  /** Returns how the rows were made from the input. */
  default List<String> notes() {
    return List.of();
  }

  /** Adds what was settled about the input to the run's settings. */
  default void describe(JsonLine settings) {}

  /** Adds to an event where its first row lies in the input. */
  default void locate(long row, JsonLine event) {}

  /** Returns the files that no output may replace. */
  List<Path> files();

  /** Returns what the user should know. Reading can add more. */
  List<String> warnings();

  @Override
  void close();
}
