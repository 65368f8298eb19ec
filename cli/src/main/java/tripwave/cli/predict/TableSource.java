package tripwave.cli.predict;

import java.util.List;
import java.util.function.Consumer;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.console.Console;
import tripwave.cli.report.Axis;
import tripwave.cli.report.Envelope;
import tripwave.io.InputException;
import tripwave.io.table.Table;
import tripwave.model.spectrum.EnergyDetector;

/** A table with a column for each sub-band and a row for each step. */
final class TableSource implements Source {
  private final Console console;
  private final Table table;
  private final boolean binary;
  private final Envelope times = new Envelope();

  TableSource(Console console, Table table, SensingOptions options) {
    this.console = console;
    this.table = table;
    this.binary = options.threshold == null;
    table.select(table.columns(options.columns));
    if (table.selected().size() > EnergyDetector.MAX_BANDS) {
      throw new InputException(
          table.name(),
          "has "
              + table.selected().size()
              + " columns of values, and the most sub-bands is "
              + EnergyDetector.MAX_BANDS,
          "Choose some with --columns, such as --columns 0-15.");
    }
  }

  @Override
  public String name() {
    return table.name();
  }

  @Override
  public List<Band> bands() {
    return table.selected().stream().map(column -> new Band(column.name(), null)).toList();
  }

  @Override
  public Timing timing() {
    return new Timing("row", 1, table.stepSeconds().orElse(Double.NaN));
  }

  @Override
  public boolean isBinary() {
    return binary;
  }

  @Override
  public void read(Consumer<double[]> rows) {
    double[] row = new double[table.selected().size()];
    while (!console.stopRequested() && table.next(row)) {
      if (binary) {
        requireBits(row);
      }
      times.add(table.time());
      rows.accept(row);
    }
  }

  @Override
  public Axis axis() {
    return table.hasClock() ? Axis.clock(times) : Axis.rows(1 / timing().seconds());
  }

  @Override
  public List<String> warnings() {
    return table.warnings();
  }

  @Override
  public void close() {
    table.close();
  }

  private void requireBits(double[] row) {
    for (int band = 0; band < row.length; band++) {
      if (row[band] != 0 && row[band] != 1 && !Double.isNaN(row[band])) {
        throw new InputException(
            table.name(),
            table.place(),
            "'"
                + table.selected().get(band).name()
                + "' holds "
                + Units.exact(row[band])
                + ", not 0 for idle or 1 for busy",
            "For a table of levels give --threshold, or choose other --columns.");
      }
    }
  }
}
