package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

import java.util.Arrays;
import tripwave.model.level.Log2Table;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;

/** A pipelined base-2 logarithm: a leading-one detector and a table of mantissas. */
public final class Log2 {
  /** Up to here the table is cheaper in logic than in a block RAM. */
  private static final int MOST_MANTISSA_BITS_IN_LOGIC = 6;

  private Log2() {}

  /** Returns the logarithm of a positive value, with the table's fraction bits. 0 gives 0. */
  public static Value of(Component parent, String name, Value operand, Log2Table table) {
    Component m =
        parent.child(name, "log2", "Base-2 logarithm, by leading one and mantissa table.");
    Value rest = m.input("operand", operand);
    int kept = table.mantissaBits();

    // A binary search for the leading one. Each step keeps the half that holds it, and the bits
    // below that half which the mantissa may need.
    rest = rest.shiftLeft(kept);
    Value octave = constant(0);
    for (int half = Integer.highestOneBit(operand.width() - 1); half >= 1; half /= 2) {
      Value isHigh = rest.floorShift(half + kept).ne(0).named("in_top" + half);
      if (half >= 8) {
        isHigh = isHigh.reg("in_top" + half + "_held");
      }
      Value word = rest.delayedTo(isHigh.stage());
      rest = isHigh.mux(word.floorShift(half), word.wrap(half + kept)).reg("window" + half);
      octave = octave.append(isHigh, 1).reg("octave" + half);
    }

    long[] entries = Arrays.stream(table.entries()).asLongStream().toArray();
    Value mantissa = rest.wrap(kept);
    Value fraction =
        kept <= MOST_MANTISSA_BITS_IN_LOGIC
            ? mantissa.lookup(entries).named("entry")
            : m.rom("fractions", entries).read("entry", mantissa);
    Value whole = octave.assume(Range.upTo(operand.width() - 1L));
    return m.output("log2", whole.append(fraction, table.fractionBits()).reg("result"));
  }
}
