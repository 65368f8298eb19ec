package tripwave.outliers;

import static tripwave.model.outliers.OutlierKind.ADDITIVE;
import static tripwave.model.outliers.OutlierKind.INNOVATIONAL;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import tripwave.model.arma.ArmaModel;
import tripwave.model.arma.ArmaOrder;
import tripwave.model.outliers.Outlier;
import tripwave.model.outliers.OutlierKind;

/** The model that Wang et al. fit to TV channels 13 to 24, used as a generator. */
public final class Equation17 {
  public static final ArmaOrder ORDER = new ArmaOrder(2, 0);
  public static final int LENGTH = 1500;
  public static final double VARIANCE = 4.45e-4;

  /** The paper counts from 1. */
  public static final List<Outlier> PLANTED =
      List.of(
          planted(665, ADDITIVE, 0.13),
          planted(875, ADDITIVE, -0.12),
          planted(876, INNOVATIONAL, 0.13),
          planted(1087, ADDITIVE, 0.13),
          planted(1144, ADDITIVE, -0.12),
          planted(1151, ADDITIVE, 0.11),
          planted(1153, INNOVATIONAL, -0.14),
          planted(1171, ADDITIVE, -0.14),
          planted(1298, INNOVATIONAL, 0.13));

  private static final ArmaModel MODEL =
      new ArmaModel(new double[] {0.8266, 0.1394}, new double[0], 0.5, VARIANCE);
  private static final int WARM_UP = 500;

  private Equation17() {}

  static Outlier planted(int time, OutlierKind kind, double size) {
    return new Outlier(time - 1, kind, size, 0);
  }

  /** Returns a series with the nine outliers in each whole 1500 values. */
  public static double[] series(long seed, int length) {
    List<Outlier> all = new ArrayList<>();
    for (int from = 0; from + LENGTH <= length; from += LENGTH) {
      for (Outlier outlier : PLANTED) {
        all.add(new Outlier(from + outlier.index(), outlier.kind(), outlier.size(), 0));
      }
    }
    return series(seed, length, VARIANCE, all);
  }

  static double[] series(long seed, int length, double variance, List<Outlier> outliers) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] shocks = new double[WARM_UP + length];
    Arrays.setAll(shocks, t -> Math.sqrt(variance) * random.nextGaussian());
    double[] added = new double[shocks.length];
    for (Outlier outlier : outliers) {
      (outlier.kind() == ADDITIVE ? added : shocks)[WARM_UP + outlier.index()] += outlier.size();
    }
    double[] response = MODEL.respond(shocks);
    double[] series = new double[length];
    Arrays.setAll(series, t -> MODEL.mean() + response[WARM_UP + t] + added[WARM_UP + t]);
    return series;
  }

  /** Scores a detector on seeds 0 and up, with the nine outliers or with none. */
  public static Tally score(Function<double[], List<Outlier>> detector, int runs, boolean clean) {
    List<Outlier> truth = clean ? List.of() : PLANTED;
    Tally tally = Tally.NONE;
    for (int seed = 0; seed < runs; seed++) {
      tally = tally.plus(truth, detector.apply(series(seed, LENGTH, VARIANCE, truth)));
    }
    return tally;
  }
}
