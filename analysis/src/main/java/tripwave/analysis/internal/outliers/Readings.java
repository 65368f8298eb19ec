package tripwave.analysis.internal.outliers;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Session;
import tripwave.analysis.internal.input.HeldSeries;
import tripwave.analysis.internal.input.TableRows;
import tripwave.analysis.internal.text.Units;
import tripwave.io.table.Column;
import tripwave.io.table.Series;
import tripwave.io.table.Table;

/** The series of an input of any kind. */
public record Readings(String name, List<Track> tracks, Timeline timeline) {
  /** Reads a column of a table, and leaves gaps where a series' times skip a step. */
  static Readings ofColumn(Session session, Table table, @Nullable String choice) {
    Column column = table.column(choice);
    List<HeldSeries> all =
        HeldSeries.read(
            session,
            table,
            List.of(column),
            Timeline.MAX_SLOTS,
            () -> Timeline.tooLong(new TableRows(table, List.of(column)).timing()));
    List<Track> tracks = new ArrayList<>();
    long slots = 0;
    session.giveWarnings();
    for (HeldSeries held : all) {
      Track track = track(held);
      tracks.add(track);
      slots += track.timeline().size();
      if (slots > Timeline.MAX_SLOTS) {
        throw Timeline.tooLong(held.timing());
      }
      if (track.timeline().missed() > 0) {
        double seconds = held.timing().seconds();
        session.warn(
            "%s: the times%s skip %s of %s, kept as gaps"
                .formatted(
                    table.name(),
                    held.key() == null ? "" : " of " + held.key(),
                    Units.count(track.timeline().missed(), "step"),
                    seconds > 0 ? Units.seconds(seconds) : Units.number(held.series().step())));
      }
    }
    return new Readings(table.name(), tracks, tracks.get(0).timeline());
  }

  /** Returns the timeline of each series, once for those that share one. */
  Stream<Timeline> timelines() {
    return Stream.concat(Stream.of(timeline), tracks.stream().map(Track::timeline)).distinct();
  }

  private static Track track(HeldSeries held) {
    Series series = held.series();
    double step = series.step();
    Track track = new Track(series.name(), held.key(), null, new Timeline(held.timing(), step));
    for (int n = 0; n < series.size(); n++) {
      double steps = n == 0 ? 1 : (series.time(n) - series.time(n - 1)) / step;
      track.put(
          track
              .timeline()
              .add(series.row(n), series.time(n), steps > 1.5 ? Math.round(steps) - 1 : 0),
          series.value(n));
    }
    return track;
  }
}
