package tripwave.analysis.internal.input;

import java.util.List;
import java.util.function.Consumer;
import tripwave.io.table.Column;
import tripwave.io.table.Table;

/** Some columns of a table, with a {@code check} that sees each row while the table is at it. */
public record TableRows(Table table, List<Column> columns, Consumer<double[]> check)
    implements Rows {
  /** Selects the columns. */
  public TableRows(Table table, List<Column> columns) {
    this(table, columns, row -> {});
    table.select(columns);
  }

  public TableRows checked(Consumer<double[]> rule) {
    return new TableRows(table, columns, rule);
  }

  @Override
  public String name() {
    return table.name();
  }

  @Override
  public List<Channel> channels() {
    return columns.stream().map(column -> new Channel(column.name(), null)).toList();
  }

  @Override
  public Timing timing() {
    return new Timing(
        "row",
        1,
        table.stepSeconds().orElse(Double.NaN),
        table.hasClock(),
        table.timeColumn().isPresent() ? table::timeLabel : null);
  }

  @Override
  public boolean next(double[] values) {
    boolean more = table.next(values);
    if (more) {
      check.accept(values);
    }
    return more;
  }

  @Override
  public double time() {
    return table.time();
  }
}
