package tripwave.rtl.internal.link;

import static tripwave.rtl.hdl.Value.constant;

import java.util.function.BiFunction;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;

/**
 * Where the registers next to a bus's pins go. In a pin's own I/O cell, a register has the same
 * short delay whatever the placer does. Each has no reset, and is all ones at power-up.
 */
public enum PinRegisters {
  /** Among the rest of the logic. */
  FABRIC,
  /** In an ECP5's I/O cells. */
  ECP5,
  /** In an Artix-7's I/O cells, where the pin file marks their ports {@code IOB}. */
  ARTIX7;

  /** An ECP5's input waits 100 steps of about 25 ps, so that a hold time of zero is enough. */
  private static final String ECP5_DELAY_STEPS = "100";

  /** Returns a register of the top module for an output pin, which nothing else may read. */
  Value outgoing(Component top, String name, Value next) {
    return bitByBit(name, next, (each, bit) -> bit(top, each, bit, "OFS1P3BX"));
  }

  /** Returns a register of the top module for an input pin, which nothing else may read. */
  Value incoming(Component top, String name, Value pin) {
    return bitByBit(name, pin, (each, bit) -> bit(top, each, delayed(top, each, bit), "IFS1P3BX"));
  }

  private static Value bitByBit(String name, Value in, BiFunction<String, Value, Value> register) {
    Value word = constant(0);
    for (int n = in.width() - 1; n >= 0; n--) {
      word = word.append(register.apply(in.width() == 1 ? name : name + n, in.bit(n)), 1);
    }
    return word;
  }

  private Value delayed(Component top, String name, Value pin) {
    return this != ECP5
        ? pin
        : top.primitive("DELAYG", name + "_delay")
            .parameter("DEL_VALUE", ECP5_DELAY_STEPS)
            .input("A", pin)
            .output("Z", Range.BIT, top.clock());
  }

  private Value bit(Component top, String name, Value next, String ecp5Cell) {
    return switch (this) {
      case FABRIC -> top.register(name + "_low", Range.BIT).zeroAtPowerUp().next(next.not()).not();
      case ECP5 ->
          top.primitive(ecp5Cell, name)
              .input("SCLK", top.clockSignal())
              .input("SP", constant(1))
              .input("PD", constant(0))
              .input("D", next)
              .output("Q", Range.BIT, top.clock());
      case ARTIX7 ->
          top.primitive("FDSE", name)
              .input("C", top.clockSignal())
              .input("CE", constant(1))
              .input("S", constant(0))
              .input("D", next)
              .output("Q", Range.BIT, top.clock());
    };
  }
}
