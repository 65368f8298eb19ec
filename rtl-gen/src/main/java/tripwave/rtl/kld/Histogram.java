package tripwave.rtl.kld;

import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.List;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Selector;

/**
 * The counts of a sliding window, in registers, so that any number of reads fit in a clock.
 *
 * <p>Reset puts the whole window in bin 0, which is what empty delay lines go on to feed out.
 */
final class Histogram {
  private final Component parent;
  private final List<Value> counts = new ArrayList<>();

  Histogram(
      Component parent, String name, Value valid, Value entering, Value leaving, Value window) {
    this.parent = parent;
    Component m = parent.child(name, "histogram", "A counter for each bin of a sliding window.");
    Value step = m.input("valid", valid);
    Value in = m.input("entering", entering);
    Value out = m.input("leaving", leaving);
    Value length = m.input("window", window);
    Range range = Range.upTo(length.range().max().longValueExact());

    for (int bin = 0; bin <= in.range().max().intValueExact(); bin++) {
      Value leaves = out.eq(bin).named("leaves" + bin);
      Value changes = step.and(in.delayedTo(out.stage()).eq(bin).xor(leaves)).reg("changes" + bin);
      Value down = leaves.reg("down" + bin);
      Reg count =
          m.at(changes.stage()).register("counter" + bin, range, bin == 0 ? length : constant(0));
      count.when(changes, count.plus(down.mux(-1, 1)).assume(range));
      counts.add(m.output("count" + bin, count));
    }
  }

  /** Returns a bin's count as this sample finds it. */
  Value before(String name, Value bin) {
    return Selector.select(parent, name, bin, counts);
  }

  /** Returns a bin's count as this sample leaves it: the same counters, read a clock later. */
  Value after(String name, Value bin) {
    List<Value> later = counts.stream().map(count -> count.atStage(count.stage() + 1)).toList();
    return Selector.select(parent, name, bin, later);
  }
}
