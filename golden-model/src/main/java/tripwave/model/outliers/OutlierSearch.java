package tripwave.model.outliers;

import static tripwave.model.outliers.OutlierKind.LEVEL_SHIFT;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import tripwave.model.arma.internal.CoefficientSearch;
import tripwave.model.arma.internal.Coefficients;
import tripwave.model.outliers.JointModel.Estimate;

/** Section 3.2 of Wang et al.: find outliers, re-estimate the model with them, and look again. */
final class OutlierSearch {
  private static final int MOST_PASSES = 10;

  /** A smaller gain in deviance is within chance, and does not overturn an earlier choice. */
  private static final double CLEAR_GAIN = 2;

  /**
   * A model with its outliers.
   *
   * @param cost the deviance, plus the squared critical value for each outlier
   */
  record Solution(Coefficients model, Marks marks, double cost) {}

  private final JointModel joint;
  private final ForwardSelection selection;
  private final double criticalValue;
  private final boolean levelShifts;
  private final int length;

  OutlierSearch(JointModel joint, double criticalValue, boolean levelShifts, int limit) {
    this.joint = joint;
    this.criticalValue = criticalValue;
    this.levelShifts = levelShifts;
    selection = new ForwardSelection(joint, criticalValue, levelShifts, limit);
    length = joint.series().values().length;
  }

  /** Searches from a model that was fitted without regard to outliers. */
  Solution run(Coefficients start) {
    Solution best = settle(start, select(start));
    if (levelShifts && start.p() + start.q() > 0) {
      // A fit absorbs level shifts as slow drift and then cannot see them. White noise cannot.
      Coefficients white = Coefficients.WHITE.resized(start.p(), start.q());
      best = better(best, settle(white, select(Coefficients.WHITE)));
    }
    return refine(best);
  }

  /** Searches under a model of another order, keeping only the level shifts of a solution. */
  Solution rerun(Coefficients start, Solution earlier) {
    Marks marks = new Marks(length);
    for (int t : earlier.marks().positions()) {
      if (earlier.marks().at(t) == LEVEL_SHIFT) {
        marks.put(t, LEVEL_SHIFT);
      }
    }
    selection.extend(start, marks);
    return refine(settle(start, marks));
  }

  private Solution refine(Solution first) {
    Solution best = first;
    for (int pass = 1; pass < MOST_PASSES; pass++) {
      Solution held = best;
      for (int parity = 0; parity < 2; parity++) {
        best = reconsider(best, parity);
      }
      if (best.marks().sameAs(held.marks())) {
        break;
      }
    }
    return new Solution(
        joint.refit(best.model(), best.marks(), CoefficientSearch.FINE), best.marks(), best.cost());
  }

  private Marks select(Coefficients model) {
    Marks marks = new Marks(length);
    selection.extend(model, marks);
    return marks;
  }

  /**
   * Takes back every other outlier and searches again. Kinds and positions were chosen under a
   * poorer model and before their neighbours were known, so they may come out differently.
   */
  private Solution reconsider(Solution held, int parity) {
    Marks marks = held.marks().copy();
    int[] positions = marks.positions();
    for (int k = parity; k < positions.length; k += 2) {
      marks.remove(positions[k]);
    }
    selection.extend(held.model(), marks);
    return marks.sameAs(held.marks()) ? held : better(held, settle(held.model(), marks));
  }

  private static Solution better(Solution held, Solution other) {
    return other.cost() < held.cost() - CLEAR_GAIN ? other : held;
  }

  /** Re-estimates the model and drops outliers, until all that remain are significant. */
  private Solution settle(Coefficients start, Marks marks) {
    Coefficients model = start;
    int before;
    do {
      before = marks.count();
      model = joint.refit(model, marks, CoefficientSearch.ROUGH);
      while (dropWeakest(model, marks)) {
        // Each round changes the statistics of the neighbours of what it dropped.
      }
    } while (marks.count() < before);
    double cost = joint.deviance(model, marks);
    for (int t : marks.positions()) {
      cost += criticalValue * criticalValue;
      cost += marks.at(t) == LEVEL_SHIFT ? ForwardSelection.SHIFT_HANDICAP : 0;
    }
    return new Solution(model, marks, cost);
  }

  /** Drops insignificant outliers, but of two that may stand in for each other only the weaker. */
  private boolean dropWeakest(Coefficients model, Marks marks) {
    if (marks.count() == 0) {
      return false;
    }
    List<Estimate> estimates = joint.estimates(model, marks);
    List<Integer> weak = new ArrayList<>();
    int[] shiftsBefore = new int[estimates.size() + 1];
    for (int k = 0; k < estimates.size(); k++) {
      shiftsBefore[k + 1] = shiftsBefore[k] + (estimates.get(k).kind() == LEVEL_SHIFT ? 1 : 0);
      if (!(Math.abs(estimates.get(k).statistic()) >= criticalValue)) {
        weak.add(k);
      }
    }
    weak.sort(Comparator.comparingDouble(k -> Math.abs(estimates.get(k).statistic())));
    BitSet dropped = new BitSet();
    BitSet droppedShifts = new BitSet();
    for (int k : weak) {
      boolean shift = estimates.get(k).kind() == LEVEL_SHIFT;
      if (!hasNeighbour(dropped, k) && !(shift && hasNeighbour(droppedShifts, shiftsBefore[k]))) {
        marks.remove(estimates.get(k).index());
        dropped.set(k);
        if (shift) {
          droppedShifts.set(shiftsBefore[k]);
        }
      }
    }
    return !weak.isEmpty();
  }

  private static boolean hasNeighbour(BitSet set, int k) {
    return set.get(k + 1) || (k > 0 && set.get(k - 1));
  }
}
