package tripwave.rtl.bocd;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Multiplier;

/**
 * Lengthens each run by the datum. A run's spread is a sum over its pairs of data, so it grows by
 * the datum's pairs with each member: one squaring for each beat, and a running sum.
 *
 * @param oldest the datum that this beat's run has and the shorter ones lack
 * @param spread the spread of the run that this beat makes
 */
record Spreads(Value oldest, Value spread) {
  static Spreads of(Component parent, Beats outer, Value newDatum, Value noiseFloor) {
    Component m =
        parent.child(
            "spreads",
            "spreads",
            "Each run's spread: the sum over its pairs of 6 (a - b)^2 + floor.");
    Beats beats = outer.into(m, 0);
    Value datum = m.input("datum", newDatum);

    RunMemory history = new RunMemory(m, "history", beats, datum.range());
    Value earlier = history.found(1);
    Value oldest = beats.first().mux(datum, earlier).reg("member");
    history.store(oldest);

    Value square = Multiplier.square(m, "squarer", distance(datum, earlier));
    Value thrice = square.plus(square.shiftLeft(1)).reg("thrice");
    Value pair = thrice.shiftLeft(1).plus(m.input("noise_floor", noiseFloor)).reg("pair");

    long cap = beats.cap();
    long mostPair = pair.range().max().longValueExact();
    Reg pairs = m.at(pair.stage()).register("new_pairs", Range.upTo(cap * mostPair));
    pairs.when(beats.first(), 0).next(pairs.plus(pair).assume(pairs.range()));

    Range range = Range.upTo(cap * (cap + 1) / 2 * mostPair);
    RunMemory spreads = new RunMemory(m, "old_spreads", beats, range);
    Value before = beats.first().not().gate(spreads.found(pair.stage())).reg("old_spread");
    Value spread = before.plus(pairs.after()).assume(range).reg("new_spread");
    spreads.store(spread);
    return new Spreads(m.output("oldest", oldest), m.output("spread", spread));
  }

  private static Value distance(Value a, Value b) {
    Value up = a.minus(b).reg("up");
    Value down = b.minus(a).reg("down");
    return up.lt(0).mux(down, up).assume(a.range()).reg("distance");
  }
}
