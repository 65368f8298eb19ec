package tripwave.analysis.internal.input;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * How rows lie in time.
 *
 * @param unit what positions in the input count: "sample", "sweep", "row" or "step"
 * @param span how many of those make a row
 * @param seconds the time between rows, or NaN
 * @param isClock whether a row's time counts seconds from 1970
 * @param labels writes a row's time; null if rows have none
 */
public record Timing(
    String unit,
    int span,
    double seconds,
    boolean isClock,
    @Nullable DoubleFunction<String> labels) {
  /** Returns rows a second, or NaN. */
  public double rate() {
    return 1 / seconds;
  }

  public boolean isSampled() {
    return unit.equals("sample");
  }

  public boolean hasTimes() {
    return labels != null;
  }

  /** Writes a row's time, or returns null if it has none. */
  public @Nullable String label(double time) {
    return labels == null || Double.isNaN(time) ? null : labels.apply(time);
  }
}
