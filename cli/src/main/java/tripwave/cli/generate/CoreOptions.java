package tripwave.cli.generate;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;
import tripwave.cli.console.FlagNames;
import tripwave.rtl.internal.kind.CoreKind;
import tripwave.rtl.internal.kind.CoreKinds;
import tripwave.rtl.internal.kind.Size;

/** A flag for each size of each core. */
public final class CoreOptions {
  /** For the help text. */
  public static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return CoreKinds.names().iterator();
    }
  }

  private record Word(String text, int number) {}

  private final Map<String, OptionSpec> options = new LinkedHashMap<>();

  @Spec
  void declare(CommandSpec command) {
    Map<String, Map<Size, List<String>>> owners = new LinkedHashMap<>();
    for (CoreKind kind : CoreKinds.all()) {
      for (Size size : kind.sizes()) {
        owners
            .computeIfAbsent(size.name(), name -> new LinkedHashMap<>())
            .computeIfAbsent(size, same -> new ArrayList<>())
            .add(kind.name());
      }
    }
    owners.forEach((name, sizes) -> options.put(name, option(name, sizes)));
    options.values().forEach(command::addOption);
  }

  private static OptionSpec option(String name, Map<Size, List<String>> owners) {
    String help =
        owners.entrySet().stream()
            .map(one -> String.join(", ", one.getValue()) + ": " + help(one.getKey()))
            .collect(joining(" "));
    Size size = owners.keySet().iterator().next();
    OptionSpec.Builder option =
        OptionSpec.builder(FlagNames.flag(name))
            .type(size.isOption() ? Boolean.class : Integer.class)
            .paramLabel("N")
            .description(help)
            .order(500);
    if (!size.words().isEmpty()) {
      option.type(Word.class).paramLabel("NAME").converters(typed -> word(size, typed));
    }
    return option.build();
  }

  private static Word word(Size size, String typed) {
    String word = typed.toLowerCase(Locale.ROOT).replace('_', '-');
    if (!size.words().contains(word)) {
      throw new TypeConversionException(
          "'" + typed + "' is not one of " + String.join(", ", size.words()));
    }
    return new Word(word, size.words().indexOf(word));
  }

  private static String help(Size size) {
    if (!size.words().isEmpty()) {
      return size.meaning() + ": " + String.join(", ", size.words()) + ".";
    }
    return size.meaning() + (size.isOption() ? "." : ", " + size.min() + " to " + size.max() + ".");
  }

  /** Returns the sizes that were given, by name. */
  public Map<String, Integer> given() {
    Map<String, Integer> given = new LinkedHashMap<>();
    options.forEach(
        (name, option) -> {
          Object value = option.getValue();
          if (value instanceof Integer number) {
            given.put(name, number);
          } else if (value instanceof Word word) {
            given.put(name, word.number());
          } else if (Boolean.TRUE.equals(value)) {
            given.put(name, 1);
          }
        });
    return given;
  }

  /** Returns the given flags as they would be typed, each after a space. */
  public String flags() {
    StringBuilder flags = new StringBuilder();
    for (OptionSpec option : options.values()) {
      Object value = option.getValue();
      if (value != null && !value.equals(false)) {
        flags.append(' ').append(option.longestName());
        flags.append(value instanceof Integer ? " " + value : "");
        flags.append(value instanceof Word word ? " " + word.text() : "");
      }
    }
    return flags.toString();
  }
}
