package tripwave.analysis.internal.outliers;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.input.HeldColumn;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.input.TableRows;
import tripwave.analysis.internal.text.Units;
import tripwave.io.table.Table;

/** The series of an input of any kind, on one timeline. */
public record Readings(String name, Timeline timeline, List<Track> tracks) {
  /** Reads a column of a table, and leaves gaps where the table's times skip a step. */
  static Readings ofColumn(Session session, Table table, @Nullable String choice) {
    Rows rows = new TableRows(table, List.of(table.column(choice)));
    HeldColumn held =
        new HeldColumn(session, rows, Timeline.MAX_SLOTS, () -> Timeline.tooLong(rows.timing()));
    double step = usualStep(held);
    Timeline timeline = new Timeline(rows.timing(), step);
    Track track = new Track(rows.names().get(0), null);
    for (int row = 0; row < held.size(); row++) {
      double steps = row == 0 ? 1 : (held.time(row) - held.time(row - 1)) / step;
      track.put(
          timeline.add(row, held.time(row), steps > 1.5 ? Math.round(steps) - 1 : 0),
          held.value(row));
    }
    session.giveWarnings();
    if (timeline.missed() > 0) {
      double seconds = rows.timing().seconds();
      session.warn(
          "%s: the times skip %s of %s, kept as gaps"
              .formatted(
                  table.name(),
                  Units.count(timeline.missed(), "step"),
                  seconds > 0 ? Units.seconds(seconds) : Units.number(step)));
    }
    return new Readings(table.name(), timeline, List.of(track));
  }

  /** Returns the median step, or NaN unless most times rise. */
  private static double usualStep(HeldColumn held) {
    double[] steps =
        IntStream.range(1, held.size())
            .mapToDouble(row -> held.time(row) - held.time(row - 1))
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    return steps.length > 0 && steps[steps.length / 2] > 0 ? steps[steps.length / 2] : Double.NaN;
  }
}
