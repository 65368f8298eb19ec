package tripwave.model.fusion;

/** The mean and variance of each sensor's latest readings, at a cost that ignores their number. */
final class Windows {
  /** A sum of squares that falls by this factor has lost digits to whatever just left. */
  private static final double COLLAPSE = 1e-4;

  private static final int UPDATES_PER_REFRESH = 256;

  private final int sensors;
  private final int length;
  private final double perReading;
  private final double perFreedom;
  private final double[] ring;
  private final int[] next;
  private final int[] untilRefresh;
  private final boolean[] full;
  private final double[] means;
  private final double[] squares;

  Windows(int sensors, int length) {
    this.sensors = sensors;
    this.length = length;
    perReading = 1.0 / length;
    perFreedom = 1.0 / (length - 1);
    ring = new double[Math.multiplyExact(sensors, length)];
    next = new int[sensors];
    untilRefresh = new int[sensors];
    full = new boolean[sensors];
    means = new double[sensors];
    squares = new double[sensors];
    for (int sensor = 0; sensor < sensors; sensor++) {
      next[sensor] = sensor;
      untilRefresh[sensor] = length;
    }
  }

  /** Adds a reading and tells whether the sensor's window is full. */
  boolean add(int sensor, double reading) {
    int at = next[sensor];
    double leaving = ring[at];
    ring[at] = reading;
    next[sensor] = at + sensors < ring.length ? at + sensors : sensor;
    double oldMean = means[sensor];
    double mean = oldMean + (reading - leaving) * perReading;
    double before = squares[sensor];
    double after = before + (reading - leaving) * (reading - mean + leaving - oldMean);
    means[sensor] = mean;
    squares[sensor] = after;
    if (--untilRefresh[sensor] == 0) {
      full[sensor] = true;
      untilRefresh[sensor] = UPDATES_PER_REFRESH * length;
      refresh(sensor);
    } else if (after < before * COLLAPSE) {
      refresh(sensor);
    }
    return full[sensor];
  }

  double mean(int sensor) {
    return means[sensor];
  }

  double variance(int sensor) {
    return squares[sensor] * perFreedom;
  }

  private void refresh(int sensor) {
    double sum = 0;
    for (int at = sensor; at < ring.length; at += sensors) {
      sum += ring[at];
    }
    double mean = sum / length;
    double square = 0;
    for (int at = sensor; at < ring.length; at += sensors) {
      square += (ring[at] - mean) * (ring[at] - mean);
    }
    means[sensor] = mean;
    squares[sensor] = square;
  }
}
