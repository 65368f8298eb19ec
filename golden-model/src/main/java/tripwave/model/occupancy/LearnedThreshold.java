package tripwave.model.occupancy;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import tripwave.model.internal.Require;
import tripwave.model.spectrum.NoiseFloor;

/**
 * A threshold for occupancy and what it was learned from, all in dB.
 *
 * @param level the level above which a bin counts as occupied
 * @param floor the median of the noise
 * @param median the median of all levels, or NaN if none was readable
 */
public record LearnedThreshold(double level, double floor, double median) {
  private static final int MOST_LEVELS = 200_000;
  private static final double SPREADS = 3;
  private static final double LEAST_MARGIN = 3;

  /** Even noise that was not averaged at all passes this margin in only one bin of 50,000. */
  private static final double MOST_MARGIN = 12;

  /** Learns from some bins of whole sweeps. A fiftieth or more of those levels must be noise. */
  public static LearnedThreshold of(BinRange bins, List<double[]> sweeps) {
    Require.positive("the number of sweeps", sweeps.size());
    Require.positive("the number of bins", bins.size());
    int width = bins.size();
    int count = Math.min(sweeps.size(), Math.max(1, MOST_LEVELS / width));
    double[] levels = new double[count * width];
    for (int k = 0; k < count; k++) {
      double[] sweep = sweeps.get((int) ((k + 0.5) * sweeps.size() / count));
      System.arraycopy(sweep, bins.from(), levels, k * width, width);
    }
    NoiseFloor floor = NoiseFloor.learn(levels);
    double margin = Math.max(LEAST_MARGIN, Math.min(MOST_MARGIN, SPREADS * floor.spread()));
    double median = new Median().evaluate(Arrays.stream(levels).filter(Double::isFinite).toArray());
    return new LearnedThreshold(floor.level() + margin, floor.level(), median);
  }
}
