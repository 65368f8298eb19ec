package tripwave.model.arma.internal;

import java.util.Arrays;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import tripwave.model.SettingException;
import tripwave.model.arma.ArmaOrder;

/** A checked series, moved and scaled so that no tolerance depends on its unit or offset. */
public final class Series {
  private static final double LARGEST = 1e60;
  private static final int OPENING = 5;

  private final double[] values;
  private final double origin;
  private final double scale;
  private final int observed;

  private Series(double[] raw, double origin, double scale) {
    this.values = Arrays.stream(raw).map(value -> (value - origin) / scale).toArray();
    this.origin = origin;
    this.scale = scale;
    this.observed = observed(raw);
  }

  /** Checks that a model of the given order can be fitted, and standardises the values. */
  public static Series standardise(double[] raw, ArmaOrder order) {
    for (int t = 0; t < raw.length; t++) {
      if (Math.abs(raw[t]) > LARGEST) {
        throw new SettingException(
            "value " + t + " is " + raw[t] + ", and the largest allowed is " + LARGEST);
      }
    }
    double[] present = Arrays.stream(raw).filter(value -> !Double.isNaN(value)).toArray();
    if (present.length < order.minimumLength()) {
      throw new SettingException(
          "the series is too short: it has %s values and %s needs at least %s"
              .formatted(
                  present.length,
                  order.equals(ArmaOrder.WHITE) ? "a model" : order,
                  order.minimumLength()));
    }
    // The origin is where the series opens, because the outlier filter's first guess is zero.
    double origin = new Median().evaluate(present, 0, OPENING);
    double[] steps = new double[present.length - 1];
    Arrays.setAll(steps, t -> Math.abs(present[t + 1] - present[t]));
    double[] moves = Arrays.stream(steps).filter(step -> step > 0).toArray();
    if (moves.length > 0 && Arrays.stream(moves).allMatch(move -> move < 1 / LARGEST)) {
      throw new SettingException("its values all move by less than 1e-60, the least allowed");
    }
    double scale = moves.length == 0 ? 1 : Math.max(new Median().evaluate(moves), 1 / LARGEST);
    return new Series(raw, origin, scale);
  }

  /** Counts the values that are not missing. */
  public static int observed(double[] values) {
    int count = 0;
    for (double value : values) {
      count += Double.isNaN(value) ? 0 : 1;
    }
    return count;
  }

  /** Counts the values that are not missing. */
  public int observed() {
    return observed;
  }

  /** Returns the inner product. */
  public static double dot(double[] a, double[] b) {
    double even = 0;
    double odd = a.length % 2 == 0 ? 0 : a[a.length - 1] * b[a.length - 1];
    for (int t = 1; t < a.length; t += 2) {
      even += a[t - 1] * b[t - 1];
      odd += a[t] * b[t];
    }
    return even + odd;
  }

  /** Returns the standardised values, not a copy. */
  public double[] values() {
    return values;
  }

  /** Returns the size of one standardised unit. */
  public double scale() {
    return scale;
  }

  /** Turns a standardised level back into the original unit. */
  public double restore(double level) {
    return origin + scale * level;
  }
}
