package tripwave.cli.console;

import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import tripwave.analysis.Length;
import tripwave.analysis.internal.text.Units;
import tripwave.model.SettingException;
import tripwave.model.occupancy.Band;

/** Teaches picocli the option types that take units. */
public final class Converters {
  private Converters() {}

  static void register(CommandLine parser) {
    ITypeConverter<Double> real = plainly(Units::parseNumber);
    ITypeConverter<Long> whole = plainly(Units::parseWhole);
    ITypeConverter<Integer> small = plainly(Converters::parseInt);
    parser.registerConverter(double.class, real).registerConverter(Double.class, real);
    parser.registerConverter(long.class, whole).registerConverter(Long.class, whole);
    parser.registerConverter(int.class, small).registerConverter(Integer.class, small);
    parser.registerConverter(Length.class, plainly(Length::parse));
    parser.registerConverter(Band.class, plainly(Converters::parseBand));
  }

  /** Parses the value of a flag that may also be a word, and names the flag if it cannot. */
  public static <T> T parsed(String flag, String text, Function<String, T> parser) {
    try {
      return parser.apply(text);
    } catch (SettingException e) {
      throw new SettingException(flag + ": " + e.getMessage());
    }
  }

  private static Band parseBand(String text) {
    String[] ends = text.split(":", -1);
    if (ends.length != 2) {
      throw new SettingException("'" + text + "' is not a range such as 88M:108M");
    }
    double low = Units.parseNumber(ends[0]);
    double high = Units.parseNumber(ends[1]);
    if (low >= high) {
      throw new SettingException(
          "a range runs from low to high, got " + Units.hertz(low) + " to " + Units.hertz(high));
    }
    return new Band(low, high);
  }

  private static int parseInt(String text) {
    long value = Units.parseWhole(text);
    if (value != (int) value) {
      throw new SettingException("'" + text + "' is too large");
    }
    return (int) value;
  }

  /** picocli would put the class name of any other exception into its message. */
  private static <T> ITypeConverter<T> plainly(Function<String, T> parse) {
    return text -> {
      try {
        return parse.apply(text);
      } catch (SettingException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }
}
