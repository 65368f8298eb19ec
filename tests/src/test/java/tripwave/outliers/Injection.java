package tripwave.outliers;

import static tripwave.model.outliers.OutlierKind.ADDITIVE;
import static tripwave.model.outliers.OutlierKind.INNOVATIONAL;

import java.util.List;
import java.util.function.Function;
import tripwave.model.outliers.Outlier;

/**
 * Section 4.1 of Wang et al., one trial for each position. Their CDMA recording is not public, so
 * the background is equation 17's process with the residual variance that they give for it.
 */
public enum Injection {
  AO(20, 2),
  IO(10, 5),
  MIXED(10, 5);

  public static final double PAPER_SIZE = 0.09;

  private static final double VARIANCE = 1.03e-4;
  private static final int LENGTH = 480;
  private static final int LAST_TIME = 400;

  private final int firstTime;
  private final int step;

  Injection(int firstTime, int step) {
    this.firstTime = firstTime;
    this.step = step;
  }

  public Tally score(Function<double[], List<Outlier>> detector, double size, int repeats) {
    Tally tally = Tally.NONE;
    for (int repeat = 0; repeat < repeats; repeat++) {
      for (int time = firstTime; time <= LAST_TIME; time += step) {
        List<Outlier> truth = plant(time, size);
        double[] series = Equation17.series(tally.runs(), LENGTH, VARIANCE, truth);
        tally = tally.plus(truth, detector.apply(series));
      }
    }
    return tally;
  }

  private List<Outlier> plant(int time, double size) {
    Outlier first = Equation17.planted(time, this == AO ? ADDITIVE : INNOVATIONAL, size);
    return this == MIXED
        ? List.of(first, Equation17.planted(time + 10, ADDITIVE, size))
        : List.of(first);
  }
}
