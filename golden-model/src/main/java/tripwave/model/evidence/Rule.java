package tripwave.model.evidence;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Ways to combine independent sources. They differ in where conflicting mass goes. */
public enum Rule {
  /** Drops conflicting mass and scales up the rest. The order of the sources does not matter. */
  DEMPSTER,
  /** Returns conflicting mass to the sets that caused it. Later sources weigh more. */
  PCR5;

  /**
   * Combines two sources.
   *
   * @throws TotalConflictException if this is Dempster's rule and no mass survives
   */
  public Masses combine(Masses a, Masses b) {
    requireSameFrame(a, b);
    Map<Long, Double> joint = intersect(a.focal(), b.focal());
    joint.remove(0L);
    if (this == PCR5) {
      returnConflict(a, b, joint);
    }
    // Near total conflict, 1 - K has lost the digits that this sum keeps.
    double total = joint.values().stream().mapToDouble(mass -> mass).sum();
    if (total == 0) {
      throw new TotalConflictException();
    }
    joint.replaceAll((set, mass) -> mass / total);
    return new Masses(a.frame(), joint);
  }

  /** Combines one or more sources from left to right. */
  public Masses combine(List<Masses> sources) {
    Masses combined = Masses.vacuous(first(sources).frame());
    for (Masses source : sources) {
      combined = combine(combined, source);
    }
    return combined;
  }

  /** Returns K, the mass that all the sources together put on the empty set. */
  public static double conflict(List<Masses> sources) {
    Map<Long, Double> joint = Masses.vacuous(first(sources).frame()).focal();
    for (Masses source : sources) {
      requireSameFrame(sources.get(0), source);
      joint = intersect(joint, source.focal());
    }
    return joint.getOrDefault(0L, 0.0);
  }

  private static Map<Long, Double> intersect(Map<Long, Double> a, Map<Long, Double> b) {
    Map<Long, Double> joint = new TreeMap<>();
    a.forEach((left, x) -> b.forEach((right, y) -> joint.merge(left & right, x * y, Double::sum)));
    return joint;
  }

  private static void returnConflict(Masses a, Masses b, Map<Long, Double> joint) {
    for (long left : a.focal().keySet()) {
      for (long right : b.focal().keySet()) {
        if ((left & right) == 0) {
          double x = a.mass(left);
          double y = b.mass(right);
          double share = x * y / (x + y);
          joint.merge(left, x * share, Double::sum);
          joint.merge(right, y * share, Double::sum);
        }
      }
    }
  }

  private static Masses first(List<Masses> sources) {
    if (sources.isEmpty()) {
      throw new IllegalArgumentException("there are no sources to combine");
    }
    return sources.get(0);
  }

  private static void requireSameFrame(Masses a, Masses b) {
    if (!a.frame().equals(b.frame())) {
      throw new IllegalArgumentException(
          "sources must share a frame, got "
              + a.frame().hypotheses()
              + " and "
              + b.frame().hypotheses());
    }
  }
}
