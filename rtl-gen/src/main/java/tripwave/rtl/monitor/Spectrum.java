package tripwave.rtl.monitor;

import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import tripwave.model.auto.reducers.Average;
import tripwave.model.auto.reducers.FixedSpectrum;
import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.protocol.BitField;
import tripwave.protocol.MonitorResult;
import tripwave.protocol.MonitorResult.Kind;
import tripwave.rtl.fft.Fft;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Vec;
import tripwave.rtl.parts.Counter;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Timer;

/** The spectrum reducer, as {@link FixedSpectrum} defines it. */
final class Spectrum {
  /** The bits of a result that are not constant. */
  static final List<BitField> USED =
      List.of(
          MonitorResult.VALUE,
          MonitorResult.USUAL,
          MonitorResult.AVERAGE,
          MonitorResult.BIN,
          MonitorResult.KIND,
          MonitorResult.ROW);

  /** Two rows can be on their way, and in each at most every second bin ends a run of a test. */
  static final int MOST_IN_FLIGHT = 2 * (Average.values().length * SpectrumRules.BINS / 2 + 1);

  private Spectrum() {}

  static Report of(Component parent, Value valid, Value item, List<Value> bars) {
    Component m =
        parent.child(
            "spectrum",
            "spectrum",
            "FFT, levels, rises over each bin's floor, and four tests of each bin.");
    Fft fft =
        Fft.of(
            m,
            "transform",
            SpectrumRules.FFT,
            constant(1),
            m.input("valid", valid),
            m.input("item", item));
    Rises rises = Rises.of(m, RowLevels.of(m, fft.valid(), fft.bin()));
    Peaks peaks = Peaks.of(m, rises, Averages.of(m, rises), m.input("bar", new Vec(bars)).values());
    int stage = peaks.value().stage();

    m.note("The loud band. A row's result follows its last slot, where no run can end.");
    Value slot = rises.slot().delayedTo(stage);
    Value bin = slot.floorShift(Rises.TEST_BITS);
    Value rowEnds = rises.valid().and(slot.eq(constant(slot.range().max()))).named("row_ends");
    Value inBand = rises.valid().and(rises.inBand()).delayedTo(stage);
    Component here = m.at(stage);
    Reg found = here.flag("found").when(rowEnds, 0).when(inBand, 1);
    Reg low = here.register("low", bin.range()).when(inBand.and(found.not()), bin);
    Reg high = here.register("high", bin.range()).when(inBand, bin);
    Reg loud = here.flag("loud").when(rowEnds, rises.loud());
    Reg strongest =
        here.register("strongest", rises.strongest().range()).when(rowEnds, rises.strongest());
    Reg ended = here.flag("ended").next(rowEnds);
    Value row = Counter.of(m, "row", ended.asValid(), MonitorResult.ROW.width());
    Value marked =
        row.wrap(Integer.numberOfTrailingZeros(MonitorResult.MARKED_ROWS))
            .eq(MonitorResult.MARKED_ROWS - 1L);

    Value result =
        new Fields()
            .put(MonitorResult.VALUE, ended.mux(loud.gate(strongest), peaks.value()))
            .put(MonitorResult.USUAL, ended.mux(loud.gate(high), peaks.usual()))
            .put(MonitorResult.AVERAGE, ended.mux(loud, peaks.test()))
            .put(MonitorResult.BIN, ended.mux(loud.gate(low), peaks.bin()))
            .put(MonitorResult.KIND, ended.mux(Kind.ROW.code(), Kind.EXCEEDANCE.code()))
            .put(MonitorResult.ROW, row)
            .pack()
            .reg("record");
    Value gives = peaks.valid().or(ended.and(loud.or(marked))).asValid().reg("gives");

    // The settling rows all have bands, and are no reason for alarm.
    Reg settled = here.flag("settled").when(row.eq(SpectrumRules.SETTLING_ROWS + 1L), 1);
    Value working = fft.busy().unstaged().or(rises.valid().unstaged()).asValid().reg("working");
    Value busy = Timer.runningAfter(m, "draining", working, result.stage() - fft.valid().stage());
    return m.output("out", new Report(gives, result, loud.and(settled), busy.or(working)));
  }
}
