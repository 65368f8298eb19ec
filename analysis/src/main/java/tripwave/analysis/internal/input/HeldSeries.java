package tripwave.analysis.internal.input;

import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Progress;
import tripwave.analysis.internal.Session;
import tripwave.io.table.Column;
import tripwave.io.table.Series;
import tripwave.io.table.Table;

/** All of one series of a table, in order of time, for an analysis that needs hindsight. */
public record HeldSeries(Series series, Timing timing) {
  /** Reads each column of each series, and throws {@code tooLong} on passing {@code most} rows. */
  public static List<HeldSeries> read(
      Session session,
      Table table,
      List<Column> columns,
      int most,
      Supplier<RuntimeException> tooLong) {
    Progress progress = session.progress("reading", -1, "rows");
    List<Series> all =
        table.readAll(
            columns,
            session.request().by,
            () -> {
              progress.advance(1);
              if (progress.done() > most) {
                throw tooLong.get();
              }
              return !session.stopRequested();
            });
    table.notes().forEach(session::note);
    Timing whole = new TableRows(table, columns).timing();
    return all.stream()
        .map(
            series ->
                new HeldSeries(
                    series,
                    series.isWholeTable() || !whole.isClock()
                        ? whole
                        : new Timing(whole.unit(), 1, series.step(), true, whole.labels())))
        .toList();
  }

  /** Returns what sets it apart from the table's other series, or null. */
  public @Nullable String key() {
    return series.key().isEmpty() ? null : series.key();
  }

  /** Returns its column's name, with its key. */
  public String title() {
    return series.name() + (key() == null ? "" : " of " + key());
  }
}
