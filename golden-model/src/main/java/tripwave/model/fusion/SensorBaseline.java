package tripwave.model.fusion;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;

/** One sensor's normal level and spread, learned a block of rows at a time. */
final class SensorBaseline {
  private static final int FEWEST_READINGS = 5;
  private static final double MAD_TO_DEVIATION = 1.4826;
  private static final double TRAINING_FENCE = 5;
  private static final double LOG_OF_UNLIKELY = Math.log(1e-9);

  /** Sums are taken about this, to keep their digits. */
  private double origin = Double.NaN;

  private final Sums learned = new Sums();
  private Sums open = new Sums();
  private Sums waiting = new Sums();
  private double blockEnergy;
  private long blocks;

  private double mean;
  private double gain;
  private double reach = Double.POSITIVE_INFINITY;

  /** The smallest move seen, which for a quantised sensor is its step. */
  private double step = Double.POSITIVE_INFINITY;

  private double last = Double.NaN;
  private long repeats;
  private long leastStuckRun;
  private long stuckRun = Long.MAX_VALUE;
  private boolean wasStuck;
  private boolean outvoted;

  private static final class Sums {
    long count;
    double sum;
    double squares;

    void add(double value) {
      count++;
      sum += value;
      squares += value * value;
    }

    void clear() {
      count = 0;
      sum = 0;
      squares = 0;
    }
  }

  /** Learns from the readings near the median, so that a burst in training does no harm. */
  SensorBaseline(double[] training, int blockRows) {
    double[] present = Arrays.stream(training).filter(SensorBaseline::isReading).toArray();
    long longestRun = 0;
    for (double reading : present) {
      follow(reading);
      longestRun = Math.max(longestRun, repeats);
    }
    leastStuckRun = Math.max(blockRows / 2, 2 * longestRun + 2);
    repeats = 0;
    if (present.length == 0) {
      return;
    }
    double median = new Median().evaluate(present);
    double mad =
        new Median().evaluate(Arrays.stream(present).map(x -> Math.abs(x - median)).toArray());
    double fence = TRAINING_FENCE * Math.max(MAD_TO_DEVIATION * mad, step);
    origin = median;
    for (int row = 0; row < training.length; row++) {
      if (isReading(training[row]) && Math.abs(training[row] - origin) <= fence) {
        waiting.add(training[row] - origin);
      }
      if ((row + 1) % blockRows == 0 || row + 1 == training.length) {
        endBlock(true, false);
      }
    }
  }

  /** Beyond this, squares would overflow. */
  private static boolean isReading(double value) {
    return Math.abs(value) < 1e150;
  }

  private void follow(double reading) {
    double move = Math.abs(reading - last);
    last = reading;
    if (move == 0) {
      repeats++;
    } else {
      repeats = 0;
      if (move < step) {
        step = move;
      }
    }
  }

  /** Returns the scaled reading, or NaN for ignorance. */
  double scale(double reading) {
    if (!isReading(reading)) {
      return Double.NaN;
    }
    follow(reading);
    if (repeats >= stuckRun) {
      wasStuck = true;
      return Double.NaN;
    }
    if (gain == 0) {
      origin = Double.isNaN(origin) ? reading : origin;
      if (!isTrained() || isConstant()) {
        open.add(reading - origin);
        return Double.NaN;
      }
      gain = 2 / step;
    }
    double deviation = Math.max(-reach, Math.min(reach, reading - origin - mean));
    open.add(deviation + mean);
    return outvoted ? Double.NaN : deviation * gain;
  }

  /** Returns a training reading's distance from the mean in standard deviations; NaN if wild. */
  double standardScore(double reading) {
    double score = (reading - origin - mean) / Math.sqrt(variance());
    return gain > 0 && Math.abs(score) <= TRAINING_FENCE ? score : Double.NaN;
  }

  /**
   * Tells whether the block under way averages more than {@code limit} scaled units from normal.
   */
  boolean isFarOff(double limit) {
    return open.count >= FEWEST_READINGS
        && Math.abs(open.sum / (double) open.count - mean) * gain > limit;
  }

  /** Learns the waiting block or drops it; then the one under way waits its turn, or is dropped. */
  void endBlock(boolean learnWaiting, boolean keepOpen) {
    if (learnWaiting && waiting.count > 0) {
      learned.count += waiting.count;
      learned.sum += waiting.sum;
      learned.squares += waiting.squares;
      blockEnergy += waiting.sum * waiting.sum / (double) waiting.count;
      blocks++;
    }
    Sums emptied = waiting;
    waiting = open;
    open = emptied;
    open.clear();
    if (!keepOpen) {
      waiting.clear();
    }
  }

  private double variance() {
    double count = (double) learned.count;
    return Math.max(0, learned.squares - learned.sum * learned.sum / count) / (count - 1);
  }

  /** Returns the degrees of freedom of {@link #wander}. */
  double wanderFreedom() {
    return isTrained() && variance() > 0 ? (double) blocks - 1 : 0;
  }

  /** Returns the variance of block means, relative to what independent readings would give. */
  double wander() {
    double between = blockEnergy - learned.sum * learned.sum / (double) learned.count;
    return wanderFreedom() > 0 ? between / wanderFreedom() / variance() : 1;
  }

  /**
   * Puts what has been learned to use.
   *
   * @param widening the factor on the variance for wander and for the error of the estimates
   */
  void rescale(double widening, double clip) {
    if (!isTrained()) {
      return;
    }
    mean = learned.sum / (double) learned.count;
    if (isConstant()) {
      return;
    }
    double variance = variance();
    // A quantised sensor that sits still is not thereby precise.
    double deviation = Math.max(Math.sqrt(variance * widening), step / 2);
    gain = 1 / deviation;
    reach = clip * deviation;
    double repeatChance = step / Math.sqrt(2 * Math.PI * variance);
    stuckRun =
        repeatChance < 0.01
            ? leastStuckRun
            : repeatChance < 0.7
                ? Math.max(leastStuckRun, (long) (LOG_OF_UNLIKELY / Math.log(repeatChance)))
                : Long.MAX_VALUE;
  }

  long readings() {
    return learned.count;
  }

  boolean isTrained() {
    return learned.count >= FEWEST_READINGS;
  }

  boolean isConstant() {
    return step == Double.POSITIVE_INFINITY;
  }

  boolean wasStuck() {
    return wasStuck;
  }

  boolean isOutvoted() {
    return outvoted;
  }

  void setOutvoted(boolean outvoted) {
    this.outvoted = outvoted;
  }
}
