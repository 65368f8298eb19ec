package tripwave.rtl.monitor;

import static tripwave.rtl.hdl.Value.constant;

import java.util.List;
import java.util.Locale;
import tripwave.protocol.BitField;
import tripwave.protocol.Frames;
import tripwave.protocol.MonitorResult;
import tripwave.protocol.MonitorResult.Kind;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Fifo;
import tripwave.rtl.parts.Timer;

/**
 * A reducer's own queue. Once it has had to drop a result it drops all until it is empty, and then
 * says how many and where. So an overload makes a few long gaps, and not many short ones.
 *
 * @param results what was kept
 * @param losses a result for each gap, which comes in its place among the others
 * @param room whether the reducer may be given another sample
 * @param busy set while anything waits here
 */
record Outlet(Stream results, Stream losses, Value room, Value busy) {
  /** Longer than a word takes through the queue. */
  private static final int FALL_THROUGH = 4;

  /**
   * What a queue holds.
   *
   * @param used the fields that are stored
   * @param fixed the other bits of every result
   * @param inFlight the most results that can follow the last sample
   */
  record Layout(MonitorResult.Reducer reducer, List<BitField> used, Value fixed, int inFlight) {}

  static Outlet of(Component parent, Layout layout, Report report, Value waits, Value position) {
    String name = layout.reducer().name().toLowerCase(Locale.ROOT);
    Component m =
        parent.child(
            name + "_outlet",
            name + "_outlet",
            "Queues the " + name + "'s results, and counts those with no room.");
    int stage = Math.max(report.valid().stage(), report.result().stage());
    Value valid = m.input("valid", report.valid().delayedTo(stage).unstaged());
    Value result = m.input("result", report.result().delayedTo(stage).unstaged());
    Value now = m.input("position", position.unstaged());

    Wire room = m.wire("has_room", Range.BIT);
    Reg losing = m.flag("losing");
    Reg offered = m.flag("offered");
    Wire reported = m.wire("reported", Range.BIT);
    Value opens = valid.and(room.or(m.input("waits", waits)).or(losing).not()).named("opens");
    Value pushes = valid.and(losing.mux(reported, opens.not())).named("pushes");
    int depth = Math.max(16, 2 * Integer.highestOneBit(layout.inFlight() + 8));
    Fifo queue =
        Fifo.collect(m, "queue", pushes, squeeze(result, layout.used()), depth, layout.inFlight());
    room.drive(queue.room());
    Value holding =
        Timer.runningAfter(
            m, "holding", pushes.or(queue.out().valid()).asValid().reg("stirring"), FALL_THROUGH);

    m.note("A gap lasts until its own result has been taken, so that the count holds still.");
    losing.when(reported, 0).when(opens, 1);
    offered.when(reported, 0).when(losing.and(holding.not()), 1);
    Reg count = m.register("count", Range.unsigned(MonitorResult.COUNT.width() + 1));
    count
        .when(losing.not(), 1)
        .when(
            valid.and(count.bit(MonitorResult.COUNT.width()).not()),
            count.plus(1).wrap(count.width()));
    Reg from = m.register("first", now.range()).when(losing.not(), now);
    Value loss =
        new Fields()
            .put(MonitorResult.COUNT, count.saturate(Range.upTo(MonitorResult.COUNT.max())))
            .put(Frames.FULL_RESULT, constant(1))
            .put(MonitorResult.REDUCER, constant(layout.reducer().code()))
            .put(MonitorResult.KIND, constant(Kind.LOSS.code()))
            .put(MonitorResult.FROM, from)
            .put(MonitorResult.TO, now)
            .pack();
    Stream losses = m.stream("loss", loss, offered);
    reported.drive(losses.fires());

    Stream kept =
        queue.out().withData(spread(queue.out().data(), layout.used()).or(layout.fixed()));
    return new Outlet(
        m.output("m_axis", kept),
        m.output("loss", losses),
        m.output("room", room),
        m.output("busy", holding.or(losing)));
  }

  private static Value squeeze(Value result, List<BitField> used) {
    Value word = constant(0);
    for (BitField field : used) {
      word = word.append(Fields.get(result, field), field.width());
    }
    return word;
  }

  private static Value spread(Value word, List<BitField> used) {
    Fields fields = new Fields();
    int low = used.stream().mapToInt(BitField::width).sum();
    for (BitField field : used) {
      low -= field.width();
      fields.put(field, word.bits(low, field.width()));
    }
    return fields.pack();
  }
}
