package tripwave.io.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import tripwave.io.InputException;
import tripwave.io.internal.rows.RowStream;
import tripwave.io.internal.text.DecimalMark;
import tripwave.io.internal.text.Encodings;
import tripwave.io.internal.text.Lines;
import tripwave.io.internal.text.Numbers;

/**
 * The text of rtl_power_fftw and soapy_power: for each hop, comments and then a line for each bin.
 */
final class FftwBlocks extends RowStream {
  private static final Pattern TITLE =
      Pattern.compile("(?im)^\\W*(rtl-power-fftw|soapy_power) output");
  private static final Pattern START =
      Pattern.compile("(?i).*Acquisition start: *(.*?)( UTC)?\\W*");

  /** Levels that are all positive and below this are powers, and not decibels. */
  private static final double HIGHEST_POWER = 0.1;

  private final String name;
  private final Lines lines;
  private String time = "";
  private int usual;
  private @Nullable Boolean linear;

  FftwBlocks(String name, InputStream in) throws IOException {
    super(in);
    this.name = name;
    lines = new Lines(name, Encodings.open(in, null), 0);
    lines.release();
  }

  static boolean begins(byte[] head) {
    return TITLE.matcher(SweepFormat.text(head)).find();
  }

  @Override
  protected @Nullable List<String> nextRow() {
    DoubleStream.Builder levels = DoubleStream.builder();
    int count = 0;
    double first = 0;
    double last = 0;
    boolean closed = false;
    while (!closed && lines.next()) {
      String line = Numbers.tidy(lines.text());
      String[] cells = line.split("[\\s;]+|,\\s+", -1);
      double hertz = cells.length == 2 ? Numbers.parse(cells[0], DecimalMark.EITHER) : Double.NaN;
      Matcher start = START.matcher(line);
      if (hertz >= 0 && count < BinaryRecords.MOST_BINS) {
        first = count++ == 0 ? hertz : first;
        last = hertz;
        levels.add(Numbers.parse(cells[1], DecimalMark.EITHER));
      } else if (hertz >= 0) {
        throw new InputException(
            name,
            "line " + lines.number(),
            "a hop has more than the limit of 2 million bins",
            "Record with fewer bins.");
      } else if (count > 0 && line.startsWith("#")) {
        closed = true;
      } else if (start.matches()) {
        time = start.group(1);
      } else if (line.contains("[Hz]") && !line.contains("dB")) {
        linear = true;
      }
    }
    if (count < 2 || last <= first) {
      return closed ? List.of() : null;
    }
    double[] values = levels.build().toArray();
    if (linear == null) {
      linear = Arrays.stream(values).allMatch(value -> value > 0 && value < HIGHEST_POWER);
    }
    boolean powers = linear;
    double width = (last - first) / (count - 1);
    List<String> row =
        SweepFormat.row(
            time,
            first - width / 2,
            last + width / 2,
            Arrays.stream(values)
                .map(value -> powers ? 10 * Math.log10(value) : value)
                .mapToObj(Double::toString)
                .toList());
    // A last hop that is cut short would pass for one of another width.
    usual = Math.max(usual, count);
    return closed || count == usual ? row : null;
  }
}
