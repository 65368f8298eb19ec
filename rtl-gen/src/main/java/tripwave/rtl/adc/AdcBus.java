package tripwave.rtl.adc;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.model.SettingException;
import tripwave.rtl.hdl.Value;

/**
 * How a converter puts its samples on {@code adc_data}.
 *
 * @param bits in each of I and Q: 8 to 16
 * @param alignment where those lie in a word of the bus
 * @param offset whether they are offset binary, and not two's complement
 * @param layout how I and Q share the bus
 */
public record AdcBus(int bits, Alignment alignment, boolean offset, Layout layout) {
  /** Twelve bits of I beside twelve of Q, in two's complement. */
  public static final AdcBus DEFAULT = new AdcBus(12, Alignment.NONE, false, Layout.PARALLEL);

  /** Where a sample lies in a word. */
  public enum Alignment {
    /** The word is as wide as the sample. */
    NONE,
    /** At the low end of 16 bits. */
    LOW,
    /** At the high end of 16 bits. */
    HIGH
  }

  /** How I and Q share the bus. */
  public enum Layout {
    /** Side by side, with I in the low word. */
    PARALLEL,
    /** I while {@code adc_frame} is high, and then Q. */
    INTERLEAVED,
    /** There is no Q. */
    REAL
  }

  /** Validates the width. */
  public AdcBus {
    SettingException.requireWithin("`adcBits`", bits, 8, 16);
  }

  /** Returns the bits in a word of the bus. */
  public int wordBits() {
    return alignment == Alignment.NONE ? bits : 16;
  }

  /** Returns the bits of the bus for each lane. */
  public int laneBits() {
    return (layout == Layout.PARALLEL ? 2 : 1) * wordBits();
  }

  /** Returns a word's sample at the top of {@code partBits} bits, in two's complement. */
  Value part(Value word, int partBits) {
    Value sample = word.bits(alignment == Alignment.HIGH ? 16 - bits : 0, bits);
    Value signed = offset ? sample.xor(constant(1L << (bits - 1))) : sample;
    return partBits >= bits
        ? signed.shiftLeft(partBits - bits)
        : signed.floorShift(bits - partBits);
  }
}
