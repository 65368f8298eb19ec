package tripwave.fusion;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import tripwave.model.fusion.Change;
import tripwave.model.fusion.Combiner;
import tripwave.model.fusion.Decision;
import tripwave.model.fusion.FusionSettings;
import tripwave.model.fusion.Method;
import tripwave.model.fusion.SensorEvidence;
import tripwave.model.fusion.Statistic;

/** The simulation of Jafari et al.: 100 sensors of unit noise, whose means move after 1000 rows. */
public final class PaperTrial {
  public static final int SENSORS = 100;
  public static final int QUIET_ROWS = 1000;
  public static final int WINDOW = 10;

  /** What is wrong with the sensors. */
  public enum Fault {
    NONE,
    /** Five read 10 too high. */
    BIAS,
    /** One reading in a hundred has extra noise of standard deviation 10. */
    SPIKES
  }

  /** How far the means move. */
  public enum Shift {
    /** All by 1. */
    IDEAL,
    /** Each by 0.5 to 1.5. */
    PRACTICAL,
    /** 30 of them by 1. */
    MINORITY
  }

  /** Rows from the change up to and including the alarm, over the runs that had one. */
  public record Delay(double mean, double missed) {}

  private final SplittableRandom random;
  private final double[] row = new double[SENSORS];

  public PaperTrial(long seed) {
    random = new SplittableRandom(seed);
  }

  public static FusionSettings settings(Method method, double pic) {
    return new FusionSettings(method, Change.PAPER, WINDOW, pic);
  }

  private static Statistic statistic(Method method, double offset) {
    return Statistic.of(settings(method, 0), SENSORS, Decision.fixed(offset, 1));
  }

  private static int sensorsRead(Method method) {
    return method == Method.LLR ? 1 : SENSORS;
  }

  private double[] draw(double[] means, boolean spikes, int sensors) {
    for (int sensor = 0; sensor < sensors; sensor++) {
      row[sensor] = means[sensor] + random.nextGaussian();
      if (spikes && random.nextInt(100) == 0) {
        row[sensor] += 10 * random.nextGaussian();
      }
    }
    return row;
  }

  /** Each run is a new set of sensors, so the affected ones lie anywhere in the order. */
  private double[] someAt(int count, double level) {
    double[] means = new double[SENSORS];
    random.ints(0, SENSORS).distinct().limit(count).forEach(sensor -> means[sensor] = level);
    return means;
  }

  private double[] means(Shift shift) {
    return switch (shift) {
      case IDEAL -> someAt(SENSORS, 1);
      case PRACTICAL -> random.doubles(SENSORS, 0.5, 1.5).toArray();
      case MINORITY -> someAt(30, 1);
    };
  }

  /** The mean of the quiet increment plus three standard deviations, for Dempster or nLLR. */
  public double matchedOffset(Method method) {
    double lift = 1e4;
    Statistic statistic = statistic(method, -lift);
    SummaryStatistics increments = new SummaryStatistics();
    for (int i = 0; i < 20_000; i++) {
      statistic.cap(0);
      double increment = statistic.update(draw(new double[SENSORS], false, SENSORS)) - lift;
      if (i >= WINDOW) {
        increments.addValue(increment);
      }
    }
    return increments.getMean() + 3 * increments.getStandardDeviation();
  }

  /** The greatest value of the statistic in each of many runs with no change, sorted. */
  public double[] quietPeaks(Method method, double offset, Fault fault, int runs) {
    double[] peaks = new double[runs];
    for (int run = 0; run < runs; run++) {
      Statistic statistic = statistic(method, offset);
      double[] means = someAt(fault == Fault.BIAS ? 5 : 0, 10);
      for (int i = 0; i < QUIET_ROWS; i++) {
        peaks[run] =
            Math.max(
                peaks[run],
                statistic.update(draw(means, fault == Fault.SPIKES, sensorsRead(method))));
      }
    }
    Arrays.sort(peaks);
    return peaks;
  }

  /** The share of runs with an alarm before the change. */
  public double falseAlarms(Method method, Decision decision, Fault fault, int runs) {
    return Arrays.stream(quietPeaks(method, decision.offset(), fault, runs))
        .map(peak -> peak >= decision.threshold() ? 1 : 0)
        .average()
        .orElseThrow();
  }

  /** Every statistic has settled after 40 quiet rows, so only those are run before the change. */
  public Delay delay(Method method, Decision decision, Shift shift, int runs) {
    SummaryStatistics delays = new SummaryStatistics();
    double[] quiet = new double[SENSORS];
    for (int run = 0; run < runs; run++) {
      Statistic statistic = statistic(method, decision.offset());
      for (int i = 0; i < 40; i++) {
        statistic.update(draw(quiet, false, sensorsRead(method)));
      }
      double[] means = means(shift);
      for (int i = 1; i <= QUIET_ROWS; i++) {
        if (statistic.update(draw(means, false, sensorsRead(method))) >= decision.threshold()) {
          delays.addValue(i);
          break;
        }
      }
    }
    return new Delay(delays.getMean(), 1 - (double) delays.getN() / runs);
  }

  /** One run of a statistic over 30 rows on each side of the change. */
  public double[] trace(Method method, Fault fault) {
    Statistic statistic = statistic(method, 0);
    double[] before = someAt(fault == Fault.BIAS ? 5 : 0, 10);
    double[] after = means(Shift.PRACTICAL);
    Arrays.setAll(after, sensor -> after[sensor] + before[sensor]);
    double[] values = new double[60];
    Arrays.setAll(values, i -> statistic.update(draw(i < 30 ? before : after, false, SENSORS)));
    return values;
  }

  /** Mean n* (index 0) and n+ (index 1) at a PIC of 0.9, by the changed rows in the window. */
  public double[][] sensorCounts(int runs) {
    double[][] counts = new double[2][WINDOW + 1];
    Combiner combiner = Combiner.of(settings(Method.DEMPSTER, 0.9));
    for (int run = 0; run < runs; run++) {
      SensorEvidence evidence = new SensorEvidence(SENSORS, Change.PAPER, WINDOW);
      double[] quiet = new double[SENSORS];
      double[] means = means(Shift.PRACTICAL);
      for (int changed = 1 - WINDOW; changed <= WINDOW; changed++) {
        evidence.accept(draw(changed > 0 ? means : quiet, false, SENSORS));
        if (changed >= 0) {
          combiner.combine(evidence);
          counts[0][changed] += (double) combiner.sensorsUsed() / runs;
          counts[1][changed] += (double) combiner.sensorsNeededWithoutDoubt(evidence) / runs;
        }
      }
    }
    return counts;
  }
}
