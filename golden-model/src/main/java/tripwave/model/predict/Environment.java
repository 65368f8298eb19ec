package tripwave.model.predict;

import java.util.NoSuchElementException;
import java.util.PrimitiveIterator;
import java.util.SplittableRandom;
import java.util.function.LongConsumer;
import tripwave.model.SettingException;

/**
 * The simulated sub-band of Haug et al.: normal busy and idle intervals whose means now and then
 * shift. Both means start at 150 steps, move by about 40 either way, and stay within 50 to 300.
 *
 * @param pairs how many idle and busy intervals
 * @param spread their standard deviation, in steps
 * @param shiftChance the chance, before each pair, that both means shift
 */
public record Environment(int pairs, double spread, double shiftChance) {
  private static final double FIRST_MEAN = 150;
  private static final double LEAST_MEAN = 50;
  private static final double GREATEST_MEAN = 300;
  private static final double SHIFT = 40;
  private static final double SHIFT_SPREAD = 10;

  /** Validates the parameters. */
  public Environment {
    SettingException.requireWithin("pairs of intervals", pairs, 1, 10_000_000);
    if (!(spread >= 0 && spread <= 1000)) {
      throw new SettingException("the spread must be from 0 to 1000, got " + spread);
    }
    if (!(shiftChance >= 0 && shiftChance <= 1)) {
      throw new SettingException("the shift chance must be from 0 to 1, got " + shiftChance);
    }
  }

  /** Gives {@code steps} a word for each step: 1 when busy, and 0 when idle. */
  public void run(long seed, LongConsumer steps) {
    states(seed).forEachRemaining(steps);
  }

  /** Returns the same words, one at a time. */
  public PrimitiveIterator.OfLong states(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] means = {FIRST_MEAN, FIRST_MEAN};
    return new PrimitiveIterator.OfLong() {
      private int intervals;
      private long left;
      private boolean shifts;

      @Override
      public boolean hasNext() {
        return left > 0 || intervals < 2 * pairs;
      }

      @Override
      public long nextLong() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        if (left == 0) {
          int state = intervals++ % 2;
          shifts = state == 0 ? random.nextDouble() < shiftChance : shifts;
          means[state] = shifts ? shifted(means[state], random) : means[state];
          left = Math.max(1, Math.round(random.nextGaussian(means[state], spread)));
        }
        left--;
        return (intervals - 1L) % 2;
      }
    };
  }

  private static double shifted(double mean, SplittableRandom random) {
    double shift = random.nextGaussian(SHIFT, SHIFT_SPREAD) * (random.nextBoolean() ? 1 : -1);
    return mean + shift < LEAST_MEAN || mean + shift > GREATEST_MEAN ? mean - shift : mean + shift;
  }
}
