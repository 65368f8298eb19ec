package tripwave.model.outliers;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tripwave.model.arma.ArmaFitter;
import tripwave.model.arma.ArmaModel;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.arma.internal.Coefficients;
import tripwave.model.arma.internal.Series;
import tripwave.model.outliers.JointModel.Estimate;
import tripwave.model.outliers.OutlierSearch.Solution;

/** Finds the outliers of a series and estimates them jointly with its ARMA model. */
public final class OutlierDetector {
  private static final int MOST_ORDERS = 3;

  private final double[] values;
  private final Series series;
  private final JointModel joint;
  private final double criticalValue;
  private final int limit;
  private final OutlierSearch search;
  private final ArmaModel before;

  private OutlierDetector(double[] values, OutlierSettings settings) {
    this.values = values;
    series = Series.standardise(values, settings.order().orElse(ArmaOrder.WHITE));
    joint = new JointModel(series, settings.resolution());
    criticalValue = settings.criticalValueFor(series.observed());
    limit = Math.max(3, series.observed() / 10);
    search = new OutlierSearch(joint, criticalValue, settings.levelShifts(), limit);
    before =
        settings
            .order()
            .map(order -> ArmaFitter.exact(values, order))
            .orElseGet(() -> ArmaFitter.select(values))
            .model();
  }

  /**
   * Analyses equally spaced values, in which NaN marks a missing one.
   *
   * @throws IllegalArgumentException if the series is too short or holds an infinity
   */
  public static OutlierAnalysis analyse(double[] series, OutlierSettings settings) {
    OutlierDetector detector = new OutlierDetector(series, settings);
    Solution solution = detector.search.run(coefficients(detector.before));
    OutlierAnalysis found =
        detector.describe(settings.order().isPresent() ? solution : detector.reorder(solution));
    // On a series without noise, rounding can pass for an outlier that only makes the fit worse.
    boolean worse =
        found.after().order().equals(found.before().order()) && found.errorReduction() < 0;
    return worse ? detector.nothing() : found;
  }

  private OutlierAnalysis nothing() {
    return new OutlierAnalysis(List.of(), before, before, criticalValue, false, values, values);
  }

  private static Coefficients coefficients(ArmaModel model) {
    return Coefficients.of(model.phi(), model.theta());
  }

  /** Outliers mislead the choice of order, so it is made again on the cleaned series. */
  private Solution reorder(Solution first) {
    Set<ArmaOrder> tried = new HashSet<>(Set.of(before.order()));
    Solution best = first;
    while (best.marks().count() > 0 && tried.size() < MOST_ORDERS) {
      ArmaModel model = ArmaFitter.select(describe(best).cleaned()).model();
      if (!tried.add(model.order())) {
        break;
      }
      Solution other = search.rerun(coefficients(model), best);
      best = bic(other) < bic(best) ? other : best;
    }
    return best;
  }

  private double bic(Solution solution) {
    int coefficients = solution.model().p() + solution.model().q();
    return solution.cost() + coefficients * Math.log(series.observed());
  }

  private OutlierAnalysis describe(Solution solution) {
    if (solution.marks().count() == 0) {
      return nothing();
    }
    Coefficients model = solution.model();
    double variance = joint.filter(model, solution.marks()) / series.observed();
    List<Estimate> estimates = joint.estimates(model, solution.marks());

    double[] steadied = values.clone();
    double[] shocks = new double[values.length];
    double[] shifts = new double[values.length];
    List<Outlier> outliers = new ArrayList<>();
    for (Estimate estimate : estimates) {
      int t = estimate.index();
      double size = estimate.size() * series.scale();
      switch (estimate.kind()) {
        case INNOVATIONAL -> shocks[t] = size;
        case LEVEL_SHIFT -> shifts[t] = size;
        // Not the value less the size, which a wild value would leave without digits.
        case ADDITIVE, UNKNOWN -> steadied[t] = series.restore(estimate.expected());
      }
      outliers.add(new Outlier(t, reportedKind(estimate, model), size, estimate.statistic()));
    }
    double[] cleaned = model.respond(shocks);
    double shift = 0;
    for (int t = 0; t < values.length; t++) {
      shift += shifts[t];
      steadied[t] -= shift;
      cleaned[t] = steadied[t] - cleaned[t];
    }
    double mean = series.restore(joint.smoother().finalLevel()) - shift;
    ArmaModel after = new ArmaModel(model, mean, variance * series.scale() * series.scale());
    return new OutlierAnalysis(
        outliers, before, after, criticalValue, outliers.size() >= limit, cleaned, steadied);
  }

  private OutlierKind reportedKind(Estimate estimate, Coefficients model) {
    int next = estimate.index() + 1;
    while (next < values.length && Double.isNaN(values[next])) {
      next++;
    }
    boolean memoryless = model.p() + model.q() == 0 && estimate.kind() != OutlierKind.LEVEL_SHIFT;
    return next == values.length || memoryless ? OutlierKind.UNKNOWN : estimate.kind();
  }
}
