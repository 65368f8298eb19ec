package tripwave.analysis;

import java.util.Map;

/** Named values, under the keys that the command prints as JSON. {@code toString} is that JSON. */
public interface Fields {
  /** Returns the values in order: numbers, booleans, text, and lists and maps of those. */
  Map<String, Object> values();

  /** Returns a number, or NaN if the key is absent or holds something else. */
  default double number(String key) {
    return values().get(key) instanceof Number number ? number.doubleValue() : Double.NaN;
  }

  /** Returns a whole number, and throws if there is none under the key. */
  default long whole(String key) {
    if (values().get(key) instanceof Number number) {
      return number.longValue();
    }
    throw new IllegalArgumentException("there is no number '" + key + "' in " + this);
  }

  /** Returns a value as text, or "" if the key is absent. */
  default String text(String key) {
    return values().getOrDefault(key, "").toString();
  }
}
