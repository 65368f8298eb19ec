package tripwave.model.fusion;

/**
 * What each sensor's window says: the paper's equations 3 to 7.
 *
 * <p>Masses go as the inverse of the symmetric KL distances d0, d1 and dx to "normal", "changed"
 * and "either". They are kept as the ratios {@code normal = dx/d0} and {@code changed = dx/d1} to
 * the mass of "either", which needs no normalising. Two zeros are ignorance.
 */
public final class SensorEvidence {
  private static final double TINY = 1e-12;

  final double[] normal;
  final double[] changed;

  private final Windows windows;
  private final Direction direction;
  private final boolean atLeast;
  private final double shift;
  private final double changedVariance;
  private final double eitherVariance;
  private final double perChangedVariance;
  private final double perEitherVariance;
  private final double leastVariance;
  private final double leastDistance;
  private int speaking;

  /** Starts with empty windows. */
  public SensorEvidence(int sensors, Change change, int window) {
    normal = new double[sensors];
    changed = new double[sensors];
    windows = new Windows(sensors, window);
    direction = change.direction();
    atLeast = change.atLeast();
    shift = change.shift();
    changedVariance = change.spread() * change.spread();
    eitherVariance = (1 + changedVariance) / 4;
    perChangedVariance = 1 / changedVariance;
    perEitherVariance = 1 / eitherVariance;
    leastVariance = atLeast ? Math.min(1, changedVariance) : TINY;
    // A window cannot resolve distances under 1/W, so a lucky exact match earns no extra weight.
    double separation = gap(shift, changedVariance, 1) / (2 * changedVariance);
    leastDistance = atLeast ? Math.min(1.0 / window, separation / 10) : TINY;
  }

  /** Takes a scaled reading of each sensor. NaN is a missing one, which counts as ignorance. */
  public void accept(double[] scaled) {
    int count = 0;
    for (int sensor = 0; sensor < normal.length; sensor++) {
      double reading = scaled[sensor];
      if (!Double.isNaN(reading) && windows.add(sensor, reading)) {
        weigh(sensor, direction.along(windows.mean(sensor)), windows.variance(sensor));
        count++;
      } else {
        normal[sensor] = 0;
        changed[sensor] = 0;
      }
    }
    speaking = count;
  }

  private void weigh(int sensor, double windowMean, double windowVariance) {
    double mean = windowMean;
    double variance = Math.max(windowVariance, leastVariance);
    if (atLeast) {
      if (mean > shift) {
        // Far out, the variance only says that the edge is still inside the window.
        variance += (changedVariance - variance) * Math.min(1, mean - shift);
        mean = shift;
      } else if (direction != Direction.BOTH) {
        mean = Math.max(mean, 0);
      }
    }
    // All three distances are times 2 * variance, which cancels in the ratios.
    double least = 2 * variance * leastDistance;
    double d0 = Math.max(least, gap(mean, variance, 1));
    double d1 = Math.max(least, gap(mean - shift, variance, changedVariance) * perChangedVariance);
    double dx =
        Math.max(least, gap(mean - shift / 2, variance, eitherVariance) * perEitherVariance);
    normal[sensor] = dx / d0;
    changed[sensor] = dx / d1;
  }

  /** The symmetric KL distance between two Gaussians, times twice both variances. */
  private static double gap(double means, double a, double b) {
    return (a - b) * (a - b) + means * means * (a + b);
  }

  /** Returns how many sensors gave evidence on the latest row. */
  public int speaking() {
    return speaking;
  }

  /** Returns a sensor's masses of "normal", "changed" and "either". */
  public double[] masses(int sensor) {
    double either = 1 / (normal[sensor] + changed[sensor] + 1);
    return new double[] {normal[sensor] * either, changed[sensor] * either, either};
  }

  /** Returns the paper's n+: its n* with "either" left out, which is seldom more. */
  int sensorsNeededWithoutDoubt(double enough) {
    double logRatio = 0;
    int used = 0;
    for (int sensor = 0; sensor < normal.length; sensor++) {
      if (normal[sensor] > 0) {
        logRatio += Math.log(changed[sensor] / normal[sensor]);
        if (++used >= 2 && Math.abs(logRatio) > enough) {
          break;
        }
      }
    }
    return used;
  }
}
