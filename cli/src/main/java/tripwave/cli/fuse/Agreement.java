package tripwave.cli.fuse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import tripwave.analysis.internal.text.JsonLine;
import tripwave.model.fusion.FusionEvent.Vote;

/** An event's votes, by the sensors' names. */
record Agreement(List<String> sensors, List<Vote> votes) {
  private List<String> named(Predicate<Vote> test) {
    return IntStream.range(0, votes.size())
        .filter(sensor -> test.test(votes.get(sensor)))
        .mapToObj(sensors::get)
        .toList();
  }

  String tally() {
    return named(Vote::agrees).size() + " of " + sensors.size();
  }

  /** Such as "rose: a, b; unchanged: c". */
  String words() {
    List<String> parts = new ArrayList<>();
    for (Vote vote : Vote.values()) {
      List<String> names = named(vote::equals);
      if (!names.isEmpty()) {
        parts.add(vote.name().toLowerCase(Locale.ROOT) + ": " + Names.some(names));
      }
    }
    return String.join("; ", parts);
  }

  void describe(JsonLine event) {
    event
        .put("agreed", named(Vote::agrees))
        .put("disagreed", named(Vote.UNCHANGED::equals))
        .put("silent", named(Vote.SILENT::equals))
        .put("rose", named(Vote.ROSE::equals))
        .put("fell", named(Vote.FELL::equals));
  }
}
