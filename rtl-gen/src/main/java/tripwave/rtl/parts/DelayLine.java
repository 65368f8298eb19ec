package tripwave.rtl.parts;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/** Delays a stream by a number of items that is set at run time, in block RAM. */
public final class DelayLine {
  private DelayLine() {}

  /**
   * Returns the item that came {@code length} items before this one, or 0 if there was none since
   * reset. The length is from 1 up, and must be steady for two clocks of reset.
   */
  public static Value delay(Component parent, String name, Value valid, Value data, Value length) {
    Component m = parent.child(name, "delay_line", "Delays by `length` items. Gives 0 until full.");
    Value item = m.input("data", data);
    Value step = m.input("valid", valid).delayedTo(item.stage());
    Value items = m.input("length", length);

    Cycle ring = Cycle.count(m, "ring", step, items);
    Reg full = m.at(step.stage()).flag("full").when(step.and(ring.last()), 1);
    Value address = ring.index().reg("address");

    // Each word is replaced a clock after it is read, so the two ports never meet, except in a
    // ring of one word. A register stands in for that.
    Memory words = m.ram("words", items.range().max().intValueExact(), item.range());
    Value oldest = words.read("oldest", address);
    words.write(step, address.reg("write_address"), item);
    Value stored = oldest.reg("stored");
    Reg previous = m.at(stored.stage()).register("previous", item.range()).when(step, item);

    Value single = items.eq(1).reg("single");
    return m.output("delayed", full.gate(single.mux(previous, stored)).reg("result"));
  }
}
