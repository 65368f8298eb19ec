package tripwave.rtl.fft;

import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.List;
import tripwave.rtl.hdl.Complex;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/**
 * A delay-feedback butterfly. It stores the first half of each block. With the second half it gives
 * the sums and stores the differences, which then leave on every open clock. So they have gone by
 * the time that the next block needs their places.
 */
final class Butterfly {
  /** A place in RAM is written three clocks after it is read, so shorter halves need registers. */
  private static final int LEAST_IN_RAM = 4;

  private Butterfly() {}

  /** Pairs the items that are half a block apart. */
  static Slots of(Component parent, Slots outer, int block) {
    Component m =
        parent.child(
            "butterfly" + block,
            "butterfly" + block,
            "Gives the sums of the halves of each " + block + " items, and then the differences.");
    int half = block / 2;
    int bits = Integer.numberOfTrailingZeros(half);
    Slots in = m.input("in", outer.leadingBy(half < LEAST_IN_RAM ? 0 : 2));

    Value arriving = in.position(m, block);
    Reg leaving = m.at(arriving.stage()).register("leaving", arriving.range(), 0);
    Value pairs = arriving.bit(bits).named("second_half");
    Value drains = in.open().and(leaving.bit(bits)).named("drains");
    Value gives = in.valid().and(pairs).or(drains).asValid().named("gives");
    leaving.when(gives, leaving.plus(1).wrap(bits + 1));

    Complex late = in.data();
    Complex shape = late.minus(late);
    Wire kept = m.at(late.stage()).wire("kept", shape.pack().range());
    Value into = half == 1 ? constant(0) : arriving.wrap(bits);
    Value from = half == 1 ? constant(0) : leaving.wrap(bits);
    Value stored =
        half < LEAST_IN_RAM
            ? inRegisters(m, half, in.valid(), into, kept, from)
            : inRam(m, half, in.valid(), into, kept, from);
    Complex held = shape.unpack(stored).named("held");
    Complex early =
        held.zip(late, (word, like) -> word.wrapSigned(like.width()).assume(like.range()));
    kept.drive(pairs.mux(early.minus(late), late).pack());
    Complex result = pairs.mux(early.plus(late), held);
    return m.output("out", new Slots(in.open(), gives, result).reg("result"));
  }

  private static Value inRam(
      Component m, int depth, Value step, Value into, Value word, Value from) {
    Memory words = m.ram("words", depth, word.range());
    words.write(step, into, word.reg("to_store"));
    return words.read("fetched", from).reg("stored");
  }

  private static Value inRegisters(
      Component m, int depth, Value step, Value into, Value word, Value from) {
    List<Value> words = new ArrayList<>();
    for (int n = 0; n < depth; n++) {
      Reg place = m.at(word.stage()).register("word" + n, word.range());
      words.add(place.when(step.and(into.eq(n)), word));
    }
    return from.select(words);
  }
}
