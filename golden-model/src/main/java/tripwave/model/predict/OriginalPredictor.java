package tripwave.model.predict;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.moment.Mean;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.jspecify.annotations.Nullable;

/**
 * The original method, for one state of one sub-band: a lognormal and a threshold, both fitted to
 * the evaluation interval before.
 *
 * <p>The paper searches 100 by 100 pairs of thresholds. Errors made while busy and while idle
 * simply add, so a search of 100 for each state finds the same pair.
 */
final class OriginalPredictor {
  private static final int THRESHOLDS = 100;
  private static final double LOWEST = 0.05;
  private static final double SPACING = (0.95 - LOWEST) / (THRESHOLDS - 1);

  private final boolean busy;
  private final PredictSettings settings;
  private final Mean mean = new Mean();
  private final Variance variance = new Variance();

  /** The age at each decision of this evaluation interval, negated if a busy step followed. */
  private int[] outcomes = new int[64];

  private int outcomeCount;
  private boolean passive = true;
  private @Nullable Lognormal lifetime;
  private double threshold;

  OriginalPredictor(boolean busy, PredictSettings settings) {
    this.busy = busy;
    this.settings = settings;
  }

  void learnInterval(int length) {
    mean.increment(length);
    variance.increment(length);
  }

  void learnOutcome(int age, boolean turnedOutBusy) {
    if (outcomeCount == outcomes.length) {
      outcomes = Arrays.copyOf(outcomes, 2 * outcomeCount);
    }
    outcomes[outcomeCount++] = turnedOutBusy ? -age : age;
  }

  /** Ends an evaluation interval. One that held fewer than two intervals leaves the old fit. */
  void refit() {
    if (mean.getN() >= 2) {
      lifetime = Lognormal.of(mean.getResult(), variance.getResult());
      threshold = bestThreshold(lifetime);
    }
    mean.clear();
    variance.clear();
    outcomeCount = 0;
    passive = false;
  }

  boolean sends(int age) {
    if (passive) {
      return false;
    }
    return lifetime == null ? !busy : availability(lifetime, age) > threshold;
  }

  private double availability(Lifetime fit, int age) {
    double survival = fit.survival(age - 1 + settings.latency());
    return busy ? 1 - survival : survival;
  }

  /** Returns the middle of the best thresholds, which often tie. */
  private double bestThreshold(Lifetime fit) {
    // Entry k counts the decisions that would send under the k lowest thresholds.
    int[] free = new int[THRESHOLDS + 1];
    int[] taken = new int[THRESHOLDS + 1];
    for (int i = 0; i < outcomeCount; i++) {
      double cleared = Math.ceil((availability(fit, Math.abs(outcomes[i])) - LOWEST) / SPACING);
      int[] counts = outcomes[i] > 0 ? free : taken;
      counts[(int) Math.max(0, Math.min(THRESHOLDS, cleared))]++;
    }
    double cost = 0;
    double least = Double.POSITIVE_INFINITY;
    int first = 0;
    int last = 0;
    for (int k = 0; k < THRESHOLDS; k++) {
      cost += (1 - settings.alpha()) * free[k] - settings.alpha() * taken[k];
      if (cost < least) {
        least = cost;
        first = k;
        last = k;
      } else if (cost == least && last == k - 1) {
        last = k;
      }
    }
    int middle = (first + last) / 2;
    return LOWEST + SPACING * middle;
  }
}
