package tripwave.cli.fuse;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tripwave.io.table.Column;
import tripwave.io.table.Table;

/** A table with a column for each sensor. */
final class TableRows implements SensorRows {
  private final Table table;

  TableRows(Table table, @Nullable String columns) {
    this.table = table;
    try {
      table.select(table.columns(columns));
    } catch (RuntimeException e) {
      table.close();
      throw e;
    }
  }

  @Override
  public String name() {
    return table.name();
  }

  @Override
  public List<String> sensors() {
    return table.selected().stream().map(Column::name).toList();
  }

  @Override
  public Timing timing() {
    return new Timing(
        1 / table.stepSeconds().orElse(Double.NaN), table.hasClock(), table::timeLabel);
  }

  @Override
  public boolean next(double[] readings) {
    return table.next(readings);
  }

  @Override
  public double time() {
    return table.time();
  }

  @Override
  public List<String> notes() {
    List<String> counters =
        table.columns().stream()
            .filter(column -> column.role() == Column.Role.COUNTER)
            .filter(column -> !table.selected().contains(column))
            .map(Column::name)
            .toList();
    return counters.isEmpty()
        ? List.of()
        : List.of(
            name()
                + ": taken for a counter, not a sensor: "
                + Names.some(counters)
                + "; --columns overrides that");
  }

  @Override
  public List<Path> files() {
    return table.files();
  }

  @Override
  public List<String> warnings() {
    return table.warnings();
  }

  @Override
  public void close() {
    table.close();
  }
}
