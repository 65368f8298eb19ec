package tripwave.model.fusion;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.special.Erf;
import tripwave.model.SettingException;

/** Finds the offset and threshold that give a false-alarm rate, by simulating Gaussian noise. */
public final class Calibration {
  private static final double ALARMS_TO_SIMULATE = 50;
  private static final double MOST_ROWS = 1 << 25;
  private static final double MOST_SLOW_ROWS = 1 << 21;
  private static final int TAIL_PEAKS = 150;
  private static final double THREE_SIGMA = 0.00135;

  private final FusionSettings settings;
  private final NoiseSimulation simulation;
  private final double rate;
  private float[] rows;

  private Calibration(FusionSettings settings, int sensors, double falseAlarms) {
    this.settings = settings;
    simulation = new NoiseSimulation(settings, sensors);
    boolean twoCusums =
        settings.change().direction() == Direction.BOTH
            && settings.change().shift() > 0
            && (settings.method() == Method.LLR || settings.method() == Method.NLLR);
    rate = falseAlarms * (twoCusums ? 0.5e-6 : 1e-6);
    rows = simulation.next();
  }

  /**
   * Returns the decision for a method. The same arguments always give the same result.
   *
   * @param sensors how many sensors usually speak
   * @param independent how many independent sensors they are worth
   */
  public static Decision decide(
      FusionSettings settings, Sensitivity wanted, int sensors, int independent) {
    Double offset = wanted.offset();
    Double threshold = wanted.threshold();
    boolean rests = settings.method() == Method.SUMCUSUM;
    if (offset != null && threshold != null && !rests) {
      return Decision.fixed(offset, threshold);
    }
    Calibration calibration = new Calibration(settings, independent, wanted.falseAlarms());
    double mean = calibration.mean();
    double k = rests ? mean : offset != null ? offset : calibration.offset(mean, wanted.quorum());
    if (k <= mean && threshold == null && !rests) {
      throw new SettingException(
          "an offset of "
              + k
              + " is under the evidence of noise alone, "
              + (float) mean
              + ", so no threshold can hold\nRaise the offset, or leave it out.");
    }
    double h = threshold != null ? threshold : calibration.threshold(k);
    boolean reachesRate = h > 0;
    double least = rests ? k + 1 : 1;
    return new Decision(
        k,
        reachesRate ? h : least,
        mean,
        settings.isAdditive() ? sensors : 0,
        settings.isAdditive() ? (double) independent / sensors : 1,
        reachesRate);
  }

  private double mean() {
    double sum = 0;
    for (float value : rows) {
      sum += value;
    }
    return sum / rows.length;
  }

  private double deviation(double mean) {
    double sum = 0;
    for (float value : rows) {
      sum += (value - mean) * (value - mean);
    }
    return Math.sqrt(sum / rows.length);
  }

  /**
   * An offset of zero is a majority vote. With many sensors that is needlessly deaf, so the offset
   * comes down to three standard deviations above the noise, or nearer if alarms are to be common.
   */
  private double offset(double mean, double quorum) {
    int memory = settings.method().fusesEvidence() ? Math.max(10, settings.window()) : 10;
    double exceeded = Math.max(THREE_SIGMA, Math.min(0.3, 10 * memory * rate));
    double deviations = Math.sqrt(2) * Erf.erfcInv(2 * exceeded);
    double deviation = deviation(mean);
    double offset = Math.min(Math.max(0, mean + deviation / 2), mean + deviations * deviation);
    return quorum > 0 ? Math.max(offset, mean * (1 - 2 * quorum)) : offset;
  }

  /** Returns 0 if the statistic leaves its rest less often than alarms are wanted. */
  private double threshold(double offset) {
    double wantedRows =
        Math.min(ALARMS_TO_SIMULATE / rate, simulation.isSlow() ? MOST_SLOW_ROWS : MOST_ROWS);
    int passes = (int) Math.ceil(wantedRows / rows.length);
    DoubleStream.Builder found = DoubleStream.builder();
    for (int pass = 0; pass < passes; pass++) {
      rows = pass == 0 ? rows : simulation.next();
      findPeaks(offset, found);
    }
    double[] peaks = found.build().sorted().toArray();
    double alarms = rate * passes * rows.length;
    if (peaks.length < Math.max(10, alarms + 1)) {
      return 0;
    }
    if (alarms >= TAIL_PEAKS) {
      return peaks[peaks.length - (int) alarms];
    }
    // High peaks thin out exponentially, which reaches rates too low to count.
    int tail = Math.min(TAIL_PEAKS, peaks.length - 1);
    double base = peaks[peaks.length - tail - 1];
    double excess = Arrays.stream(peaks, peaks.length - tail, peaks.length).sum() / tail - base;
    return base + excess * Math.log(tail / alarms);
  }

  /** Finds the height of each excursion that {@link EventTracker} would count as one. */
  private void findPeaks(double offset, DoubleStream.Builder peaks) {
    boolean cumulative = settings.method() != Method.SUMCUSUM;
    double rest = cumulative ? 0 : offset;
    double value = 0;
    double peak = 0;
    int rested = 0;
    for (float row : rows) {
      value = cumulative ? Math.max(0, value + row - offset) : row;
      if (value > rest && value > peak) {
        peak = value;
        rested = 0;
      } else if (value <= rest && ++rested == settings.window() && peak > 0) {
        peaks.add(peak);
        peak = 0;
      }
    }
  }
}
