package tripwave.model.evidence;

import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;

/**
 * One source's evidence: a mass for each set of hypotheses, adding up to 1.
 *
 * @param focal the sets that have mass, as in {@link Frame}
 */
public record Masses(Frame frame, Map<Long, Double> focal) {
  private static final double SUM_TOLERANCE = 1e-9;

  /** Checks the masses, and drops those that are zero. */
  public Masses {
    SortedMap<Long, Double> kept = new TreeMap<>();
    double sum = 0;
    for (Map.Entry<Long, Double> entry : focal.entrySet()) {
      long set = entry.getKey();
      double mass = entry.getValue();
      if (!(mass >= 0)) {
        throw new IllegalArgumentException(
            "the mass of " + frame.describe(set) + " must be 0 or more, got " + mass);
      }
      if ((set & ~frame.all()) != 0 || (set == 0 && mass > 0)) {
        throw new IllegalArgumentException(
            "mass belongs on non-empty subsets of " + frame.hypotheses());
      }
      if (mass > 0) {
        kept.put(set, mass);
      }
      sum += mass;
    }
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      throw new IllegalArgumentException("masses must add up to 1, got " + sum);
    }
    focal = Collections.unmodifiableSortedMap(kept);
  }

  /** Returns total ignorance, which changes nothing that it is combined with. */
  public static Masses vacuous(Frame frame) {
    return new Masses(frame, Map.of(frame.all(), 1.0));
  }

  /** Returns the mass of exactly this set. */
  public double mass(long set) {
    return focal.getOrDefault(set, 0.0);
  }

  /** Returns the mass that implies the set. */
  public double belief(long set) {
    return sumWhere(other -> (other & ~set) == 0);
  }

  /** Returns the mass that does not rule the set out. */
  public double plausibility(long set) {
    return sumWhere(other -> (other & set) != 0);
  }

  /** Returns each hypothesis's probability once every mass is shared equally within its set. */
  public double[] pignistic() {
    double[] probabilities = new double[frame.hypotheses().size()];
    focal.forEach(
        (set, mass) -> {
          for (long rest = set; rest != 0; rest &= rest - 1) {
            probabilities[Long.numberOfTrailingZeros(rest)] += mass / Long.bitCount(set);
          }
        });
    return probabilities;
  }

  /** Returns the {@link Pic} of the pignistic probabilities. */
  public double pic() {
    return Pic.of(pignistic());
  }

  private double sumWhere(LongPredicate test) {
    return focal.entrySet().stream()
        .filter(entry -> test.test(entry.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  @Override
  public String toString() {
    return focal.entrySet().stream()
        .map(entry -> frame.describe(entry.getKey()) + " " + entry.getValue())
        .collect(Collectors.joining(", "));
  }
}
