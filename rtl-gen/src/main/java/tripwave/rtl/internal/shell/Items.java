package tripwave.rtl.internal.shell;

import static tripwave.rtl.hdl.Value.constant;

import java.util.stream.IntStream;
import tripwave.protocol.Frames;
import tripwave.rtl.core.Core;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.SkidBuffer;

/** Converts between the link's 32-bit words and a core's items and results. */
final class Items {
  private Items() {}

  /** Returns the items in an {@link Executor}'s data. */
  static Stream unpack(Component parent, Stream data, Core.Shape shape) {
    Component m =
        parent.child("unpacker", "unpacker", "Splits payload words into the core's items.");
    Stream port = m.input("s_axis", data);
    Stream in = m.sparesRegisters() ? port : SkidBuffer.of(m, "words", port);
    if (shape.itemBytes() > 4) {
      return m.output("m_axis", gather(m, in, 8 * shape.itemBytes()));
    }
    Value item = in.data().wrap(32);
    Value spent = constant(1);
    Wire ready = m.wire("taken", Range.BIT);
    if (shape.itemBytes() == 2) {
      Reg upper = m.flag("upper");
      item = upper.mux(item.bits(16, 16), item.wrap(16));
      spent = upper.or(in.data().bit(32)).named("spent");
      upper.when(in.valid().and(ready), spent.not());
    }
    in.ready().drive(ready.and(spent));
    Value last = shape.framed() ? in.data().bit(33).and(spent) : null;
    return m.output("m_axis", new Stream(item, in.valid(), ready, last));
  }

  /** A wide item is several words, the lowest first. Such cores have no frames. */
  private static Stream gather(Component m, Stream in, int itemBits) {
    int bits = 32 * Regrouper.groupOf(in.data());
    int parts = itemBits / bits;
    if (parts == 1) {
      return in.withData(in.data().wrap(bits));
    }
    Reg index = m.register("index", Range.upTo(parts - 1L), 0);
    Reg item = m.register("item", Range.unsigned(itemBits));
    Reg whole = m.flag("whole");
    Stream out = m.stream("items", item, whole);
    in.ready().drive(whole.not().or(out.ready()));
    index.when(in.fires(), index.plus(1).wrap(index.width()));
    item.when(in.fires(), in.data().wrap(bits).append(item.floorShift(bits), itemBits - bits));
    whole.when(in.fires(), index.eq(parts - 1L)).when(out.ready(), 0);
    return out;
  }

  /** Returns the words of each result: all of a full one, and otherwise only the first. */
  static Stream serialise(Component parent, Stream results, Core.Shape shape) {
    Component m = parent.child("serialiser", "serialiser", "Splits the core's results into words.");
    Stream in = m.input("s_axis", results);
    int count = shape.resultWords();
    if (count == 1) {
      return m.output("m_axis", in);
    }
    Reg index = m.register("index", Range.upTo(count - 1L), 0);
    Reg atEnd = m.flag("at_end");
    Value word =
        index.select(IntStream.range(0, count).mapToObj(n -> in.data().bits(32 * n, 32)).toList());
    Stream out = m.stream("words", word.named("word"), in.valid());
    Value spent = atEnd.or(Fields.get(in.data(), Frames.FULL_RESULT).not()).named("spent");
    index.when(out.fires(), spent.mux(constant(0), index.plus(1).assume(index.range())));
    atEnd.when(out.fires(), spent.not().and(index.eq(count - 2L)));
    in.ready().drive(out.ready().and(spent));
    return m.output("m_axis", out);
  }
}
