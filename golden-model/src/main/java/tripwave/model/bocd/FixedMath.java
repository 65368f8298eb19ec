package tripwave.model.bocd;

import static tripwave.model.bocd.BocdTables.EXPONENT_STEP_BITS;
import static tripwave.model.bocd.BocdTables.FRACTION_BITS;
import static tripwave.model.bocd.BocdTables.MERGE_SHIFT;
import static tripwave.model.bocd.BocdTables.POWER_INDEX_BITS;

/** The table-driven functions of the bit-true model. Logarithms are fixed point, to base 2. */
final class FixedMath {
  private static final int HEADROOM = (1 << EXPONENT_STEP_BITS) - 1;
  private static final int[] POWERS = BocdTables.powers();
  private static final int[] MERGE_BONUSES = BocdTables.mergeBonuses();
  private static final int[] TOTAL_LOGS = BocdTables.TOTAL_LOG.entries();

  private final int[] spreadLogs;
  private final int[] normalisers;

  FixedMath(int cap) {
    this.spreadLogs = BocdTables.spreadLog(cap).entries();
    this.normalisers = BocdTables.normalisers(cap);
  }

  int logOfSpread(long spread) {
    return log(spread, spreadLogs);
  }

  /** Returns the log density of a datum that takes a run of n from one log spread to another. */
  int logDensity(int n, int before, int after) {
    return normalisers[n] - ((n * (after - before) + before) >> 1);
  }

  /** Returns the logarithm of the sum of two weights. */
  static int merge(int a, int b) {
    int slot = Math.min(Math.abs(a - b) >> MERGE_SHIFT, MERGE_BONUSES.length - 1);
    return Math.max(a, b) + MERGE_BONUSES[slot];
  }

  /**
   * Returns the logarithm of the sum of {@code weights[from]} to {@code weights[to]}. It takes one
   * pass, as in the core: the total is rescaled whenever a weight outgrows its exponent.
   */
  static int total(int[] weights, int from, int to) {
    int exponent = (weights[from] >> FRACTION_BITS) & ~HEADROOM;
    int total = 0;
    for (int n = from; n <= to; n++) {
      int whole = weights[n] >> FRACTION_BITS;
      if (whole > exponent + HEADROOM) {
        total >>= Math.min(31, (whole & ~HEADROOM) - exponent);
        exponent = whole & ~HEADROOM;
      }
      int power = POWERS[(weights[n] >> (FRACTION_BITS - POWER_INDEX_BITS)) & (POWERS.length - 1)];
      total += (power << HEADROOM) >> Math.min(31, exponent + HEADROOM - whole);
    }
    return ((exponent - FRACTION_BITS) << FRACTION_BITS) + log(total, TOTAL_LOGS);
  }

  /** A double holds any spread exactly, and has the leading one found already. */
  private static int log(long value, int[] table) {
    long bits = Double.doubleToRawLongBits((double) value);
    int mantissa = (int) (bits >>> (52 - Integer.numberOfTrailingZeros(table.length)));
    int exponent = (int) (bits >>> 52) - Double.MAX_EXPONENT;
    return (exponent << FRACTION_BITS) + table[mantissa & (table.length - 1)];
  }
}
