package tripwave.analysis.internal.detect;

import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A small plot of one event, whose value or bin number n starts at {@code origin + n * step}.
 *
 * @param series the values of each line or histogram, by name
 */
public record CloseUp(
    String title,
    boolean isHistogram,
    String xLabel,
    double origin,
    double step,
    Map<String, double[]> series) {
  public static CloseUp lines(String title, String xLabel, double origin, double step) {
    return new CloseUp(title, false, xLabel, origin, step, new LinkedHashMap<>());
  }

  public static CloseUp histogram(String title, String xLabel, double origin, double step) {
    return new CloseUp(title, true, xLabel, origin, step, new LinkedHashMap<>());
  }

  /** Adds a series. */
  public CloseUp series(String name, double[] values) {
    series.put(name, values);
    return this;
  }
}
