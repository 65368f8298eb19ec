package tripwave.analysis.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.Length;
import tripwave.analysis.internal.text.Units;
import tripwave.model.SettingException;

/** Checks that the analyses share. Each throws {@link SettingException}. */
public final class Settings {
  private Settings() {}

  /** Throws, with the reason, if a setting was given. */
  public static void refuse(String setting, @Nullable Object value, String reason) {
    if (value != null && !(value instanceof List<?> list && list.isEmpty())) {
      throw new SettingException("`" + setting + "` " + reason);
    }
  }

  /** Throws if a setting was given outside its range. */
  public static void requireWithin(String setting, @Nullable Integer value, int least, int most) {
    if (value != null && (value < least || value > most)) {
      refuse(setting, value, "must be from " + least + " to " + most + ", got " + value);
    }
  }

  /** Throws if a setting was given and is not a finite number above 0. */
  public static void requirePositive(String setting, @Nullable Double value) {
    if (value != null && !(value > 0 && Double.isFinite(value))) {
      refuse(setting, value, "must be above 0, got " + Units.exact(value));
    }
  }

  /** Returns a length as samples or rows, which must lie in a range; the rate may be NaN. */
  public static int count(String setting, Length length, double rate, int least, int most) {
    long count = Math.round(exactCount(setting, length, rate));
    if (count < least || count > most) {
      String given = length + (length.isTime() ? ", which makes " + count : "");
      refuse(setting, length, "must be from " + least + " to " + most + ", got " + given);
    }
    return (int) count;
  }

  /** Returns a length as a whole number of samples or rows. */
  public static long count(String setting, Length length, double rate) {
    return Math.round(exactCount(setting, length, rate));
  }

  /** Returns a length as samples or rows, with any fraction. */
  public static double exactCount(String setting, Length length, double rate) {
    if (length.isTime() && !(rate > 0)) {
      refuse(
          setting,
          length,
          length
              + " is a time, but the input's rate is unknown\n"
              + "Give it as a number of samples or rows, or state a capture's `rate`.");
    }
    return length.isTime() ? length.value() * rate : length.value();
  }
}
