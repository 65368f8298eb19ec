package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/**
 * A count of items that goes round from 0 to a length less one. Both values are those that the item
 * at the counter's stage finds.
 *
 * @param index the count
 * @param last whether the count is about to go round
 */
public record Cycle(Value index, Value last) {
  /** Counts the clocks with {@code step} set. The length must be steady for two clocks of reset. */
  public static Cycle count(Component parent, String name, Value step, Value length) {
    if (length.range().max().longValueExact() == 1) {
      return new Cycle(constant(0), constant(1));
    }
    Component m =
        parent.child(name, "cycle", "Counts items from 0 to length - 1, and round again.");
    Value steps = m.input("step", step);
    Value items = m.input("length", length);
    Range indices = Range.upTo(items.range().max().longValueExact() - 1);
    Value single = items.eq(1).reg("single");
    Value penultimate = items.minus(2).wrap(indices.width()).reg("penultimate");

    Component here = m.at(steps.stage());
    Reg index = here.register("count", indices, 0);
    Reg last = here.register("at_end", Range.BIT, single);
    index.when(steps, last.mux(constant(0), index.plus(1).assume(indices)));
    last.when(steps, last.mux(single, index.eq(penultimate)));
    return new Cycle(m.output("index", index), m.output("last", last));
  }
}
