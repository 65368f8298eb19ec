package tripwave.rtl.kld;

import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import java.util.stream.IntStream;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Vec;
import tripwave.rtl.parts.DelayLine;

/** Delays a stream with several samples in each item by any number of samples. */
final class WideDelayLine {
  private WideDelayLine() {}

  /**
   * Returns the samples that came {@code length} before these, or 0 where there were none since
   * reset. Lane 0 is the earliest, and the lanes are a power of two.
   */
  static Vec delay(Component parent, String name, Value valid, Vec samples, Value length) {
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

    // The shift is made two bits of its distance at a time, the coarsest first.
    List<Value> reach =
        Vec.split(pair, 2 * lanes, range.width()).values().subList(0, 2 * lanes - 1);
    for (int high = laneBits; high > 0; high -= 2) {
      int low = Math.max(0, high - 2);
      int ways = 1 << (high - low);
      Value way = shortOfOne.bits(low, high - low).reg("way" + low);
      List<Value> wider = reach;
      reach =
          Vec.of(
                  lanes + (1 << low) - 1,
                  n ->
                      way.select(
                              IntStream.range(0, ways)
                                  .mapToObj(k -> wider.get(n + ((ways - 1 - k) << low)))
                                  .toList())
                          .reg("shifted" + low + "_" + n))
              .values();
    }
    return m.output("delayed", new Vec(reach).map(lane -> lane.assume(range)));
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
