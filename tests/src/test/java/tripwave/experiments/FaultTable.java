package tripwave.experiments;

import java.io.IOException;
import java.util.List;
import tripwave.detect.FaultTrial;
import tripwave.detect.FaultTrial.Kind;
import tripwave.detect.FaultTrial.Tally;
import tripwave.support.Shared;

/** The table of docs/auto.md: planted faults, and the methods that find them. */
public final class FaultTable {
  private static final int COPIES = 10;
  private static final int PER_COPY = 10;
  private static final List<String> METHODS =
      List.of("--method=auto", "--method=kld", "--method=ica", "--metric=energy");

  private record Row(String name, Kind kind, double decibels) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("narrow FSK burst at -15 dB", Kind.NARROW_FSK, -15),
          new Row("wider FSK burst at -15 dB", Kind.WIDE_FSK, -15),
          new Row("20 ms tone at -20 dB", Kind.LONG_TONE, -20),
          new Row("tone at -3 dB", Kind.TONE, -3),
          new Row("noise at -3 dB", Kind.NOISE, -3),
          new Row("dropout", Kind.DROPOUT, 0),
          new Row("carrier of equal power in the signal's place", Kind.CARRIER, 0),
          new Row("gain of -3 dB", Kind.GAIN, -3),
          new Row("tone at -6 dB", Kind.TONE, -6));

  private FaultTable() {}

  public static void main(String[] args) throws IOException {
    List<FaultTrial> cells =
        List.of(
            new FaultTrial(Shared.data("lte-tdd-idle.cu8")),
            new FaultTrial(Shared.corpus("lte-clean-1.cu8")));
    List<String> methods = args.length > 0 ? List.of(args) : METHODS;
    System.out.printf(
        "Found of %d, with false events in brackets%n| Fault | %s |%n",
        cells.size() * COPIES * PER_COPY, String.join(" | ", methods));
    for (Row row : ROWS) {
      StringBuilder line = new StringBuilder("| " + row.name());
      for (String method : methods) {
        Tally tally = new Tally(0, 0, 0);
        for (FaultTrial cell : cells) {
          tally = tally.plus(cell.run(row.kind(), row.decibels(), method, COPIES, PER_COPY));
        }
        line.append(" | %d (%d)".formatted(tally.found(), tally.falseEvents()));
      }
      System.out.println(line + " |");
    }
  }
}
