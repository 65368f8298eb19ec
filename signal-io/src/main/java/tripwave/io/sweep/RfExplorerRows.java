package tripwave.io.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tripwave.io.InputException;
import tripwave.io.internal.rows.RowStream;
import tripwave.io.internal.text.Cells;
import tripwave.io.internal.text.DecimalMark;
import tripwave.io.internal.text.Encodings;
import tripwave.io.internal.text.Lines;
import tripwave.io.internal.text.Numbers;

/** RF Explorer's CSV: titles, then a row for each sweep with a column for each frequency in MHz. */
final class RfExplorerRows extends RowStream {
  private static final int FIRST_LEVEL = 4;

  private final Cells cells;
  private final int bins;
  private final double low;
  private final double high;

  RfExplorerRows(String name, InputStream in) throws IOException {
    super(in);
    Lines lines = new Lines(name, Encodings.open(in, null), 0);
    lines.release();
    Matcher header = Pattern.compile("(?i)\\W*sweep\"?\\s*?([,;\t|]) *\"?date.*").matcher("");
    while (!header.matches()) {
      if (!lines.next() || lines.number() > 100) {
        throw new InputException(
            name,
            "has no row that starts Sweep, Date, Time",
            "Export all the sweeps from RF Explorer, and not a single one.");
      }
      header.reset(lines.text());
    }
    char separator = header.group(1).charAt(0);
    double[] megahertz =
        Arrays.stream(lines.text().split(Pattern.quote(header.group(1))))
            .skip(FIRST_LEVEL)
            .mapToDouble(
                cell ->
                    Numbers.parse(
                        cell.replace("\"", "").strip().replace(',', '.'), DecimalMark.POINT))
            .toArray();
    bins = megahertz.length;
    double width = bins < 2 ? Double.NaN : 1e6 * (megahertz[bins - 1] - megahertz[0]) / (bins - 1);
    if (!(width > 0)) {
      throw new InputException(
          name,
          "line " + lines.number(),
          "its columns are not rising frequencies",
          "Export the sweeps again.");
    }
    low = Math.rint(1e6 * megahertz[0] - width / 2);
    high = Math.rint(1e6 * megahertz[bins - 1] + width / 2);
    cells = new Cells(lines, separator, separator == ',' ? DecimalMark.POINT : DecimalMark.EITHER);
  }

  static boolean begins(byte[] head) {
    return SweepFormat.text(head).toLowerCase(Locale.ROOT).contains("rf explorer csv data file");
  }

  @Override
  protected @Nullable List<String> nextRow() {
    while (cells.next()) {
      if (cells.filledCount() > FIRST_LEVEL && cells.number(0) >= 0) {
        String millis = cells.text(3).replaceAll("^0?[.,]", "");
        String time =
            cells
                .text(2)
                .replaceFirst(
                    "(\\d+:\\d\\d:\\d\\d)(?![.,\\d])",
                    millis.matches("\\d{1,3}") ? "$1." + millis : "$1");
        return SweepFormat.row(
            cells.text(1) + " " + time,
            low,
            high,
            IntStream.range(0, bins)
                .mapToObj(n -> Double.toString(cells.number(FIRST_LEVEL + n)))
                .toList());
      }
    }
    return null;
  }
}
