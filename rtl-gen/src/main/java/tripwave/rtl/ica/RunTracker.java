package tripwave.rtl.ica;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.model.ica.IcaRule;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/**
 * Runs of surprising events, which end with their frame.
 *
 * @param alarm set at an event that makes or continues a long enough run
 * @param begins set at the first such event
 * @param ends set at the event after the last, or at the last if that ends its frame
 * @param open whether this event finds an alarm open
 * @param peak the most information in the latest run, this event included
 */
record RunTracker(Value alarm, Value begins, Value ends, Value open, Value peak) {
  /** The events to follow. */
  record Events(Value valid, Value last, Value information) {}

  static RunTracker of(
      Component parent, String name, Events events, Value threshold, Value runLength) {
    Component m = parent.child(name, "runs", "Finds runs of surprising events, and their peaks.");
    Value bits = m.input("information", events.information);
    Value step = m.input("valid", events.valid.delayedTo(bits.stage()));
    Value last = m.input("last", events.last.delayedTo(bits.stage()));
    Value above = bits.gt(m.input("threshold", threshold)).reg("above");

    Reg continues = m.at(above.stage()).flag("continues").when(step, above.and(last.not()));
    Value length = streak(m, step, above, continues);
    Value alarm = length.ge(m.input("run_length", runLength)).reg("long_enough");
    Reg open = m.at(alarm.stage()).flag("in_alarm").when(step, alarm.and(last.not()));
    Value begins = step.and(alarm).and(open.not()).reg("is_first");
    Value ends = step.and(alarm.mux(last, open)).reg("is_end");
    return new RunTracker(
        m.output("alarm", alarm),
        m.output("begins", begins),
        m.output("ends", ends),
        m.output("open", open),
        m.output("peak", peak(m, step.and(above).reg("surprises"), continues, bits)));
  }

  /** Returns the surprising events in a row, this one included. Its top bit stops the count. */
  private static Value streak(Component m, Value step, Value above, Value continues) {
    Reg streak = m.at(above.stage()).register("streak", Range.upTo(IcaRule.MAX_RUN_LENGTH), 0);
    Value grows = streak.bit(streak.width() - 1).not();
    Value longer = streak.plus(grows).assume(streak.range());
    return streak.when(step, above.gate(continues.mux(longer, constant(1)))).after();
  }

  /**
   * Comparing with the peak and replacing it do not fit in one clock, so an event is compared early
   * with both the event ahead and the peak before that.
   */
  private static Value peak(Component m, Value surprises, Value continues, Value information) {
    int stage = surprises.stage();
    Value candidate = information.delayedTo(stage - 1);
    Reg peak = m.at(stage).register("highest", candidate.range(), 0);
    Reg replaced = m.at(stage).flag("replaced");
    Value overAhead = candidate.gt(candidate.delayedTo(stage).atStage(stage - 1)).reg("over_ahead");
    Value overPeak = candidate.gt(peak.atStage(stage - 1)).reg("over_peak");
    Value higher = replaced.mux(overAhead, overPeak).or(continues.not().reg("fresh"));
    Value replaces = surprises.and(higher).named("replaces");
    replaced.next(replaces);
    return peak.when(replaces, candidate).after();
  }
}
