package tripwave.rtl.parts;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/** A wide counter with short carry chains: each half knows a clock ahead when it will step. */
public final class Counter {
  private Counter() {}

  /** Returns how many clocks before this one had {@code step} set, modulo 2 to the {@code bits}. */
  public static Value of(Component parent, String name, Value step, int bits) {
    Component m = parent.child(name, "counter", "Counts items; wraps.");
    Value steps = m.input("step", step);
    int lowBits = bits / 2;
    Component here = m.at(steps.stage());
    Reg low = here.register("low", Range.unsigned(lowBits), 0);
    Reg lowIsFull = here.flag("low_is_full");
    Reg high = here.register("high", Range.unsigned(bits - lowBits), 0);
    low.when(steps, low.plus(1).wrap(lowBits));
    lowIsFull.when(steps, low.eq((1L << lowBits) - 2));
    high.when(steps.and(lowIsFull), high.plus(1).wrap(bits - lowBits));
    return m.output("count", high.append(low, lowBits));
  }
}
