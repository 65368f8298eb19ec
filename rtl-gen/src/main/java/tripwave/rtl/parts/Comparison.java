package tripwave.rtl.parts;

import tripwave.rtl.hdl.Value;

/** A wide comparison over two clocks, with carry chains of half the length. */
public final class Comparison {
  private Comparison() {}

  /** Returns whether {@code a} is greater than {@code b}. */
  public static Value exceeds(String name, Value a, Value b) {
    int lowBits = Math.max(a.width(), b.width()) / 2;
    Value highAbove = a.floorShift(lowBits).gt(b.floorShift(lowBits)).reg(name + "_high");
    Value highSame = a.floorShift(lowBits).eq(b.floorShift(lowBits)).reg(name + "_tied");
    Value lowAbove = a.wrap(lowBits).gt(b.wrap(lowBits)).reg(name + "_low");
    return highAbove.or(highSame.and(lowAbove)).reg(name);
  }
}
