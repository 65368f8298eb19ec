package tripwave.model.outliers;

import static tripwave.model.outliers.OutlierKind.ADDITIVE;
import static tripwave.model.outliers.OutlierKind.INNOVATIONAL;
import static tripwave.model.outliers.OutlierKind.LEVEL_SHIFT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import tripwave.model.arma.internal.Coefficients;

/**
 * Marks outliers under a fixed model, strongest first, each scored given those before it. Peaks
 * that lie far apart are taken in the same round, so the rounds do not grow with the series.
 */
final class ForwardSelection implements OutlierSmoother.Listener {
  /** Outliers further apart than this hardly change each other's statistics. */
  static final int REACH = 12;

  /**
   * What a level shift's squared statistic must lead by. It claims the most, and a slowly fading
   * shock often looks like one.
   */
  static final double SHIFT_HANDICAP = 6;

  /** Kinds whose scores differ by less are the same regressor, and the simpler name is kept. */
  private static final double TIE = 1 + 1e-6;

  /** A peak below this share of the highest may be its echo, and waits for the next round. */
  private static final double ECHO = 0.25;

  private final JointModel joint;
  private final boolean levelShifts;
  private final double bar;
  private final int limit;

  /** A median-based variance below this share of the plain one shows that outliers inflate it. */
  private final double maskedBelow;

  private final double[] scores;
  private final OutlierKind[] kinds;
  private double variance;

  ForwardSelection(JointModel joint, double criticalValue, boolean levelShifts, int limit) {
    this.joint = joint;
    this.levelShifts = levelShifts;
    this.bar = criticalValue * criticalValue;
    this.limit = limit;
    // The log of the ratio has a standard deviation near 1.85 / sqrt(n) for Gaussian noise.
    maskedBelow = Math.exp(-0.3 - 5 / Math.sqrt(joint.series().observed()));
    scores = new double[joint.series().values().length];
    kinds = new OutlierKind[scores.length];
  }

  /** Adds to the marks until no statistic reaches the critical value. */
  void extend(Coefficients model, Marks marks) {
    int before = -1;
    double robust = Double.NaN;
    while (marks.count() > before && marks.count() < limit) {
      before = marks.count();
      variance = joint.variance(joint.filter(model, marks), model, marks);
      if (Double.isNaN(robust)) {
        robust = joint.floored(Math.pow(Spread.of(joint.errors()), 2));
      }
      variance = robust < maskedBelow * variance ? robust : variance;
      Arrays.fill(scores, 0);
      joint.smoother().smooth(this);
      List<Integer> peaks = peaks();
      peaks.sort(Comparator.comparingDouble(t -> -scores[t]));
      for (int t : peaks) {
        if (marks.count() < limit && scores[t] >= ECHO * scores[peaks.get(0)]) {
          marks.put(t, kinds[t]);
        }
      }
    }
  }

  @Override
  public void candidate(int t, double additive, double innovational, double shift) {
    boolean shock = innovational > TIE * additive;
    double best = (shock ? innovational : additive) / variance;
    double step = levelShifts ? shift / variance : 0;
    if (step > TIE * best + SHIFT_HANDICAP) {
      scores[t] = step;
      kinds[t] = LEVEL_SHIFT;
    } else {
      scores[t] = best;
      kinds[t] = shock ? INNOVATIONAL : ADDITIVE;
    }
  }

  /** A level shift raises a long stretch of scores, so each such stretch gives only one. */
  private List<Integer> peaks() {
    List<Integer> peaks = new ArrayList<>();
    int shiftInStretch = -1;
    for (int t = 0; t < scores.length; t++) {
      if (scores[t] <= bar) {
        // A score of exactly 0 is a gap or a mark, which says nothing of the stretch.
        shiftInStretch = scores[t] > 0 ? -1 : shiftInStretch;
      } else if (isHighestNearby(t)) {
        if (kinds[t] != LEVEL_SHIFT) {
          peaks.add(t);
        } else if (shiftInStretch < 0) {
          shiftInStretch = peaks.size();
          peaks.add(t);
        } else if (scores[t] > scores[peaks.get(shiftInStretch)]) {
          peaks.set(shiftInStretch, t);
        }
      }
    }
    return peaks;
  }

  /** Counts only scored positions, since two values that face each other over a gap interact. */
  private boolean isHighestNearby(int t) {
    for (int step = -1; step <= 1; step += 2) {
      int seen = 0;
      for (int u = t + step; u >= 0 && u < scores.length && seen < REACH; u += step) {
        if (scores[u] > scores[t] || (u < t && scores[u] == scores[t])) {
          return false;
        }
        seen += Double.isNaN(joint.series().values()[u]) ? 0 : 1;
      }
    }
    return true;
  }
}
