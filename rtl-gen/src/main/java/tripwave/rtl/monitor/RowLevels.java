package tripwave.rtl.monitor;

import static tripwave.model.auto.reducers.SpectrumRules.BINS;
import static tripwave.model.auto.reducers.SpectrumRules.FRAMES;
import static tripwave.model.auto.reducers.SpectrumRules.ROW;

import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.rtl.hdl.Bundle;
import tripwave.rtl.hdl.Complex;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Log2;

/**
 * The level of each bin over a row of frames. A row's levels leave with its last frame.
 *
 * @param bin counts from the lowest frequency, and comes in the transform's order
 * @param last set with the last bin to leave
 */
record RowLevels(Value valid, Value bin, Value last, Value level) implements Bundle<RowLevels> {
  static final int BIN_BITS = Integer.numberOfTrailingZeros(BINS);

  static RowLevels of(Component parent, Value valid, Complex bin) {
    Component m =
        parent.child(
            "levels",
            "row_levels",
            "level = the sum of log2 |bin| over " + FRAMES + " frames, halved.");
    Value log = Log2.of(m, "log", magnitude(m.input("bin", bin)), SpectrumRules.LOG);

    Value step = m.input("valid", valid).delayedTo(log.stage() - 2);
    Reg slot = m.at(step.stage()).register("slot", Range.upTo(ROW - 1L), 0);
    slot.when(step, slot.plus(1).wrap(slot.width()));
    Value index = slot.wrap(BIN_BITS).named("index");
    Value frame = slot.floorShift(BIN_BITS).named("frame");

    Range sums = Range.upTo(FRAMES * log.range().max().longValueExact());
    Memory totals = m.ram("totals", BINS, sums);
    Value before = frame.ne(0).gate(totals.read("stored", index)).reg("so_far");
    Value total = before.plus(log).assume(sums).reg("total");
    totals.write(step, index, total);

    Value gives = step.and(frame.eq(FRAMES - 1L)).named("gives");
    return m.output(
        "out",
        new RowLevels(
            gives.delayedTo(total.stage()),
            index.xor(Value.constant(BINS / 2)).delayedTo(total.stage()),
            gives.and(index.eq(BINS - 1L)).named("row_ends").delayedTo(total.stage()),
            total.floorShift(1)));
  }

  private static Value magnitude(Complex bin) {
    Value re = bin.re().abs().reg("re_size");
    Value im = bin.im().abs().reg("im_size");
    Value swaps = re.lt(im).reg("swaps");
    Value larger = swaps.mux(im, re).reg("larger");
    Value smaller = swaps.mux(re, im).reg("smaller");
    Value eighths = smaller.floorShift(2).plus(smaller.floorShift(3)).reg("three_eighths");
    return larger.plus(SpectrumRules.LEAST_MAGNITUDE).reg("lifted").plus(eighths).reg("magnitude");
  }
}
