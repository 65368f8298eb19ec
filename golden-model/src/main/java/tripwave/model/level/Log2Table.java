package tripwave.model.level;

import tripwave.model.SettingException;

/**
 * A fixed-point base-2 logarithm: the position of the leading one, plus a table entry chosen by the
 * bits that follow it. Models and cores share the entries.
 *
 * @param mantissaBits how many bits after the leading one choose the entry; the rest are dropped
 * @param fractionBits fraction bits of the result, no fewer than {@code mantissaBits}
 */
public record Log2Table(int mantissaBits, int fractionBits) {
  /** Validates the sizes. */
  public Log2Table {
    SettingException.requireWithin("mantissa bits", mantissaBits, 1, 16);
    SettingException.requireWithin("fraction bits", fractionBits, mantissaBits, 24);
  }

  /** Returns the fraction of the logarithm for each mantissa, rounded to nearest. */
  public int[] entries() {
    int[] entries = new int[1 << mantissaBits];
    for (int mantissa = 0; mantissa < entries.length; mantissa++) {
      double log2 = StrictMath.log1p((double) mantissa / entries.length) / StrictMath.log(2);
      entries[mantissa] = (int) Math.round(log2 * (1 << fractionBits));
    }
    return entries;
  }
}
