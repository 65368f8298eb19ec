package tripwave.io.capture.internal.name;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * What a file's name says. A number keeps the digits that were written, which are its precision.
 *
 * @param utc whether {@code time} is known to be UTC
 * @param complex whether the recorder writes I and Q, whatever the extension means to others
 */
record NameHints(
    List<BigDecimal> rates,
    List<BigDecimal> frequencies,
    @Nullable LocalDateTime time,
    boolean utc,
    boolean complex) {
  /** Reads a number, whose decimal mark may be a comma or an underscore, and its k, M or G. */
  static BigDecimal scaled(String number, String prefix) {
    int power = prefix.isEmpty() ? 0 : 3 + 3 * "kmg".indexOf(prefix.toLowerCase(Locale.ROOT));
    return new BigDecimal(number.replaceAll("[,_]", ".")).scaleByPowerOfTen(power);
  }

  /** Reads a time, whatever parts its fields, in a layout of fields alone; null if it is none. */
  static @Nullable LocalDateTime time(String text, String layout) {
    try {
      String fields = text.replaceAll("[-_. ]|(?<=\\d)[Tt](?=\\d)", "");
      // Any digits after the layout's are milliseconds.
      return LocalDateTime.parse(
              fields.substring(0, layout.length()),
              new DateTimeFormatterBuilder()
                  .parseCaseInsensitive()
                  .appendPattern(layout)
                  .toFormatter(Locale.ENGLISH))
          .plus(Duration.ofMillis(Long.parseLong("0" + fields.substring(layout.length()))));
    } catch (DateTimeException e) {
      return null;
    }
  }
}
