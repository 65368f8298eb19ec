package tripwave.cli.input;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import tripwave.io.table.TableHints;
import tripwave.model.SettingException;

/** The flags that settle what a table or sweep log leaves open, as a picocli mixin. */
public final class TableOptions {
  private enum DateOrder {
    DMY,
    MDY
  }

  @Option(
      names = "--missing",
      order = 850,
      paramLabel = "VALUE",
      description = "A cell that means no reading, such as 127. May be repeated.")
  private List<String> missing = new ArrayList<>();

  @Option(
      names = "--separator",
      order = 851,
      paramLabel = "CHAR",
      description = "What parts the cells: a character, or comma, semicolon, tab or space.")
  private @Nullable String separator;

  @Option(
      names = "--decimal",
      order = 852,
      paramLabel = "MARK",
      description = "Decimal mark: point or comma.")
  private @Nullable String decimal;

  @Option(
      names = "--header",
      order = 853,
      negatable = true,
      description = "Whether a row names the columns. Default: as it looks.")
  private @Nullable Boolean header;

  @Option(
      names = "--skip-lines",
      order = 854,
      paramLabel = "N",
      description = "Lines to ignore at the top of a table or log.")
  private int skipLines;

  @Option(
      names = "--encoding",
      order = 855,
      paramLabel = "NAME",
      description = "Encoding of text that is not Unicode, such as windows-1251.")
  private @Nullable String encoding;

  @Option(
      names = "--dates",
      order = 856,
      paramLabel = "ORDER",
      description = "How to read 01/02/2024: dmy or mdy.")
  private @Nullable DateOrder dates;

  @Option(
      names = "--list",
      order = 857,
      description = "Read all the numbers as one series, however they are laid out.")
  private boolean list;

  /** For picocli. */
  public TableOptions() {}

  /** Returns what the flags say. */
  public TableHints hints() {
    return Inputs.checked(
        () ->
            new TableHints(
                character("--separator", separator),
                character("--decimal", decimal),
                header,
                skipLines,
                charset(),
                dates == null ? null : Boolean.valueOf(dates == DateOrder.DMY),
                missing,
                list));
  }

  private static @Nullable Character character(String flag, @Nullable String text) {
    if (text == null) {
      return null;
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "comma" -> ',';
      case "semicolon" -> ';';
      case "tab", "\\t" -> '\t';
      case "space" -> ' ';
      case "point", "dot" -> '.';
      default -> {
        if (text.length() != 1) {
          throw new SettingException(flag + " takes one character or its name, not '" + text + "'");
        }
        yield text.charAt(0);
      }
    };
  }

  private @Nullable Charset charset() {
    try {
      return encoding == null ? null : Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw new SettingException(
          "there is no encoding '"
              + encoding
              + "'\nTry windows-1252, windows-1251, GBK or Shift_JIS.");
    }
  }
}
