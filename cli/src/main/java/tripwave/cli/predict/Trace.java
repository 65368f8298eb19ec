package tripwave.cli.predict;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import tripwave.io.CsvWriter;
import tripwave.model.predict.Method;
import tripwave.model.predict.SenseAndPredict;

/** Writes, for each step and sub-band, its state and whether each method had chosen to send. */
final class Trace implements SenseAndPredict.Observer, AutoCloseable {
  private final CsvWriter csv;
  private final int bands;
  private final int span;

  Trace(Path path, List<Path> inputs, Source source) {
    List<String> header = new ArrayList<>(List.of(source.timing().unit(), "sub_band", "busy"));
    for (Method method : Method.values()) {
      header.add(Findings.key(method));
    }
    this.csv = CsvWriter.create(path, inputs, header.toArray(String[]::new));
    this.bands = source.bands().size();
    this.span = source.timing().step();
  }

  @Override
  public void step(long step, long busy, long[] sent) {
    for (int band = 0; band < bands; band++) {
      List<Object> row = new ArrayList<>(List.of(step * span, band, busy >>> band & 1));
      for (long chosen : sent) {
        row.add(chosen >>> band & 1);
      }
      csv.row(row);
    }
  }

  void commit() {
    csv.commit();
  }

  @Override
  public void close() {
    csv.close();
  }
}
