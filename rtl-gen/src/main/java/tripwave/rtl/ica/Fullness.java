package tripwave.rtl.ica;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.model.ica.IcaRule;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;

/**
 * Where the total stands against the span, in laps of {@link #LAP} events.
 *
 * @param phase the total within its lap
 * @param lastLap whether the end of this lap is the span
 * @param full whether the total has reached the span
 */
record Fullness(Value phase, Value lastLap, Value full) {
  static final int LAP_BITS = IcaRule.MIN_SPAN_BITS;
  static final int LAP = 1 << LAP_BITS;

  static Fullness of(Component parent, String name, Value total, Value spanBits) {
    Component m = parent.child(name, "fullness", "Compares the total with the span.");
    Value sum = m.input("total", total);
    Value bits = m.input("span_bits", spanBits);
    Value laps = sum.floorShift(LAP_BITS);
    Value below = constant(0);
    for (int bit = total.width() - 1; bit >= LAP_BITS; bit--) {
      below = below.append(bits.gt(bit), 1);
    }
    Value mask = below.assume(Range.unsigned(laps.width())).reg("below_span");
    Value toGo = laps.invert(laps.width()).and(mask).reg("laps_to_go");
    Value beyond = laps.and(mask.invert(laps.width())).reg("laps_beyond");
    return new Fullness(
        m.output("phase", sum.wrap(LAP_BITS).reg("in_lap")),
        m.output("last_lap", toGo.eq(0).reg("none_to_go")),
        m.output("full", beyond.ne(0).reg("some_beyond")));
  }
}
