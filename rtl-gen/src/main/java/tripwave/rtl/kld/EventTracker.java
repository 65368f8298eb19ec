package tripwave.rtl.kld;

import tripwave.protocol.KldResult;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Comparison;

/**
 * Threshold with hysteresis, and the peak of each event.
 *
 * @param edge set at a sample that starts or ends an event
 * @param ended set at a sample that ends one
 * @param open whether this sample finds an event open
 * @param peak the largest sum of that event before this sample
 * @param peakAge how far that lies before the previous sample
 */
record EventTracker(Value edge, Value ended, Value open, Value peak, Value peakAge) {
  static EventTracker of(
      Component parent, String name, Value valid, Value sum, Value threshold, Value release) {
    Component m =
        parent.child(name, "events", "Threshold with hysteresis; tracks each event's peak.");
    Value level = m.input("sum", sum);
    Value high = m.input("threshold", threshold);
    Value low = m.input("release_level", release);
    // Otherwise THRESHOLD written alone would end each event at its second sample.
    Value ending = low.gt(high).reg("release_unset").mux(high.floorShift(1), low).reg("ending");
    Value above = Comparison.exceeds("above", level, high);
    Value stays = Comparison.exceeds("stays", level, ending);
    Value step = m.input("valid", valid.delayedTo(sum.stage()));

    Reg open = m.at(above.stage()).flag("in_event");
    Value opens = open.mux(stays, above).named("opens");
    open.when(step, opens);
    Value edge = step.and(open.xor(opens)).reg("is_edge");
    Value ended = step.and(open).and(stays.not()).reg("is_end");

    // Comparing with the peak and replacing it do not fit in one clock. So each sum is compared
    // with both things that the peak can be by its turn: the sum just ahead, and the older peak.
    Value height = level.wrap(level.width() - 1).named("height").delayedTo(above.stage() - 1);
    Reg peak = m.at(above.stage()).register("highest", height.range(), 0);
    Reg justTaken = m.at(above.stage()).flag("just_taken");
    Value ahead = height.delayedTo(above.stage()).atStage(height.stage());
    Value beatsAhead = height.gt(ahead).reg("beats_ahead");
    Value beatsOlder = height.gt(peak.atStage(height.stage())).reg("beats_older");
    Value higher = open.not().or(justTaken.mux(beatsAhead, beatsOlder)).named("higher");
    Value takes = step.and(higher).named("takes");
    peak.when(takes, height);
    justTaken.next(takes);

    // The extra top bit stops the count, and stands for "as old as can be told".
    int ageBits = KldResult.PEAK_AGE.width();
    Value renewed = takes.reg("renewed");
    Reg age = m.at(renewed.stage()).register("age", Range.unsigned(ageBits + 1), 0);
    age.when(renewed, 0).next(age.plus(step.and(age.bit(ageBits).not())).wrap(ageBits + 1));

    return new EventTracker(
        m.output("is_change", edge),
        m.output("ended", ended),
        m.output("open", open),
        m.output("peak", peak),
        m.output("peak_age", age.saturate(Range.unsigned(ageBits))));
  }
}
