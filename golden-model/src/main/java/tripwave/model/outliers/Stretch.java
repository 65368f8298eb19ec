package tripwave.model.outliers;

import java.util.ArrayList;
import java.util.List;

/**
 * One disturbance that may be several outliers: a series that leaves its level and comes back.
 *
 * @param first where it starts, with the size and the statistic of its furthest departure
 * @param end the position after its last value
 */
public record Stretch(Outlier first, int end) {
  /** The series is back once its shifts have cancelled to within this share of the furthest. */
  private static final double BACK = 0.3;

  /** Returns an outlier that stands alone. */
  public static Stretch of(Outlier outlier) {
    return new Stretch(outlier, outlier.index() + 1);
  }

  /** Tells whether it spans more than one value. */
  public boolean isLong() {
    return end > first.index() + 1;
  }

  /** Joins shifts that cancel within so many steps, and neighbouring outliers of one sign. */
  public static List<Stretch> join(List<Outlier> outliers, int longest) {
    List<Stretch> joined = new ArrayList<>();
    for (int n = 0; n < outliers.size(); n++) {
      Outlier opening = outliers.get(n);
      int last = closing(outliers, n, longest);
      List<Outlier> members = outliers.subList(n, last + 1);
      double offset = 0;
      double furthest = 0;
      for (Outlier member : members) {
        furthest =
            Math.abs(offset + member.size()) > Math.abs(furthest)
                ? offset + member.size()
                : furthest;
        offset += isShift(member) ? member.size() : 0;
      }
      double statistic =
          members.stream().mapToDouble(member -> Math.abs(member.statistic())).max().orElseThrow();
      Stretch next =
          last == n
              ? of(opening)
              : new Stretch(
                  new Outlier(
                      opening.index(),
                      opening.kind(),
                      furthest,
                      Math.copySign(statistic, furthest)),
                  outliers.get(last).index());
      Stretch before = joined.isEmpty() ? null : joined.get(joined.size() - 1);
      if (before != null
          && before.end == opening.index()
          && before.first.size() * next.first.size() > 0
          && before.isPassing()
          && next.isPassing()) {
        Outlier larger =
            Math.abs(before.first.size()) > Math.abs(next.first.size()) ? before.first : next.first;
        joined.set(
            joined.size() - 1,
            new Stretch(
                new Outlier(
                    before.first.index(), before.first.kind(), larger.size(), larger.statistic()),
                next.end));
      } else {
        joined.add(next);
      }
      n = last;
    }
    return joined;
  }

  /** Returns the place of the shift that undoes the one at {@code from}, or else that place. */
  private static int closing(List<Outlier> outliers, int from, int longest) {
    double offset = 0;
    double furthest = 0;
    for (int n = from;
        isShift(outliers.get(from))
            && n < outliers.size()
            && outliers.get(n).index() - outliers.get(from).index() <= longest;
        n++) {
      offset += isShift(outliers.get(n)) ? outliers.get(n).size() : 0;
      furthest = Math.max(furthest, Math.abs(offset));
      if (Math.abs(offset) < BACK * furthest) {
        return n;
      }
    }
    return from;
  }

  private boolean isPassing() {
    return isLong() || !isShift(first);
  }

  private static boolean isShift(Outlier outlier) {
    return outlier.kind() == OutlierKind.LEVEL_SHIFT;
  }
}
