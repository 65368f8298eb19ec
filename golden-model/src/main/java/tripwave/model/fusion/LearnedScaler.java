package tripwave.model.fusion;

import java.util.List;

/**
 * Scales by baselines learned from training rows, and sets faulty sensors aside.
 *
 * <p>A short training leaves errors that would swamp any stated false-alarm rate. So the spread is
 * widened by what they may be, and blocks of quiet rows go on reducing them.
 */
final class LearnedScaler implements Scaler {
  /** How many standard errors an excess must reach to be believed. */
  private static final double SIGNIFICANT = 4;

  private static final int FEWEST_BLOCK_ROWS = 20;

  private final SensorBaseline[] sensors;
  private final FusionSettings settings;
  private final FusionListener listener;
  private final int blockRows;
  private final double farOff;
  private final boolean refine;
  private final boolean[] far;
  private final SensorFault[] reported;
  private long unlearnedRows;
  private int rowsInBlock;
  private boolean blockQuiet = true;
  private int speaking;
  private int independent;

  LearnedScaler(
      List<double[]> training, FusionSettings settings, boolean refine, FusionListener listener) {
    this.settings = settings;
    this.refine = refine;
    this.listener = listener;
    blockRows = Math.max(FEWEST_BLOCK_ROWS, 2 * settings.window());
    farOff = Math.max(1.5, settings.change().shift());
    unlearnedRows = training.size();
    sensors = new SensorBaseline[training.get(0).length];
    far = new boolean[sensors.length];
    reported = new SensorFault[sensors.length];
    double[] column = new double[training.size()];
    for (int sensor = 0; sensor < sensors.length; sensor++) {
      for (int row = 0; row < column.length; row++) {
        column[row] = training.get(row)[sensor];
      }
      sensors[sensor] = new SensorBaseline(column, blockRows);
    }
    rescale();
    countIndependent(training);
  }

  /** Reports the sensors that training could not scale. */
  void reportUnusable(long row) {
    for (int sensor = 0; sensor < sensors.length; sensor++) {
      if (!sensors[sensor].isTrained()) {
        report(sensor, SensorFault.UNTRAINED, row);
      } else if (sensors[sensor].isConstant()) {
        report(sensor, SensorFault.CONSTANT, row);
      }
    }
  }

  boolean hasTrainedSensor() {
    for (SensorBaseline sensor : sensors) {
      if (sensor.isTrained()) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many sensors spoke on an average training row. */
  int speaking() {
    return speaking;
  }

  /** Returns how many independent sensors those are worth. */
  int independent() {
    return independent;
  }

  /** Noise that sensors share makes their sum vary more than their number says. */
  private void countIndependent(List<double[]> training) {
    double ofSums = 0;
    double ofEach = 0;
    long readings = 0;
    int rows = 0;
    for (double[] row : training) {
      double sum = 0;
      long before = readings;
      for (int sensor = 0; sensor < sensors.length; sensor++) {
        double score = sensors[sensor].standardScore(row[sensor]);
        if (!Double.isNaN(score)) {
          sum += score;
          ofEach += score * score;
          readings++;
        }
      }
      ofSums += sum * sum;
      rows += readings > before ? 1 : 0;
    }
    speaking = rows == 0 ? sensors.length : (int) Math.round((double) readings / rows);
    independent = (int) Math.max(1, Math.round(speaking / believed(ofSums / ofEach, rows)));
  }

  /** Returns a ratio of variances if it is clearly above 1, and otherwise 1. */
  private static double believed(double ratio, double freedom) {
    return ratio > 1 && (ratio - 1) * (ratio - 1) * freedom > 2 * SIGNIFICANT * SIGNIFICANT
        ? ratio
        : 1;
  }

  private void rescale() {
    double wanderSum = 0;
    double freedom = 0;
    for (SensorBaseline sensor : sensors) {
      wanderSum += sensor.wander() * sensor.wanderFreedom();
      freedom += sensor.wanderFreedom();
    }
    double commonWander = believed(wanderSum / freedom, freedom);
    double clip = settings.change().clip();
    for (SensorBaseline sensor : sensors) {
      double perReading = 1.0 / (double) sensor.readings();
      // The error of the mean and of the variance on average, and the luck of a small set.
      double doubt =
          1 + (settings.window() + 4) * perReading + 2 * Math.sqrt(perReading / sensors.length);
      double wander = Math.max(commonWander, believed(sensor.wander(), sensor.wanderFreedom()));
      sensor.rescale(doubt * wander, clip);
    }
  }

  @Override
  public void scale(double[] readings, double[] scaled) {
    for (int sensor = 0; sensor < sensors.length; sensor++) {
      scaled[sensor] = sensors[sensor].scale(readings[sensor]);
    }
  }

  @Override
  public void judged(long row, boolean quiet) {
    blockQuiet &= quiet;
    if (++rowsInBlock == blockRows) {
      endBlock(row + 1 - blockRows);
      rowsInBlock = 0;
      blockQuiet = true;
    }
  }

  /** A block is learned only once the next is quiet too, since an alarm comes after its change. */
  private void endBlock(long firstRow) {
    // A change late in the block takes some sensors far off and the others only part of the way.
    int leaning = 0;
    for (int sensor = 0; sensor < sensors.length; sensor++) {
      far[sensor] = sensors[sensor].isFarOff(farOff);
      leaning += sensors[sensor].isFarOff(farOff / 2) ? 1 : 0;
    }
    boolean minority = 3 * leaning <= speaking;
    boolean keep = refine && blockQuiet && unlearnedRows <= 0;
    unlearnedRows -= blockRows;
    for (int sensor = 0; sensor < sensors.length; sensor++) {
      SensorBaseline baseline = sensors[sensor];
      baseline.setOutvoted(far[sensor] && minority && (blockQuiet || baseline.isOutvoted()));
      baseline.endBlock(blockQuiet && !far[sensor], keep && !far[sensor]);
      if (baseline.wasStuck()) {
        report(sensor, SensorFault.STUCK, firstRow);
      } else if (baseline.isOutvoted()) {
        report(sensor, SensorFault.OUTVOTED, firstRow);
      }
    }
    if (keep) {
      rescale();
    }
  }

  private void report(int sensor, SensorFault fault, long row) {
    if (reported[sensor] != fault) {
      reported[sensor] = fault;
      listener.onFault(sensor, fault, row);
    }
  }
}
