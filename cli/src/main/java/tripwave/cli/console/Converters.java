package tripwave.cli.console;

import java.util.function.Function;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;
import tripwave.analysis.internal.text.Units;

/** Teaches picocli the option types that take units. */
final class Converters {
  private Converters() {}

  static void register(CommandLine parser) {
    ITypeConverter<Double> real = plainly(Units::parseNumber);
    ITypeConverter<Long> whole = plainly(Units::parseWhole);
    ITypeConverter<Integer> small = plainly(Converters::parseInt);
    parser.registerConverter(double.class, real).registerConverter(Double.class, real);
    parser.registerConverter(long.class, whole).registerConverter(Long.class, whole);
    parser.registerConverter(int.class, small).registerConverter(Integer.class, small);
    parser.registerConverter(Extent.class, plainly(Extent::parse));
    parser.registerConverter(FrequencyRange.class, plainly(FrequencyRange::parse));
  }

  private static int parseInt(String text) {
    long value = Units.parseWhole(text);
    if (value != (int) value) {
      throw new IllegalArgumentException("'" + text + "' is too large");
    }
    return (int) value;
  }

  /** picocli would put the class name of any other exception into its message. */
  private static <T> ITypeConverter<T> plainly(Function<String, T> parse) {
    return text -> {
      try {
        return parse.apply(text);
      } catch (IllegalArgumentException e) {
        throw new TypeConversionException(e.getMessage());
      }
    };
  }
}
