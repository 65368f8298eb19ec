package tripwave.cli.predict;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.FrequencyRange;
import tripwave.cli.report.Axis;

/** An input, as a level for each sub-band at each time step. */
interface Source extends AutoCloseable {
  /**
   * One sub-band.
   *
   * @param name what it is called
   * @param range its frequencies, if they are known
   */
  record Band(String name, @Nullable FrequencyRange range) {
    static Band between(double low, double high) {
      return new Band(Units.hertz(low) + " to " + Units.hertz(high), new FrequencyRange(low, high));
    }
  }

  /**
   * How the input's time is cut up.
   *
   * @param unit what positions count: sample, sweep, row or step
   * @param step how many of those make a step
   * @param seconds the length of a step, or NaN
   */
  record Timing(String unit, int step, double seconds) {}

  /** Returns the name to show. */
  String name();

  /** Returns the sub-bands, by their place in a row. */
  List<Band> bands();

  Timing timing();

  /** Returns whether rows hold just 0 for idle and 1 for busy, and not levels. */
  default boolean isBinary() {
    return false;
  }

  /** Returns the number of steps, or -1 if it takes reading them to tell. */
  default long length() {
    return -1;
  }

  /** Gives {@code rows} every step, in an array that may be reused. NaN is a missing level. */
  void read(Consumer<double[]> rows);

  /** Returns the axis for a report, once all is read. */
  Axis axis();

  /** Returns what the user should know. Reading can add more. */
  default List<String> warnings() {
    return List.of();
  }

  @Override
  default void close() {}
}
