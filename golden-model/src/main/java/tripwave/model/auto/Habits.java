package tripwave.model.auto;

import java.util.ArrayList;
import java.util.List;
import tripwave.model.events.Pattern;

/** Gathers what comes round every few periods into a pattern for each spacing. */
final class Habits {
  /** Something that recurs at a spacing in samples. */
  record Member(Anomaly anomaly, double spacing) {}

  private static final int MOST_SPACINGS = 64;

  private final List<Group> groups = new ArrayList<>();

  /** Takes members in order of their starts. */
  void add(Member member) {
    for (Group group : groups) {
      if (Math.abs(group.spacing / member.spacing - 1) < 0.01) {
        group.add(member.anomaly);
        return;
      }
    }
    if (groups.size() < MOST_SPACINGS) {
      groups.add(new Group(member));
    }
  }

  /** Returns the patterns, and forgets them. Most members of a faint habit pass no test. */
  List<Pattern<Anomaly>> drain() {
    List<Pattern<Anomaly>> patterns =
        groups.stream()
            .filter(group -> group.count >= 3)
            .map(
                group ->
                    new Pattern<>(
                        group.members.get(0).start(),
                        group.last.end(),
                        group.spacing,
                        group.count,
                        group.strongest,
                        group.members))
            .toList();
    groups.clear();
    return patterns;
  }

  private static final class Group {
    final double spacing;
    final List<Anomaly> members = new ArrayList<>();
    Anomaly strongest;
    Anomaly last;
    long count = 1;

    Group(Member first) {
      spacing = first.spacing;
      strongest = first.anomaly;
      last = first.anomaly;
      members.add(last);
    }

    /** All that comes round within one spacing counts once. */
    void add(Anomaly next) {
      strongest = next.score() > strongest.score() ? next : strongest;
      if ((double) (next.start() - last.start()) > 0.9 * spacing) {
        last = next;
        if (count++ < Pattern.MOST_MEMBERS) {
          members.add(next);
        }
      }
    }
  }
}
