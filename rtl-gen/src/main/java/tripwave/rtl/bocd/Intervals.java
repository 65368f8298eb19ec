package tripwave.rtl.bocd;

import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.List;
import tripwave.protocol.BocdWords;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Selector;

/**
 * The interval timer. It takes a busy/idle word on every clock, and pauses for a clock for each
 * interval that a word ends, while it hands them on, lowest sub-band first.
 *
 * @param ready whether it can take a word
 * @param ended set with each finished interval
 * @param item that interval's length and model, as an item
 */
record Intervals(Value ready, Value ended, Value item) {
  /**
   * Takes a word on each clock with {@code takes} set, and hands on while there is {@code room}.
   */
  static Intervals of(Component parent, Value takes, Value busyBits, Value room, Range lengths) {
    Component m =
        parent.child(
            "timer", "timer", "Turns busy/idle words into the lengths of finished intervals.");
    Value step = m.input("step", takes);
    Value word = m.input("word", busyBits);
    Value mayHandOn = m.input("room", room);
    Reg primed = m.flag("primed").when(step, 1);

    List<Value> items = new ArrayList<>();
    Value anyDue = constant(0);
    Value chosen = constant(0);
    for (int band = 0; band < word.width(); band++) {
      Reg busy = m.flag("busy" + band).when(step, word.bit(band));
      Value flips = primed.and(word.bit(band).xor(busy)).named("flips" + band);
      Reg whole = m.flag("start_seen" + band).when(step.and(flips), 1);
      Value isNext = anyDue.not().and(mayHandOn);
      Reg due = m.flag("due" + band).when(step, flips.and(whole)).when(isNext, 0);
      chosen = anyDue.mux(chosen, constant(band)).named("chosen" + band);
      anyDue = anyDue.or(due).named("due_up_to" + band);

      Value length = lengthToLastStep(m, band, step, flips, lengths);
      items.add(busy.not().append(length, lengths.width()).atStage(1));
    }

    Value band = chosen.atStage(0).reg("band");
    Value interval = Selector.select(m, "chooser", band, items);
    Value item =
        new Fields()
            .put(BocdWords.ITEM_DATUM, interval.wrap(lengths.width()))
            .put(BocdWords.ITEM_MODEL, band.append(interval.bit(lengths.width()), 1))
            .pack();
    Value ended =
        anyDue.and(mayHandOn).atStage(0).asValid().named("hands_on").delayedTo(item.stage());
    return new Intervals(
        m.output("ready", anyDue.not()), m.output("ended", ended), m.output("item", item));
  }

  /** Runs a step behind, so that after a flip it still shows the interval that has ended. */
  private static Value lengthToLastStep(
      Component m, int band, Value step, Value flips, Range lengths) {
    int bits = lengths.width();
    Reg flipped = m.flag("flipped" + band).when(step, flips);
    Reg count = m.register("count" + band, lengths, 0);
    Reg overflowed = m.flag("overflowed" + band);
    Value more = count.plus(1).named("more" + band);
    count.when(step, flipped.mux(constant(1), more.wrap(bits)));
    overflowed.when(step, flipped.not().and(overflowed.or(more.bit(bits))));
    return overflowed.mux(constant(lengths.max()), count).named("length" + band);
  }
}
