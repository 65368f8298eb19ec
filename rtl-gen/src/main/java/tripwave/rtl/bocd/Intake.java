package tripwave.rtl.bocd;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.model.bocd.BocdSizes;
import tripwave.protocol.BocdWords;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Fifo;
import tripwave.rtl.parts.SkidBuffer;

/**
 * The way from the core's input to the sequencer: straight, or through the timer and its queue.
 *
 * @param items data, each for a model that exists
 * @param strays how many items named no model
 * @param busy whether anything is on its way
 */
record Intake(Stream items, Value strays, Value busy) {
  static final Range STRAYS = Range.unsigned(16);

  private static final int QUEUE_DEPTH = 256;

  static Intake of(Component parent, BocdSizes sizes, Stream input, Value timedSetting) {
    Component m =
        parent.child("intake", "intake", "Takes data, or times intervals and queues them.");
    Stream port = m.input("s_axis", input);
    Value timed = m.input("timed", timedSetting);
    Value named = Fields.get(port.data(), BocdWords.ITEM_MODEL).lt(sizes.models());
    Stream in = SkidBuffer.of(m, "buffer", port.withData(named.append(port.data(), Integer.SIZE)));
    Value isDatum = in.data().bit(Integer.SIZE).and(timed.not()).named("is_datum");

    Value isStray = in.fires().and(isDatum.or(timed).not()).asValid().reg("is_stray");
    Reg strays = m.register("stray_count", STRAYS, 0);
    strays.when(isStray, strays.plus(1).wrap(STRAYS.width()));

    Value item = narrowed(in.data(), sizes);
    Stream out;
    Value busy;
    if (sizes.timer()) {
      Wire room = m.wire("queue_has_room", Range.BIT);
      Value step = in.fires().and(timed).named("step");
      Intervals timer =
          Intervals.of(m, step, in.data().wrap(sizes.bands()), room, Range.upTo(sizes.maxDatum()));
      Value push = timer.ended().unstaged().or(in.fires().and(isDatum));
      Value queued = timed.mux(timer.item().unstaged(), item);
      Fifo queue = Fifo.collect(m, "queue", push, queued, QUEUE_DEPTH, timer.item().stage());
      room.drive(queue.room());
      in.ready().drive(timed.mux(timer.ready(), queue.room()));
      out = queue.out();
      busy = timer.ready().not().or(out.valid());
    } else {
      out = new Stream(item, in.valid().and(isDatum), in.ready());
      busy = constant(0);
    }
    return new Intake(
        m.output("m_axis", out), m.output("strays", strays), m.output("busy", busy.or(in.valid())));
  }

  private static Value narrowed(Value item, BocdSizes sizes) {
    int modelBits = Range.upTo(Math.max(1, sizes.models() - 1)).width();
    return new Fields()
        .put(BocdWords.ITEM_DATUM, item.wrap(sizes.dataBits()))
        .put(BocdWords.ITEM_MODEL, item.bits(BocdWords.ITEM_MODEL.low(), modelBits))
        .pack();
  }
}
