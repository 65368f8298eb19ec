package tripwave.rtl.bocd;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.model.bocd.BocdSizes;
import tripwave.protocol.BocdWords;
import tripwave.rtl.hdl.Bundle;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Timer;

/**
 * Weighs one run length on each clock, for the models that it is given.
 *
 * @param done set with each result
 * @param changed whether the result's run began at a change
 */
record Lane(Value done, Value result, Value changed, Value busy) {
  /** The first beat whose weight depends on the pass before. */
  private static final int FIRST_GROWN_BEAT = 2;

  /** The registers that every lane reads. */
  record Settings(Value hazard, Value sensitivity, Value noiseFloor) implements Bundle<Settings> {}

  static Lane of(
      Component m, BocdSizes sizes, int modelCount, Stream items, Value room, Settings settings) {
    Range models = Range.upTo(Math.max(1, modelCount - 1));
    Sequencer sequencer =
        new Sequencer(m, items, room, sizes.cap(), models, Range.upTo(sizes.maxDatum()));
    Beats beats = sequencer.beats();
    Spreads spreads = Spreads.of(m, beats, sequencer.datum(), settings.noiseFloor());
    Densities densities = Densities.of(m, beats, spreads.spread());

    int readStage = Weights.totalStage(densities) - Totals.READ_CLOCKS;
    Wire lastTotal = m.at(Weights.totalStage(densities)).wire("last_total", Weights.RANGE);
    Value weight =
        Weights.of(m, beats, densities, lastTotal, settings.hazard(), settings.sensitivity());
    Value total = Total.of(m, beats.first(), weight);
    Value done = beats.atCap().delayedTo(total.stage()).named("done");
    lastTotal.drive(Totals.exchange(m, beats.model(), done, total, readStage));
    // The one loop in the design: a model's next pass needs the total of this one.
    sequencer.keepApart(sizes.cap() - FIRST_GROWN_BEAT + total.stage() - readStage);

    Heaviest heaviest =
        Heaviest.of(m, beats, weight, spreads, densities.exists(), total.stage() + 1);
    Value result = result(beats, total, heaviest);
    Value draining = Timer.runningAfter(m, "draining", beats.valid(), result.stage());
    return new Lane(
        done,
        result,
        heaviest.changed(),
        sequencer.waiting().or(beats.valid().unstaged()).or(draining));
  }

  private static Value result(Beats beats, Value total, Heaviest heaviest) {
    Value share = total.minus(heaviest.weight()).reg("share");
    return new Fields()
        .put(BocdWords.RUN_LENGTH, heaviest.length())
        .put(BocdWords.MODEL, beats.model())
        .put(BocdWords.SURPRISE, share.ge(0).gate(share.wrap(BocdWords.SURPRISE.width())))
        .put(BocdWords.FULL, constant(1))
        .put(BocdWords.DATUM, heaviest.datum())
        .put(BocdWords.SUM, heaviest.sum())
        .put(BocdWords.SPREAD, heaviest.spread())
        .pack();
  }
}
