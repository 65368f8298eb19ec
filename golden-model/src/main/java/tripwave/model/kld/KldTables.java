package tripwave.model.kld;

/**
 * The tables of the exact integer divergence, {@code S = sum of (2c + 1) * (L[c] - L[d])} over the
 * bins, with test counts {@code c} and reference counts {@code d}.
 *
 * <p>The other tables are differences of the rounded {@code L}, so updates telescope and a running
 * sum never drifts from the direct one.
 */
public final class KldTables {
  /** Fraction bits of the logarithm. The divergence is within 2 to the minus this, in bits. */
  public static final int FRACTION_BITS = 10;

  private static final double LN_2 = StrictMath.log(2);

  private KldTables() {}

  /** Returns {@code L[count]}, the rounded log2 of {@code 2 * count + 1}. */
  public static int log(int count) {
    double log2 = StrictMath.log(2.0 * count + 1) / LN_2;
    return (int) Math.round(log2 * (1 << FRACTION_BITS));
  }

  /** Returns how much {@code L} grows from {@code count} to the next. */
  public static int logStep(int count) {
    return log(count + 1) - log(count);
  }

  /** Returns how much {@code (2 * count + 1) * L[count]} grows from {@code count} to the next. */
  public static int weightedLogStep(int count) {
    return (2 * count + 3) * log(count + 1) - (2 * count + 1) * log(count);
  }
}
