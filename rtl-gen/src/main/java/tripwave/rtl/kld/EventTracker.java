package tripwave.rtl.kld;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Verilog;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.LinkedHashMap;
import tripwave.protocol.BitField;
import tripwave.protocol.Frames;
import tripwave.protocol.Register;
import tripwave.protocol.CoreRegister;
import static tripwave.rtl.hdl.Value.constant;
import tripwave.protocol.KldResult;

/**
 * Threshold with hysteresis, and the peak of each event.
 *
 * @param edge set at a sample that starts or ends an event
 * @param ended set at a sample that ends one
 * @param open whether this sample finds an event open
 * @param peak the largest sum of that event before this sample, or 0
 * @param peakAge how far that lies before the previous sample, or 0
 */
record EventTracker(Value edge, Value ended, Value open, Value peak, Value peakAge) {
  static EventTracker of(
      Component parent, String name, Value valid, Value sum, Value threshold, Value release) {
    Component m = parent.child(name, "events", "Threshold with hysteresis; tracks each event's peak.");
    Value level = m.input("sum", sum);
    Value above = level.gt(m.input("threshold", threshold)).reg("above");
    Value stays = level.gt(m.input("release_level", release)).reg("stays");
    Value step = m.input("valid", valid.delayedTo(sum.stage()));

    Reg open = m.at(above.stage()).flag("in_event");
    Value opens = open.mux(stays, above).named("opens");
    open.when(step, opens);
    Value edge = step.and(open.xor(opens)).reg("is_edge");
    Value ended = step.and(open).and(stays.not()).reg("is_end");

    // An open event's sums are positive, so the peak can rest at 0 between events. It is stored
    // inverted, which makes the comparison in this loop a bare carry chain.
    Value inside = open.after();
    Value height = level.delayedTo(inside.stage()).assume(Range.unsigned(level.width() - 1));
    int bits = height.width();
    long zero = (1L << bits) - 1;
    Reg depth = m.at(inside.stage()).register("peak_inverted", height.range(), zero);
    Value higher = height.plus(depth).bit(bits).named("higher");
    depth.when(step.and(inside.not()), zero).when(step.and(higher), height.invert(bits));

    // The extra top bit stops the count, and stands for "as old as can be told".
    int ageBits = KldResult.PEAK_AGE.width();
    Value renewed = higher.or(inside.not()).reg("renewed");
    Reg age = m.at(renewed.stage()).register("age", Range.unsigned(ageBits + 1), 0);
    age.when(step.and(renewed), 0).when(step.and(age.bit(ageBits).not()), age.plus(1).wrap(ageBits + 1));

    return new EventTracker(
        m.output("is_change", edge),
        m.output("ended", ended),
        m.output("open", open),
        m.output("peak", depth.invert(bits)),
        m.output("peak_age", age.saturate(Range.unsigned(ageBits))));
  }
}
