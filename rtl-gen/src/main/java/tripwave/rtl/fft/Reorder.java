package tripwave.rtl.fft;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/**
 * Puts bit-reversed frames in natural order, with memory for one frame. Each item takes the place
 * that the last frame's item of the same number has just left, so frames lie in the memory forwards
 * and bit-reversed by turns.
 */
final class Reorder {
  private Reorder() {}

  static Slots of(Component parent, Slots outer, int points) {
    Component m = parent.child("reorder", "reorder", "Puts each frame in natural order.");
    Slots in = m.input("in", outer.leadingBy(2));
    int bits = Integer.numberOfTrailingZeros(points);
    Value arriving = in.position(m, 2 * points);
    Component here = m.at(arriving.stage());
    Reg leaving = here.register("leaving", arriving.range(), points);
    Value gives = in.open().and(leaving.bit(bits).xor(arriving.bit(bits)).not()).asValid();
    leaving.when(gives.named("gives"), leaving.plus(1).wrap(bits + 1));

    Value word = in.data().pack();
    Memory words = m.ram("words", points, word.range());
    Value into = place(arriving, bits).reg("write_address");
    words.write(in.valid(), into.delayedTo(into.stage() + 1), word);
    Value stored = words.read("fetched", place(leaving, bits).reg("read_address")).reg("stored");
    return m.output("out", new Slots(in.open(), gives, in.data().unpack(stored)));
  }

  private static Value place(Value count, int bits) {
    Value reversed = constant(0);
    for (int n = 0; n < bits; n++) {
      reversed = reversed.append(count.bit(n), 1);
    }
    return count.bit(bits).mux(reversed, count.wrap(bits));
  }
}
