package tripwave.model.bocd;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The posterior over run length and the number of changes so far: a row for each count that is
 * still likely. A constant hazard does not depend on the count, and keeps a single row.
 */
final class JointWeights {
  /** The most rows, which keeps the cost of a datum constant. */
  private static final int MAX_ROWS = 96;

  private static final double NEGLIGIBLE_ROW = 1e-12;

  /**
   * With no prior, the first run after a jump holds data from before it, and is soon born again
   * without them. That is one change, so the end of a run this short is not counted.
   */
  private static final int LONGEST_FALSE_START = 4;

  private final FloatSettings settings;
  private final int shortest;
  private final int cap;
  private final List<double[]> rows = new ArrayList<>();
  private final List<double[]> spareRows = new ArrayList<>();
  private final double[] marginal;

  private long fewestChanges;
  private long steps;

  JointWeights(FloatSettings settings) {
    this.settings = settings;
    this.shortest = settings.predictive().shortestRun();
    this.cap = settings.cap();
    this.marginal = new double[cap + 1];
    marginal[shortest] = 1;
    rows.add(marginal.clone());
  }

  /** Returns the probability of a run length, whatever the count. */
  double probability(int runLength) {
    return marginal[runLength];
  }

  /** Returns the posterior mean of the hazard. */
  double hazard() {
    double mean = 0;
    for (int row = 0; row < rows.size(); row++) {
      mean += mass(rows.get(row)) * settings.hazard().rate(fewestChanges + row, steps);
    }
    return mean;
  }

  /**
   * Takes a datum's density under each run length, if the run goes on and if it ends, and returns
   * the total weight before normalising.
   */
  double update(double[] goesOn, double[] ends) {
    boolean counting = settings.hazard() instanceof Hazard.Learned;
    int oldRows = rows.size();
    if (counting) {
      rows.add(spareRows.isEmpty() ? new double[cap + 1] : spareRows.remove(spareRows.size() - 1));
    }
    for (int row = oldRows - 1; row >= 0; row--) {
      double[] weights = rows.get(row);
      double hazard = settings.hazard().rate(fewestChanges + row, steps);
      double reborn = 0;
      double ended = 0;
      for (int n = shortest; n <= cap; n++) {
        if (shortest > 0 && n <= LONGEST_FALSE_START) {
          reborn += weights[n] * ends[n];
        } else {
          ended += weights[n] * ends[n];
        }
      }
      grow(weights, goesOn, (1 - hazard) * settings.sensitivity());
      weights[shortest] = hazard * reborn;
      rows.get(counting ? row + 1 : row)[shortest] += hazard * ended;
    }
    steps++;
    double total = normalise();
    pruneCounts();
    return total;
  }

  private void grow(double[] weights, double[] densities, double factor) {
    double staysAtCap = weights[cap] * densities[cap] * factor;
    for (int n = cap; n > shortest; n--) {
      weights[n] = weights[n - 1] * densities[n - 1] * factor;
    }
    weights[cap] += staysAtCap;
  }

  private double normalise() {
    double total = 0;
    for (double[] weights : rows) {
      total += mass(weights);
    }
    Arrays.fill(marginal, 0);
    double scale = 1 / total;
    for (double[] weights : rows) {
      for (int n = shortest; n <= cap; n++) {
        double weight = weights[n] * scale;
        weights[n] = weight < settings.pruneBelow() ? 0 : weight;
        marginal[n] += weights[n];
      }
    }
    return total;
  }

  /** Drops rows from whichever tail is lighter. */
  private void pruneCounts() {
    while (rows.size() > 1) {
      double low = mass(rows.get(0));
      double high = mass(rows.get(rows.size() - 1));
      if (rows.size() <= MAX_ROWS && Math.min(low, high) >= NEGLIGIBLE_ROW) {
        return;
      }
      double[] dropped = rows.remove(low < high ? 0 : rows.size() - 1);
      fewestChanges += low < high ? 1 : 0;
      Arrays.fill(dropped, 0);
      spareRows.add(dropped);
    }
  }

  private static double mass(double[] weights) {
    double mass = 0;
    for (double weight : weights) {
      mass += weight;
    }
    return mass;
  }
}
