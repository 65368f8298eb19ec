package tripwave.experiments;

import java.io.IOException;
import java.util.List;
import tripwave.detect.FaultTrial;
import tripwave.detect.FaultTrial.Kind;
import tripwave.detect.FaultTrial.Tally;

/** The table of docs/divergence.md: faults found by the divergence and by the energy baseline. */
public final class FaultTable {
  private static final int COPIES = 16;
  private static final int PER_COPY = 6;

  private record Row(String name, Kind kind, double decibels) {}

  private static final List<Row> ROWS =
      List.of(
          new Row("tone at -3 dB", Kind.TONE, -3),
          new Row("noise at -3 dB", Kind.NOISE, -3),
          new Row("dropout", Kind.DROPOUT, 0),
          new Row("carrier of equal power in the signal's place", Kind.CARRIER, 0),
          new Row("gain of -3 dB", Kind.GAIN, -3),
          new Row("tone at -6 dB", Kind.TONE, -6));

  private FaultTable() {}

  public static void main(String[] args) throws IOException {
    FaultTrial trial = new FaultTrial();
    System.out.printf("Found of %d, and false events%n", COPIES * PER_COPY);
    System.out.println("| Fault | KLD finds | false | Energy finds | false |");
    for (Row row : ROWS) {
      Tally kld = trial.run(row.kind(), row.decibels(), "kld", COPIES, PER_COPY);
      Tally energy = trial.run(row.kind(), row.decibels(), "energy", COPIES, PER_COPY);
      System.out.printf(
          "| %s | %d | %d | %d | %d |%n",
          row.name(), kld.found(), kld.falseEvents(), energy.found(), energy.falseEvents());
    }
  }
}
