package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

import java.math.BigInteger;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/** The CRC-32 of Ethernet and zip, a little-endian word on each clock. */
public final class Crc32 {
  private static final int REFLECTED_POLYNOMIAL = 0xEDB88320;
  private static final long ALL_ONES = 0xFFFF_FFFFL;

  private Crc32() {}

  /**
   * Returns the CRC of the words before this one. With {@code step} set, {@code word} is added, or
   * with {@code restart} also set, the CRC starts afresh without it.
   */
  public static Value of(Component parent, String name, Value step, Value word, Value restart) {
    return of(parent, name, step, word, constant(0), restart);
  }

  /** Likewise. With {@code all} set every word of {@code words} is added, else just the lowest. */
  public static Value of(
      Component parent, String name, Value step, Value words, Value all, Value restart) {
    int bits = Math.max(32, words.width());
    Component m = parent.child(name, "crc32", "CRC-32 (IEEE 802.3), " + bits + " bits a clock.");
    Value steps = m.input("step", step);
    Value data = m.input("word", words);
    Value restarts = m.input("restart", restart);
    int stage = Math.max(steps.stage(), Math.max(data.stage(), restarts.stage()));

    Reg remainder = m.at(stage).register("remainder", Range.unsigned(32), ALL_ONES);
    Value mixed = remainder.xor(data).named("mixed");
    Value next = divided(mixed.wrap(32), 32);
    if (bits > 32) {
      next = m.input("all", all).mux(divided(mixed, bits), next);
    }
    remainder.when(steps, restarts.mux(constant(ALL_ONES), next.named("next")));
    return m.output("crc", remainder.invert(32));
  }

  private static Value divided(Value dividend, int bits) {
    Value remainder = constant(0);
    for (int bit = 31; bit >= 0; bit--) {
      remainder = remainder.append(dividend.and(constant(tapsOf(bit, bits))).parity(), 1);
    }
    return remainder;
  }

  /** Division is linear, so each input bit's effect can be found alone. */
  private static BigInteger tapsOf(int outputBit, int bits) {
    BigInteger taps = BigInteger.ZERO;
    int remainder = 1;
    for (int inputBit = bits - 1; inputBit >= 0; inputBit--) {
      remainder = (remainder >>> 1) ^ (-(remainder & 1) & REFLECTED_POLYNOMIAL);
      taps = (remainder >>> outputBit & 1) == 0 ? taps : taps.setBit(inputBit);
    }
    return taps;
  }
}
