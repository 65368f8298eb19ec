package tripwave.io.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import tripwave.io.Input;
import tripwave.io.InputException;
import tripwave.io.internal.rows.RowStream;
import tripwave.io.internal.text.TextFile;

/** The logs that are turned into rtl_power's rows on the way. Each is known by its first bytes. */
enum SweepFormat {
  HACKRF_BINARY("hackrf_sweep -B", HackrfRecords::begins, HackrfRecords::new),
  SOAPY_BINARY("soapy_power", SoapyRecords::begins, SoapyRecords::new),
  POWER_FFTW("rtl_power_fftw", FftwBlocks::begins, FftwBlocks::new),
  RF_EXPLORER("RF Explorer", RfExplorerRows::begins, RfExplorerRows::new);

  private interface Opener {
    RowStream open(String name, InputStream in) throws IOException;
  }

  private interface Test {
    boolean begins(byte[] head);
  }

  final String tool;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Test test;

  @SuppressWarnings("ImmutableEnumChecker")
  private final Opener opener;

  SweepFormat(String tool, Test test, Opener opener) {
    this.tool = tool;
    this.test = test;
    this.opener = opener;
  }

  static Optional<SweepFormat> of(Input input) {
    byte[] head = input.peek(64, 1 << 16);
    return Arrays.stream(values()).filter(format -> format.test.begins(head)).findFirst();
  }

  TextFile open(Input input) {
    try {
      return TextFile.ofRows(input, opener.open(input.name(), input.open()), 0);
    } catch (IOException e) {
      throw InputException.reading(input, e);
    }
  }

  /** Returns the first lines as text, whichever form of Unicode they are in. */
  static String text(byte[] head) {
    return new String(head, 0, Math.min(head.length, 2048), StandardCharsets.ISO_8859_1)
        .replaceAll("[^\\p{Print}\\s]", "");
  }

  /** Returns one hop as a row. */
  static List<String> row(String time, double low, double high, List<String> levels) {
    List<String> row =
        new ArrayList<>(
            List.of(
                time,
                Double.toString(low),
                Double.toString(high),
                Double.toString((high - low) / levels.size()),
                "1"));
    row.addAll(levels);
    return row;
  }
}
