package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.List;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Value;

/** Pipelined products: a hard multiplier where the fabric has them, or else a tree of adders. */
public final class Multiplier {
  /** A value that stands {@code shift} bits up. Keeping the zeros out keeps the adders short. */
  private record Term(Value value, int shift) {
    Term plus(Term higher, String name) {
      int gap = higher.shift - shift;
      Value sum = value.floorShift(gap).plus(higher.value);
      return new Term(sum.append(value.wrap(gap), gap).reg(name), shift);
    }
  }

  private Multiplier() {}

  /**
   * Returns {@code a * b}. In logic there is a row for each bit of {@code b}, which is unsigned.
   */
  public static Value multiply(Component parent, String name, Value a, Value b) {
    requireUnsigned(b);
    Component m = parent.child(name, "multiplier", "Pipelined multiplier.");
    Value x = m.input("a", a);
    Value y = m.input("b", b);
    if (m.fabric().hardMultipliers()) {
      return m.output("product", x.reg("a_held").times(y.reg("b_held")).reg("full"));
    }
    List<Term> rows = new ArrayList<>();
    for (int bit = 0; bit < y.width(); bit++) {
      rows.add(new Term(y.bit(bit).gate(x), bit));
    }
    return m.output("product", sum(rows).assume(x.range().times(y.range())));
  }

  /** Returns the square of an unsigned value, in about half the logic of a product. */
  public static Value square(Component parent, String name, Value a) {
    requireUnsigned(a);
    Component m = parent.child(name, "squarer", "Pipelined squarer.");
    Value x = m.input("a", a);
    if (m.fabric().hardMultipliers()) {
      Value held = x.reg("a_held");
      return m.output("square", held.times(held).reg("full"));
    }
    // Each pair of different bits occurs twice, so a row holds only its own bit and those above.
    List<Term> rows = new ArrayList<>();
    for (int bit = 0; bit < x.width(); bit++) {
      rows.add(new Term(x.bit(bit).gate(x.floorShift(bit + 1).append(constant(1), 2)), 2 * bit));
    }
    return m.output("square", sum(rows).assume(x.range().times(x.range())));
  }

  private static Value sum(List<Term> rows) {
    List<Term> terms = rows;
    for (int level = 1; terms.size() > 1; level++) {
      List<Term> sums = new ArrayList<>();
      for (int n = 0; n < terms.size(); n += 2) {
        Term low = terms.get(n);
        String name = "sum" + level + "_" + n / 2;
        sums.add(
            n + 1 < terms.size()
                ? low.plus(terms.get(n + 1), name)
                : new Term(low.value.reg(name), low.shift));
      }
      terms = sums;
    }
    return terms.get(0).value;
  }

  private static void requireUnsigned(Value value) {
    if (value.range().isSigned()) {
      throw new IllegalArgumentException("this operand must be unsigned, got " + value.range());
    }
  }
}
