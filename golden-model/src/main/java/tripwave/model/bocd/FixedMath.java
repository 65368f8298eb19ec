package tripwave.model.bocd;

import static tripwave.model.bocd.BocdTables.EXPONENT_STEP_BITS;
import static tripwave.model.bocd.BocdTables.FRACTION_BITS;
import static tripwave.model.bocd.BocdTables.MERGE_SHIFT;
import static tripwave.model.bocd.BocdTables.POWER_INDEX_BITS;

import java.util.stream.IntStream;
import tripwave.model.level.Log2Table;

/** The table-driven functions of the bit-true model. Logarithms are fixed point, to base 2. */
final class FixedMath {
  private static final int HEADROOM = (1 << EXPONENT_STEP_BITS) - 1;
  private static final int SLOT_SHIFT = FRACTION_BITS - POWER_INDEX_BITS;

  /** The slots, of a 256th of an octave each, that one value of the total's exponent covers. */
  private static final int STEP_MASK = (1 << (EXPONENT_STEP_BITS + POWER_INDEX_BITS)) - 1;

  /** A weight this many slots below the highest that the exponent covers adds nothing. */
  private static final int OUT_OF_REACH = (FRACTION_BITS + 1 + HEADROOM) << POWER_INDEX_BITS;

  private static final int DOUBLE_FRACTION_BITS = 52;
  private static final char[] TERMS = terms();
  private static final int[] MERGE_BONUSES = BocdTables.mergeBonuses();
  private static final int[] TOTAL_LOGS = corrections(BocdTables.TOTAL_LOG);

  private final int[] spreadLogs;
  private final int[] normalisers;

  FixedMath(int cap) {
    this.spreadLogs = corrections(BocdTables.spreadLog(cap));
    this.normalisers = BocdTables.normalisers(cap);
  }

  int logOfSpread(double spread) {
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

  /** Returns a log weight in the steps of the table of powers. */
  static int slot(int weight) {
    return weight >> SLOT_SHIFT;
  }

  /** Returns the highest slot that a total covers when its exponent just suits this weight. */
  static int topSlot(int weight) {
    return slot(weight) | STEP_MASK;
  }

  /** Returns a total after its top slot has risen. */
  static int rescale(int total, int rise) {
    return total >> Math.min(31, rise >> POWER_INDEX_BITS);
  }

  /** Returns what a weight adds to a total, by how many slots it lies below the top. */
  static int term(int below) {
    return TERMS[(char) below];
  }

  static int logOfTotal(int total, int top) {
    int exponent = (top >> POWER_INDEX_BITS) - HEADROOM;
    return ((exponent - FRACTION_BITS) << FRACTION_BITS) + log(total, TOTAL_LOGS);
  }

  /** Log weights span 256 octaves, so every distance in slots has an entry, and needs no check. */
  private static char[] terms() {
    int[] powers = BocdTables.powers();
    char[] terms = new char[1 << Character.SIZE];
    for (int below = 0; below < OUT_OF_REACH; below++) {
      terms[below] =
          (char)
              ((powers[~below & (powers.length - 1)] << HEADROOM) >> (below >> POWER_INDEX_BITS));
    }
    return terms;
  }

  /** Returns what {@link #log} must add to a double's top bits, by the fraction among them. */
  private static int[] corrections(Log2Table table) {
    int[] entries = table.entries();
    int ignored = FRACTION_BITS - table.mantissaBits();
    int bias = Double.MAX_EXPONENT << FRACTION_BITS;
    return IntStream.range(0, 1 << FRACTION_BITS)
        .map(fraction -> entries[fraction >> ignored] - fraction - bias)
        .toArray();
  }

  /** A double's top bits are nearly its logarithm already. */
  private static int log(double value, int[] corrections) {
    int top = (int) (Double.doubleToRawLongBits(value) >>> (DOUBLE_FRACTION_BITS - FRACTION_BITS));
    return top + corrections[top & (corrections.length - 1)];
  }
}
