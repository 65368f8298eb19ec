package tripwave.rtl.monitor;

import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import tripwave.model.auto.reducers.FixedEnvelope;
import tripwave.protocol.BitField;
import tripwave.protocol.MonitorResult;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Comparison;
import tripwave.rtl.parts.Cycle;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Multiplier;

/** The envelope reducer, as {@link FixedEnvelope} defines it. */
final class Envelope {
  /** The bits of a result that are not constant. */
  static final List<BitField> USED =
      List.of(
          MonitorResult.ENERGY_LOW,
          MonitorResult.ENERGY_HIGH,
          MonitorResult.SUM_I,
          MonitorResult.SUM_Q);

  static final int ENERGY_BITS = 48;

  private Envelope() {}

  static Report of(Component parent, Value valid, Value item, Value length, Value loud) {
    Component m =
        parent.child("envelope", "envelope", "Sums I, Q and their squares over each block.");
    Value word = m.input("item", item);
    Value i = word.wrapSigned(16).named("i");
    Value q = word.floorShift(16).wrapSigned(16).named("q");
    Value power =
        Multiplier.multiply(m, "i_squared", i, i)
            .plus(Multiplier.multiply(m, "q_squared", q, q))
            .wrap(32)
            .reg("power");

    Value step = m.input("valid", valid).delayedTo(power.stage());
    Value last = Cycle.count(m, "block", step, m.input("length", length)).last();
    Reg first = m.at(step.stage()).register("first", Range.BIT, 1).when(step, last);
    Value energy = total(m, "energy", step, first, power, ENERGY_BITS);
    Value ends = step.and(last).reg("ends");
    Value result =
        new Fields()
            .put(MonitorResult.ENERGY_LOW, energy.wrap(MonitorResult.ENERGY_LOW.width()))
            .put(MonitorResult.ENERGY_HIGH, energy.floorShift(MonitorResult.ENERGY_LOW.width()))
            .put(MonitorResult.SUM_I, total(m, "sum_i", step, first, i, 32))
            .put(MonitorResult.SUM_Q, total(m, "sum_q", step, first, q, 32))
            .pack();

    Value over = Comparison.exceeds("over", energy, m.input("loud", loud));
    Reg alarm = m.at(over.stage()).flag("was_loud").when(ends, over);
    return m.output("out", new Report(ends, result, alarm, constant(0)));
  }

  /** Returns the block's sum so far, this sample included. */
  private static Value total(
      Component m, String name, Value step, Value first, Value term, int bits) {
    Reg sum = m.at(step.stage()).register(name, Range.unsigned(bits));
    return sum.when(step, first.mux(term.wrap(bits), sum.plus(term).wrap(bits))).after();
  }
}
