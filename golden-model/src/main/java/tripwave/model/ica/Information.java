package tripwave.model.ica;

import tripwave.model.level.Log2Table;

/** The fixed-point form of information, which the bit-true model and the core share. */
public final class Information {
  /** The logarithm of counts and totals. A difference of two is within 0.016 bit. */
  public static final Log2Table LOG = new Log2Table(7, 8);

  /** The largest word. No event has this much information. */
  public static final int MAX_WORD = (32 << LOG.fractionBits()) - 1;

  private static final double ONE_BIT = 1 << LOG.fractionBits();

  private Information() {}

  /** Returns a word in bits. */
  public static double bitsOf(int word) {
    return word / ONE_BIT;
  }

  /** Returns the largest word that does not exceed {@code bits}. */
  public static int wordOf(double bits) {
    return (int) Math.min(MAX_WORD, Math.floor(bits * ONE_BIT));
  }
}
