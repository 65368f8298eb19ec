package tripwave.model.bocd;

import java.util.stream.IntStream;
import org.apache.commons.math3.special.Gamma;
import tripwave.model.level.Log2Table;

/** The number formats and tables that the bit-true model and the core share. */
public final class BocdTables {
  /** Fraction bits of every logarithm. All are to base 2. */
  public static final int FRACTION_BITS = 12;

  /** The lowest log weight. It prunes: a new run always stands more than 50 bits above it. */
  public static final int LOWEST_WEIGHT = -128 << FRACTION_BITS;

  /** How many top bits of a log weight's fraction choose an entry of {@link #powers}. */
  public static final int POWER_INDEX_BITS = 8;

  /** The exponent of the running total moves in steps of two to the power of this. */
  public static final int EXPONENT_STEP_BITS = 2;

  /** How many low bits of a gap between log weights {@link #mergeBonuses} ignores. */
  public static final int MERGE_SHIFT = 8;

  /** The logarithm of the total weight. */
  public static final Log2Table TOTAL_LOG = new Log2Table(8, FRACTION_BITS);

  private static final int ONE = 1 << FRACTION_BITS;

  private BocdTables() {}

  /** Returns the logarithm of spreads. Its error is multiplied by the run length. */
  public static Log2Table spreadLog(int cap) {
    int capBits = Integer.SIZE - Integer.numberOfLeadingZeros(cap - 1);
    return new Log2Table(Math.max(10, capBits + 4), FRACTION_BITS);
  }

  /**
   * Returns, by run length n, the logarithm of the Student-t's normalising factor. It leaves out
   * what is the same for all n. Entries 0 and 1 are unused.
   */
  public static int[] normalisers(int cap) {
    int[] entries = new int[cap + 1];
    for (int n = 2; n <= cap; n++) {
      double gammas = Gamma.logGamma(n / 2.0) - Gamma.logGamma((n - 1) / 2.0);
      double powers = (n - 1) * StrictMath.log(n + 1) - (n - 2) * StrictMath.log(n);
      entries[n] = log(StrictMath.exp(gammas + powers / 2));
    }
    return entries;
  }

  /** Returns two to the power of each fraction, taken at the middle of its slot. */
  public static int[] powers() {
    int slots = 1 << POWER_INDEX_BITS;
    return IntStream.range(0, slots)
        .map(slot -> (int) Math.round(ONE * StrictMath.pow(2, (slot + 0.5) / slots)))
        .toArray();
  }

  /** Returns what the lighter of two weights adds to the heavier's logarithm, by their gap. */
  public static int[] mergeBonuses() {
    double slotWidth = (double) (1 << MERGE_SHIFT) / ONE;
    return IntStream.range(0, 256)
        .map(slot -> log(1 + StrictMath.pow(2, -(slot + 0.5) * slotWidth)))
        .toArray();
  }

  static int log(double value) {
    return (int) Math.round(ONE * StrictMath.log(value) / StrictMath.log(2));
  }
}
