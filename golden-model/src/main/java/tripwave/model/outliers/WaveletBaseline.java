package tripwave.model.outliers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.arma.internal.Series;

/**
 * A stand-in for the wavelet method that Wang et al. compare with, whose description was not
 * available. It thresholds the finest undecimated Haar details: a jump that is undone at once is
 * additive, and any other is innovational.
 */
public final class WaveletBaseline {
  private WaveletBaseline() {}

  /** Returns the outliers in order of position. Of the settings, only the critical value counts. */
  public static List<Outlier> detect(double[] series, OutlierSettings settings) {
    double criticalValue =
        settings.criticalValueFor(Series.standardise(series, ArmaOrder.WHITE).observed());
    int last = series.length - 1;
    // The details' factor of 1/sqrt(2) cancels against their spread.
    double[] jumps = new double[series.length];
    Arrays.setAll(jumps, t -> t == 0 ? Double.NaN : series[t] - series[t - 1]);
    double spread = Spread.of(jumps);
    List<Outlier> outliers = new ArrayList<>();
    int t = 1;
    for (int taken = -1; t <= last; t++) {
      double jump = jumps[t];
      if (!(Math.abs(jump) > criticalValue * spread)) {
        continue;
      }
      if (t < last && undoes(jumps[t + 1], jump)) {
        outliers.add(new Outlier(t, OutlierKind.ADDITIVE, jump, jump / spread));
        t++;
      } else if (taken < t - 1 && undoes(jumps[t - 1], jump)) {
        outliers.add(new Outlier(t - 1, OutlierKind.ADDITIVE, -jump, -jump / spread));
      } else {
        OutlierKind kind = t == last ? OutlierKind.UNKNOWN : OutlierKind.INNOVATIONAL;
        outliers.add(new Outlier(t, kind, jump, jump / spread));
      }
      taken = t;
    }
    return List.copyOf(outliers);
  }

  private static boolean undoes(double other, double jump) {
    return other / jump < -0.5;
  }
}
