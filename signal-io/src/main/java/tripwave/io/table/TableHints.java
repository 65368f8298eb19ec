package tripwave.io.table;

import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about a table or sweep log. Whatever is null is learned from the file.
 *
 * @param separator the character between cells; a space stands for any run of blanks
 * @param decimal the decimal mark, a point or a comma
 * @param header whether the first row, after {@code skipLines}, names the columns
 * @param skipLines how many lines at the top to ignore
 * @param encoding the encoding of a file that has no byte-order mark
 * @param dayFirst whether 01/02/2024 is in February
 * @param missing more cells that mean "no value", such as 127
 * @param list whether all the numbers form one series, however they are laid out
 */
public record TableHints(
    @Nullable Character separator,
    @Nullable Character decimal,
    @Nullable Boolean header,
    int skipLines,
    @Nullable Charset encoding,
    @Nullable Boolean dayFirst,
    List<String> missing,
    boolean list) {
  /** Leaves everything to the file. */
  public static final TableHints NONE =
      new TableHints(null, null, null, 0, null, null, List.of(), false);

  /** Checks the values. */
  public TableHints {
    if (separator != null
        && (separator > '~'
            || Character.isLetterOrDigit(separator)
            || "\"+-.\r\n".indexOf(separator) >= 0)) {
      throw new IllegalArgumentException("'" + separator + "' cannot separate numbers");
    }
    if (decimal != null && decimal != '.' && decimal != ',') {
      throw new IllegalArgumentException("the decimal mark is a point or a comma");
    }
    if (skipLines < 0) {
      throw new IllegalArgumentException("the lines to skip must be 0 or more");
    }
    missing = List.copyOf(missing);
  }

  /** Returns these hints with markers of missing values. */
  public TableHints withMissing(String... markers) {
    return new TableHints(
        separator, decimal, header, skipLines, encoding, dayFirst, List.of(markers), list);
  }
}
