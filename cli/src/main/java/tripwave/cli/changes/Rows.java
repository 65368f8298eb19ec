package tripwave.cli.changes;

import java.util.List;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.text.Units;
import tripwave.cli.report.Axis;
import tripwave.cli.report.Envelope;
import tripwave.io.InputException;
import tripwave.io.table.Column;
import tripwave.io.table.Table;
import tripwave.model.changes.Series;

/** The column that is searched, with the time of each row. */
final class Rows {
  /** Changes are placed with hindsight, so the series is held in memory. */
  static final int MOST = 5_000_000;

  private final Table table;
  private final String column;
  private final ResizableDoubleArray times = new ResizableDoubleArray();
  private final Series series;

  /** Reads the rest of a table. */
  Rows(Table table, Column chosen) {
    this.table = table;
    this.column = chosen.name();
    table.select(List.of(chosen));
    ResizableDoubleArray values = new ResizableDoubleArray();
    int present = 0;
    for (double[] value = new double[1]; table.next(value); ) {
      if (values.getNumElements() == MOST) {
        throw new InputException(
            table.name(),
            "has more than the limit of " + Units.count(MOST, "row"),
            "Average or split the series.");
      }
      values.addElement(value[0]);
      times.addElement(table.time());
      present += Double.isFinite(value[0]) ? 1 : 0;
    }
    if (present < Series.FEWEST_VALUES) {
      throw new InputException(
          table.name(),
          "too short: '%s' has %s, and finding a change takes at least %d"
              .formatted(column, Units.count(present, "value"), Series.FEWEST_VALUES),
          table.valueColumns().size() > 1
              ? "Give a longer series, another --column, or --list if the numbers run across the rows."
              : "Give a longer series.");
    }
    this.series = new Series(values.getElements());
  }

  String source() {
    return table.name();
  }

  String column() {
    return column;
  }

  Series series() {
    return series;
  }

  /** Returns the number of rows, with those that have no value. */
  int count() {
    return times.getNumElements();
  }

  boolean isTimed() {
    return table.timeColumn().isPresent();
  }

  /** Returns a row's time for printing, if it has one. */
  @Nullable String time(int row) {
    return Double.isNaN(times.getElement(row)) ? null : table.timeLabel(times.getElement(row));
  }

  Axis axis() {
    return table.hasClock() ? Axis.clock(Envelope.of(times.getElements())) : Axis.rows();
  }
}
