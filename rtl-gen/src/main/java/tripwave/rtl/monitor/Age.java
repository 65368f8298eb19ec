package tripwave.rtl.monitor;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/**
 * How far the baselines have settled, at the row that a bin belongs to.
 *
 * @param settling set in the rows that make no test
 * @param shift what {@link SpectrumRules#baselineShift} gives
 */
record Age(Value settling, Value shift) {
  /** Counts the rows that have ended, at the stage of {@code rowEnds}. */
  static Age of(Component m, Value rowEnds) {
    int most = SpectrumRules.BASELINE_SHIFT;
    Reg nth = m.at(rowEnds.stage()).register("nth_row", Range.of(1, 1L << most), 1);
    nth.when(rowEnds.and(nth.bit(most).not()), nth.plus(1).assume(nth.range()));
    Value shift = constant(0);
    for (int bit = 1; bit <= most; bit++) {
      shift = nth.bit(bit).mux(constant(bit), shift);
    }
    return new Age(nth.le(SpectrumRules.SETTLING_ROWS).reg("settling"), shift.reg("shift"));
  }
}
