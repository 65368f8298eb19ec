package tripwave.rtl.bocd;

import java.util.ArrayList;
import java.util.List;
import tripwave.protocol.BocdWords;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Timer;

/** Turns each item into a pass of beats, at stage 0. The next item waits here meanwhile. */
final class Sequencer {
  /** From deciding to start a pass until its timers run. */
  private static final int START_CLOCKS = 2;

  private final Component m;
  private final Reg start;
  private final Wire spacing;
  private final Wire cooling;
  private final Beats beats;
  private final Value datum;
  private final Value waiting;

  Sequencer(Component parent, Stream items, Value room, int cap, Range models, Range data) {
    m =
        parent.child(
            "sequencer",
            "sequencer",
            "Makes a pass of beats, one for each run length, for each datum.");
    Stream in = m.input("s_axis", items);
    start = m.flag("start");
    spacing = m.wire("too_soon", Range.BIT);
    cooling = m.wire("too_soon_to_repeat", Range.BIT);

    Reg full = m.flag("full").when(start, 0).when(in.valid(), 1);
    Value empty = full.not().named("empty");
    in.ready().drive(empty);
    Reg nextDatum =
        m.register("next_datum", data)
            .when(empty, Fields.get(in.data(), BocdWords.ITEM_DATUM).assume(data));
    Reg nextModel =
        m.register("next_model", models)
            .when(empty, Fields.get(in.data(), BocdWords.ITEM_MODEL).assume(models));
    Reg model = m.register("this_model", models, 0).when(start, nextModel);

    Value compared = full.and(full.asValid().reg("was_full"));
    Value blocked = spacing.or(nextModel.eq(model).reg("repeats").and(cooling)).or(start);
    start.next(compared.and(m.input("room", room)).and(blocked.not()));

    Reg n = m.register("beat", Range.upTo(cap), 0);
    Reg last = m.flag("at_end");
    Reg valid = m.flag("passing").when(start, 1).when(last, 0);
    n.when(last, 0).when(valid, n.plus(1).assume(n.range()));
    last.next(n.eq(cap - 1));

    beats =
        new Beats(
            m.output("valid", valid.atStage(0).asValid()),
            m.output("first", start.asValid().reg("started").atStage(0)),
            m.output("last", last.atStage(0).asValid()),
            m.output("n", n.atStage(0)),
            m.output("model", model.atStage(0)),
            m.output("fresh", fresh(nextModel).atStage(0)));
    datum = m.output("datum", m.register("this_datum", data).when(start, nextDatum).atStage(0));
    waiting = m.output("waiting", full);
  }

  Beats beats() {
    return beats;
  }

  /** Returns the datum, which is steady throughout its pass. */
  Value datum() {
    return datum;
  }

  /** Returns whether an item waits for its pass. */
  Value waiting() {
    return waiting;
  }

  /**
   * Keeps two passes of one model from starting within {@code turnaround} clocks. Any two passes
   * are kept half that far apart, so only the model of the latest pass need be remembered.
   */
  void keepApart(int turnaround) {
    int period = Math.max(beats.cap() + 1, (turnaround + 1) / 2);
    spacing.drive(Timer.runningAfter(m, "spacing", start, period - START_CLOCKS));
    cooling.drive(Timer.runningAfter(m, "cooling", start, turnaround - START_CLOCKS));
  }

  /** A bit for each model is all that reset has to clear: the memories are never wiped. */
  private Value fresh(Value nextModel) {
    List<Value> used = new ArrayList<>();
    for (int model = 0; model <= nextModel.range().max().intValueExact(); model++) {
      used.add(m.flag("used" + model).when(start.and(nextModel.eq(model)), 1));
    }
    return m.flag("first_pass").when(start, nextModel.select(used).not());
  }
}
