package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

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
    Component m = parent.child(name, "crc32", "CRC-32 (IEEE 802.3), 32 bits a clock.");
    Value steps = m.input("step", step);
    Value data = m.input("word", word);
    Value restarts = m.input("restart", restart);
    int stage = Math.max(steps.stage(), Math.max(data.stage(), restarts.stage()));

    Reg remainder = m.at(stage).register("remainder", Range.unsigned(32), ALL_ONES);
    Value mixed = remainder.xor(data).named("mixed");
    Value next = constant(0);
    for (int bit = 31; bit >= 0; bit--) {
      next = next.append(mixed.and(constant(tapsOf(bit))).parity(), 1);
    }
    remainder.when(steps, restarts.mux(constant(ALL_ONES), next.named("next")));
    return m.output("crc", remainder.invert(32));
  }

  /** Division is linear, so each input bit's effect can be found alone. */
  private static long tapsOf(int outputBit) {
    long taps = 0;
    for (int inputBit = 0; inputBit < 32; inputBit++) {
      int remainder = 1 << inputBit;
      for (int shift = 0; shift < 32; shift++) {
        remainder = (remainder >>> 1) ^ (-(remainder & 1) & REFLECTED_POLYNOMIAL);
      }
      taps |= (long) (remainder >>> outputBit & 1) << inputBit;
    }
    return taps;
  }
}
