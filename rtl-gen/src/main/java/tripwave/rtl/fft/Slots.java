package tripwave.rtl.fft;

import tripwave.rtl.hdl.Bundle;
import tripwave.rtl.hdl.Complex;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/**
 * What passes between the FFT's steps on each clock. The two bits run some stages ahead of the
 * data, so that a step can read its memory before the data arrives, and need not delay it.
 *
 * @param open whether this clock may carry an item; if not, nothing moves
 * @param valid whether it does
 * @param data the item
 */
record Slots(Value open, Value valid, Complex data) implements Bundle<Slots> {
  /** Returns the same with the bits no more than {@code stages} ahead of the data. */
  Slots leadingBy(int stages) {
    int stage = Math.max(valid.stage(), data.stage() - stages);
    return new Slots(open.delayedTo(stage), valid.delayedTo(stage), data);
  }

  Slots with(Complex other) {
    return new Slots(open, valid, other);
  }

  /** Returns each item's position in a block of {@code length}, a power of two. */
  Value position(Component m, int length) {
    return count(m, "position", valid, Integer.numberOfTrailingZeros(length));
  }

  /** Returns the count, which wraps, of the steps before this one. */
  static Value count(Component m, String name, Value step, int bits) {
    Reg count = m.at(step.stage()).register(name, Range.unsigned(bits), 0);
    return count.when(step, count.plus(1).wrap(bits));
  }
}
