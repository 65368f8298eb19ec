package tripwave.rtl.monitor;

import java.util.List;
import tripwave.model.auto.reducers.Average;
import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.model.auto.reducers.SpectrumSettings;
import tripwave.rtl.hdl.Bundle;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Vec;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Multiplier;

/**
 * Finds the peak of each run of bins over a bar. The four tests take turns, so a test's state goes
 * round a loop of four registers, and the bin before lies four clocks back.
 *
 * @param valid set where a run ends
 */
record Peaks(Value valid, Value test, Value bin, Value value, Value usual)
    implements Bundle<Peaks> {
  private static final int TESTS = 1 << Rises.TEST_BITS;

  /** The bars are in the order of {@link Average}. */
  static Peaks of(Component parent, Rises rises, Averages averages, List<Value> bars) {
    Component m =
        parent.child(
            "peaks",
            "peaks",
            "Reports the first highest bin of each run where 16 * value > bar * usual.");
    Value valid = m.input("valid", rises.valid());
    Value slot = m.input("slot", rises.slot());
    Averages in = m.input("in", averages);
    Value test = slot.wrap(Rises.TEST_BITS);
    Value bin = slot.floorShift(Rises.TEST_BITS);
    Value wide = test.bit(0);
    Value value = overWidth("value", in.value(), wide);
    Value usual = overWidth("usual", in.usual(), wide);
    Value bar =
        test.delayedTo(usual.stage() - 1).select(m.input("bar", new Vec(bars)).values()).reg("bar");
    Value limit = Multiplier.multiply(m, "limit", usual, bar);
    Value tested =
        valid
            .and(in.settling().not())
            .and(wide.not().or(bin.ge(Average.BRIEF_WIDE.bins() - 1L)))
            .reg("tested");
    Value over = tested.and(value.shiftLeft(SpectrumSettings.FRACTION_BITS).gt(limit)).reg("over");

    m.note("Each test's open run, as its last bin left it.");
    Component loop = m.at(over.stage());
    Wire wasOpen = loop.wire("was_open", Range.BIT);
    Wire best = loop.wire("best", Range.unsigned(bin.width() + value.width() + usual.width()));
    Value takes =
        over.and(wasOpen.not().or(value.gt(best.bits(usual.width(), value.width())))).reg("takes");
    Value peak =
        takes.mux(bin.append(value, value.width()).append(usual, usual.width()), best).reg("peak");
    Value goesOn = over.and(bin.ne(SpectrumRules.BINS - 1L)).named("goes_on");
    wasOpen.drive(goesOn.delayedTo(over.stage() + TESTS).atStage(over.stage()));
    best.drive(peak.delayedTo(over.stage() + TESTS).atStage(over.stage()));

    Value ends = over.or(wasOpen).and(goesOn.not()).asValid().reg("ends");
    return m.output(
        "out",
        new Peaks(
            ends,
            test,
            peak.floorShift(value.width() + usual.width()),
            peak.bits(usual.width(), value.width()),
            peak.wrap(usual.width())));
  }

  /** Returns one bin's value, or for a wide test the sum with the three bins before. */
  private static Value overWidth(String name, Value one, Value wide) {
    Value two = one.plus(earlier(one, TESTS)).reg(name + "_of_two");
    Value four = two.plus(earlier(two, 2 * TESTS)).reg(name + "_of_four");
    return wide.mux(four, one).reg(name);
  }

  private static Value earlier(Value value, int clocks) {
    return value.delayedTo(value.stage() + clocks).atStage(value.stage());
  }
}
