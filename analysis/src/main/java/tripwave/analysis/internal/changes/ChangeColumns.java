package tripwave.analysis.internal.changes;

import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Columns;
import tripwave.analysis.internal.input.Timing;
import tripwave.analysis.internal.text.Units;
import tripwave.model.changes.Change;

/** The findings of a search for changes. */
final class ChangeColumns {
  /** A change at its rows in the table. */
  record Located(
      long start, long end, long detected, double time, Change change, @Nullable String series) {}

  record Alarm(long start, long detected, double time, double probability) {}

  final Columns<Located> events = new Columns<>("event");
  final Columns<Alarm> alarms = new Columns<>("alarm");

  ChangeColumns(Timing timing, boolean several) {
    events
        .key("start", Located::start)
        .titled("row")
        .key("end", Located::end)
        .figure("time", c -> timing.label(c.time))
        .onlyIf(timing.hasTimes())
        .key("detected", Located::detected)
        .titled("detected")
        .key("score", c -> (float) c.change.probability())
        .figure("probability", c -> Units.places(c.change.probability(), 2))
        .key("time", c -> timing.label(c.time))
        .key("mean_before", c -> c.change.meanBefore())
        .figure("mean before", c -> level(c.change.meanBefore(), c.change))
        .key("mean", c -> c.change.mean())
        .figure("after", c -> level(c.change.mean(), c.change))
        .key("deviation_before", c -> c.change.deviationBefore())
        .figure("deviation before", c -> Units.number(c.change.deviationBefore(), 3))
        .key("deviation", c -> c.change.deviation())
        .figure("after", c -> Units.number(c.change.deviation(), 3));
    if (several) {
      events.key("series", Located::series).words("series", Located::series).at(0);
    }
    alarms
        .key("start", Alarm::start)
        .key("detected", Alarm::detected)
        .key("score", a -> (float) a.probability)
        .key("time", a -> timing.label(a.time))
        .described(
            a ->
                "alarm at row "
                    + a.start
                    + (timing.label(a.time) == null ? "" : " (" + timing.label(a.time) + ")"));
  }

  /** Gives enough digits to show a small change on a large offset. */
  private static String level(double mean, Change change) {
    double detail = Math.max(Math.abs(change.mean() - change.meanBefore()), change.deviation());
    double more = Math.ceil(Math.log10(Math.abs(mean) / detail));
    return Units.number(mean, 3 + (more > 1 ? (int) Math.min(12, more) : 1));
  }
}
