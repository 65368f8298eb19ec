package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.rtl.hdl.Complex;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Vec;

/** Pipelined products: a hard multiplier where the fabric has them, or else a tree of adders. */
public final class Multiplier {
  private Multiplier() {}

  /**
   * Returns {@code a * b}, of any signs. A hard multiplier has a register on each operand and on
   * the product. In logic there is a row for each bit of {@code b}, so make that the narrower.
   */
  public static Value multiply(Component parent, String name, Value a, Value b) {
    Component m = parent.child(name, "multiplier", "Pipelined multiplier.");
    Value x = m.input("a", a);
    Value y = m.input("b", b);
    if (m.fabric().hardMultipliers()) {
      return m.output("product", x.reg("a_held").times(y.reg("b_held")).reg("full"));
    }
    int signBit = y.range().isSigned() ? y.width() - 1 : -1;
    Vec rows = Vec.of(y.width(), n -> n == signBit ? y.bit(n).gate(x).negate() : y.bit(n).gate(x));
    return m.output("product", rows.weightedSum("sum", 1).assume(x.range().times(y.range())));
  }

  /** Returns {@code a * b}, from four real products. */
  public static Complex multiply(Component parent, String name, Complex a, Complex b) {
    Component m = parent.child(name, "complex_multiplier", "Complex product, in four multipliers.");
    int stage = Math.max(a.stage(), b.stage());
    Complex x = m.input("a", a.delayedTo(stage));
    Complex y = m.input("b", b.delayedTo(stage));
    Value re = multiply(m, "re_re", x.re(), y.re()).minus(multiply(m, "im_im", x.im(), y.im()));
    Value im = multiply(m, "re_im", x.re(), y.im()).plus(multiply(m, "im_re", x.im(), y.re()));
    return m.output("product", new Complex(re, im).reg("sum"));
  }

  /**
   * Returns {@code a * b}, from three real products. It takes a clock more than four do, and three
   * more adders, and one operand of each product is a bit wider.
   */
  public static Complex multiplyInThree(Component parent, String name, Complex a, Complex b) {
    Component m =
        parent.child(name, "complex_multiplier", "Complex product, in three multipliers.");
    int stage = Math.max(a.stage(), b.stage());
    Complex x = m.input("a", a.delayedTo(stage));
    Complex y = m.input("b", b.delayedTo(stage));
    Value both = x.re().plus(x.im()).reg("a_sum");
    Value rise = y.im().minus(y.re()).reg("b_difference");
    Value total = y.re().plus(y.im()).reg("b_sum");
    Value common = multiply(m, "common", both, y.re().delayedTo(both.stage()));
    Value re = common.minus(multiply(m, "for_re", x.im().delayedTo(total.stage()), total));
    Value im = common.plus(multiply(m, "for_im", x.re().delayedTo(rise.stage()), rise));
    Complex exact =
        new Complex(
            re.assume(x.re().times(y.re()).minus(x.im().times(y.im())).range()),
            im.assume(x.re().times(y.im()).plus(x.im().times(y.re())).range()));
    return m.output("product", exact.reg("sum"));
  }

  /** Returns the square of a value, in about half the logic of a product. */
  public static Value square(Component parent, String name, Value a) {
    Component m = parent.child(name, "squarer", "Pipelined squarer.");
    Value x = m.input("a", a);
    Range magnitudes = x.abs().range();
    Range squares = magnitudes.times(magnitudes);
    if (m.fabric().hardMultipliers()) {
      Value held = x.reg("a_held");
      return m.output("square", held.times(held).assume(squares).reg("full"));
    }
    // Each pair of different bits occurs twice, so a row holds only its own bit and those above.
    Value y = x.range().isSigned() ? x.abs().reg("magnitude") : x;
    Vec rows = Vec.of(y.width(), n -> y.bit(n).gate(y.floorShift(n + 1).append(constant(1), 2)));
    return m.output("square", rows.weightedSum("sum", 2).assume(squares));
  }
}
