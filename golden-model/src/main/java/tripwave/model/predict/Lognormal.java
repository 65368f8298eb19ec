package tripwave.model.predict;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Erf;
import tripwave.model.bocd.BocdSettings;

/**
 * A lognormal whose logarithm has mean {@code mu} and deviation {@code sigma}, rounded to steps.
 */
record Lognormal(double mu, double sigma) implements Lifetime {
  /** Beyond this many deviations a double cannot tell the distribution function from 0 or 1. */
  private static final int REACH = 8;

  private static final int SLOTS_PER_DEVIATION = 128;

  /** The normal's upper tail. It is needed at every step, and is too slow to work out there. */
  private static final double[] TAIL =
      IntStream.rangeClosed(-REACH * SLOTS_PER_DEVIATION, REACH * SLOTS_PER_DEVIATION)
          .mapToDouble(slot -> Erf.erfc(slot / (SLOTS_PER_DEVIATION * Math.sqrt(2))) / 2)
          .toArray();

  /** Returns the one with this mean and variance, or the variance of rounding if that is more. */
  static Lognormal of(double mean, double variance) {
    double logVariance =
        Math.log1p(Math.max(variance, BocdSettings.ROUNDING_NOISE) / (mean * mean));
    return new Lognormal(Math.log(mean) - logVariance / 2, Math.sqrt(logVariance));
  }

  @Override
  public double survival(int steps) {
    double slot = ((Math.log(steps + 0.5) - mu) / sigma + REACH) * SLOTS_PER_DEVIATION;
    if (steps < 1 || slot <= 0) {
      return 1;
    }
    if (slot >= TAIL.length - 1) {
      return 0;
    }
    int below = (int) slot;
    return TAIL[below] + (slot - below) * (TAIL[below + 1] - TAIL[below]);
  }
}
