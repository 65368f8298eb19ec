package tripwave.rtl.bocd;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.DelayLine;

/**
 * Keeps the heaviest run of a pass, and the shortest of those that tie. All is valid at the beat
 * that makes the run at the cap.
 *
 * @param weight its log weight
 * @param length its length
 * @param sum the sum of its data
 * @param spread its spread
 * @param datum the pass's datum
 * @param changed whether a longer run exists, so that this one began at a change
 */
record Heaviest(Value weight, Value length, Value sum, Value spread, Value datum, Value changed) {
  /** Gives the weight a stage before {@code stage}, and the rest at it. */
  static Heaviest of(
      Component parent, Beats outer, Value logWeight, Spreads runs, Value runExists, int stage) {
    Component m =
        parent.child(
            "heaviest", "heaviest", "The heaviest run of a pass, with its sum and spread.");
    Value weight = m.input("weight", logWeight);
    Beats beats = outer.into(m, weight.stage());

    // The best is stored inverted, which makes the comparison in this loop a bare carry chain.
    int bits = weight.width();
    Reg inverted = m.at(weight.stage()).register("best_inverted", weight.range());
    Value leads = beats.first().or(weight.plus(inverted).bit(bits)).named("leads");
    inverted.when(leads, weight.invert(bits));
    // Holding it until the next pass ends is cheaper than delaying it, and no pass is that short.
    Reg best = m.at(weight.stage() + 1).register("best", weight.range());
    best.when(beats.atCap(), inverted.after().invert(bits));

    Component keeping = m.at(stage - 1);
    Value oldest = DelayLine.toStage(m, "oldest", m.input("oldest", runs.oldest()), stage - 2);
    Value spread = DelayLine.toStage(m, "spread", m.input("spread", runs.spread()), stage - 1);
    Range sums = Range.upTo(beats.cap() * oldest.range().max().longValueExact());
    Reg sum = m.at(oldest.stage()).register("running_sum", sums);
    sum.next(beats.first().mux(oldest, sum.plus(oldest).assume(sums)));
    Value length = beats.n().delayedTo(stage - 2).plus(1).assume(beats.n().range()).reg("length");
    Reg changed =
        keeping
            .register("outlived", Range.BIT)
            .when(leads, 0)
            .when(m.input("exists", runExists), 1);

    return new Heaviest(
        m.output("best_weight", best.atStage(stage - 1)),
        m.output("best_length", kept(keeping, "kept_length", leads, length)),
        m.output("best_sum", kept(keeping, "kept_sum", leads, sum.after())),
        m.output("best_spread", kept(keeping, "kept_spread", leads, spread)),
        m.output("datum", kept(keeping, "kept_datum", beats.first(), oldest)),
        m.output("changed", changed.after()));
  }

  private static Value kept(Component m, String name, Value when, Value value) {
    return m.register(name, value.range()).when(when, value).after();
  }
}
