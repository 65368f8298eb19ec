package tripwave.io.internal.text;

import java.util.List;

/** The user's own markers of a missing value. A number matches in any spelling. */
public final class MissingMarkers {
  private final List<String> words;
  private final double[] numbers;

  /** Takes the markers as they were typed. */
  public MissingMarkers(List<String> markers) {
    words = markers.stream().map(String::strip).toList();
    numbers =
        words.stream()
            .mapToDouble(word -> Numbers.parse(word, DecimalMark.EITHER))
            .filter(Double::isFinite)
            .toArray();
  }

  /** Returns NaN for a marker, and any other number as it is. */
  public double filter(double value) {
    for (double marker : numbers) {
      if (value == marker) {
        return Double.NaN;
      }
    }
    return value;
  }

  /** Tells whether {@code text} is one of these markers, or one that everybody uses. */
  public boolean isMissing(String text) {
    return Numbers.isMissing(text) || words.stream().anyMatch(text::equalsIgnoreCase);
  }
}
