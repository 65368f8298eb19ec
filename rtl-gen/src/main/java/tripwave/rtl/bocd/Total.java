package tripwave.rtl.bocd;

import static tripwave.model.bocd.BocdTables.EXPONENT_STEP_BITS;
import static tripwave.model.bocd.BocdTables.FRACTION_BITS;
import static tripwave.model.bocd.BocdTables.POWER_INDEX_BITS;
import static tripwave.rtl.hdl.Value.constant;

import java.util.Arrays;
import tripwave.model.bocd.BocdTables;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Log2;

/**
 * Sums a pass's weights as they go by. The largest is not known in advance, so the sum is floating
 * point. Its exponent moves four bits at a time, which keeps the shifter in the loop small.
 */
final class Total {
  private static final int HEADROOM = (1 << EXPONENT_STEP_BITS) - 1;

  /** A shift of this many steps leaves nothing of the sum. */
  private static final int CLEARING_STEPS = 7;

  private Total() {}

  /** Returns the logarithm of the sum of the weights so far in the pass. */
  static Value of(Component parent, Value firstBeat, Value logWeight) {
    Component m =
        parent.child("total", "total", "The log2 of the running sum of a pass's weights.");
    Value weight = m.input("weight", logWeight);
    Value first = m.input("first", firstBeat.delayedTo(weight.stage()));

    Value whole = weight.floorShift(FRACTION_BITS).named("whole");
    Value needed = whole.floorShift(EXPONENT_STEP_BITS).named("needed");
    Reg exponent = m.at(weight.stage()).register("exponent", needed.range());
    exponent.when(first.or(needed.gt(exponent)), needed);

    Value top = exponent.after().append(constant(HEADROOM), EXPONENT_STEP_BITS);
    Value drop = top.minus(whole).assume(whole.range()).reg("drop");
    Value term = shiftDown(power(m, weight).shiftLeft(HEADROOM), drop);
    Value rise = exponent.after().minus(exponent).assume(needed.range()).reg("rise");
    Value steps =
        first.mux(constant(CLEARING_STEPS), rise.saturate(Range.upTo(CLEARING_STEPS))).reg("steps");

    Range range = Range.unsigned(term.width() + 8);
    Reg sum = m.at(term.stage()).register("sum", range);
    Value kept =
        sum.floorShift(steps.delayedTo(term.stage()).shiftLeft(EXPONENT_STEP_BITS)).named("kept");
    sum.next(kept.plus(term).assume(range));

    Value log = Log2.of(m, "log", sum.after(), BocdTables.TOTAL_LOG);
    Value scale = exponent.after().shiftLeft(EXPONENT_STEP_BITS).minus(FRACTION_BITS).reg("scale");
    Value wholeLog = log.floorShift(FRACTION_BITS).plus(scale);
    Value result = wholeLog.append(log.wrap(FRACTION_BITS), FRACTION_BITS);
    return m.output("log_total", result.assume(weight.range()).reg("scaled_log"));
  }

  private static Value power(Component m, Value weight) {
    long[] powers = Arrays.stream(BocdTables.powers()).asLongStream().toArray();
    Value slot = weight.bits(FRACTION_BITS - POWER_INDEX_BITS, POWER_INDEX_BITS);
    return m.rom("powers", powers).read("entry", slot).reg("power");
  }

  private static Value shiftDown(Value value, Value distance) {
    int bits = Range.upTo(value.width() - 1L).width();
    Value inReach = distance.floorShift(bits).eq(0);
    return inReach.gate(value.floorShift(distance.wrap(bits))).reg("term");
  }
}
