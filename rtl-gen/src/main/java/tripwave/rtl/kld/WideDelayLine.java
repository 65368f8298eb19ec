package tripwave.rtl.kld;

import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.List;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.DelayLine;

/** Delays a stream with several samples in each item by any number of samples. */
final class WideDelayLine {
  private WideDelayLine() {}

  /**
   * Returns the samples that came {@code length} before these, or 0 where there were none since
   * reset. Lane 0 is the earliest, and the lanes are a power of two.
   */
  static List<Value> delay(
      Component parent, String name, Value valid, List<Value> samples, Value length) {
    Component m =
        parent.child(name, "wide_delay_line", "Delays several lanes by `length` samples.");
    int lanes = samples.size();
    Range range = samples.get(0).range();
    Value item = constant(0);
    for (int lane = lanes - 1; lane >= 0; lane--) {
      item = item.append(m.input("lane" + lane, samples.get(lane)), range.width());
    }
    Value step = m.input("valid", valid.delayedTo(item.stage()));

    // The RAM delays by whole items, at least one. A shift back across two items does the rest.
    int laneBits = Integer.numberOfTrailingZeros(lanes);
    Value shortOfOne = m.input("length", length).minus(1).reg("short_of_one");
    Value whole = shortOfOne.floorShift(laneBits).named("whole");
    Value newer = delayItems(m, step, item.named("item"), whole).reg("newer");
    Reg older = m.at(newer.stage()).register("older", newer.range(), 0).when(step, newer);
    Value pair = newer.append(older, lanes * range.width()).named("pair");

    List<Value> delayed = new ArrayList<>();
    for (int lane = 0; lane < lanes; lane++) {
      List<Value> choices = new ArrayList<>();
      for (int back = 1; back <= lanes; back++) {
        choices.add(pair.bits((lanes + lane - back) * range.width(), range.width()).assume(range));
      }
      delayed.add(
          m.output(
              "delayed" + lane, shortOfOne.wrap(laneBits).select(choices).reg("shifted" + lane)));
    }
    return delayed;
  }

  private static Value delayItems(Component m, Value step, Value item, Value count) {
    long most = count.range().max().longValueExact();
    if (most == 0) {
      return item;
    }
    Value none = count.eq(0).reg("undelayed");
    Value depth = none.mux(constant(1), count).assume(Range.of(1, Math.max(2, most))).reg("depth");
    return none.mux(item, DelayLine.delay(m, "items", step, item, depth));
  }
}
