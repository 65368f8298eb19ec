package tripwave.analysis.internal.fuse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tripwave.analysis.internal.Columns;
import tripwave.analysis.internal.input.Rows;
import tripwave.analysis.internal.text.Units;
import tripwave.model.fusion.FusionEvent;
import tripwave.model.fusion.FusionEvent.Vote;

/** The findings of a fusion. */
final class FuseColumns {
  /** An alarm, or with its {@code event} what became of it. */
  record Alarm(long start, long detected, @Nullable String time, @Nullable FusionEvent event) {
    FusionEvent ended() {
      return requireNonNull(event);
    }
  }

  final Columns<Alarm> alarms = new Columns<>("alarm");
  final Columns<Alarm> events = new Columns<>("event");
  private final List<String> sensors;

  FuseColumns(List<String> sensors, Rows rows) {
    this.sensors = sensors;
    placed(
            alarms.key("start", a -> rows.position(a.start)).titled("start").figure("end", a -> ""),
            rows)
        .figure("score", a -> "")
        .figure("agreed", a -> "")
        .words("sensors", a -> "alarm");
    placed(
            events
                .key("start", a -> rows.position(a.start))
                .titled("start")
                .key("end", a -> rows.position(a.ended().end()))
                .titled("end"),
            rows)
        .key("score", a -> a.ended().score())
        .titled("score")
        .key("settled", a -> a.ended().settled())
        .key("agreed", a -> named(a, Vote::agrees))
        .key("disagreed", a -> named(a, Vote.UNCHANGED::equals))
        .key("silent", a -> named(a, Vote.SILENT::equals))
        .key("rose", a -> named(a, Vote.ROSE::equals))
        .key("fell", a -> named(a, Vote.FELL::equals))
        .figure("agreed", a -> named(a, Vote::agrees).size() + " of " + sensors.size())
        .words("sensors", a -> (a.ended().settled() ? "" : "(not over) ") + votes(a));
  }

  private static Columns<Alarm> placed(Columns<Alarm> columns, Rows rows) {
    columns
        .key("detected", a -> rows.position(a.detected))
        .titled("detected")
        .key("time", Alarm::time)
        .words("time", Alarm::time)
        .onlyIf(rows.timing().hasTimes());
    return rows instanceof PowerRows captures
        ? columns.key("start_samples", a -> captures.samplesAt(a.start))
        : columns;
  }

  private List<String> named(Alarm alarm, Predicate<Vote> test) {
    List<Vote> votes = alarm.ended().votes();
    return IntStream.range(0, votes.size())
        .filter(n -> test.test(votes.get(n)))
        .mapToObj(sensors::get)
        .toList();
  }

  /** Such as "rose: a, b; unchanged: c". */
  private String votes(Alarm alarm) {
    List<String> parts = new ArrayList<>();
    for (Vote vote : Vote.values()) {
      List<String> names = named(alarm, vote::equals);
      if (!names.isEmpty()) {
        parts.add(Units.name(vote) + ": " + Names.some(names));
      }
    }
    return String.join("; ", parts);
  }
}
