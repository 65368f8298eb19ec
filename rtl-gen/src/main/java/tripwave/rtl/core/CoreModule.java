package tripwave.rtl.core;

import java.util.LinkedHashMap;
import java.util.Map;
import tripwave.protocol.Register;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Fifo;
import tripwave.rtl.parts.Timer;

/**
 * A bare core: two streams, and a port for each register. Its datapath never stalls, because input
 * is taken only while the result queue has room for all that is in flight.
 */
record CoreModule(Stream results, Value busy, Value alarm, Map<Register, Value> status) {
  private static final int CLEARING_CLOCKS = 8;

  static CoreModule build(
      Component parent, Core core, Stream items, Controls controls, Value restart) {
    Component m = parent.child("core", core.name(), core.description());
    Stream in = m.input("s_axis", items);
    Controls settings = controls.into(m);
    Value restarts = m.input("restart", restart);

    Value clears =
        restarts.or(Timer.runningAfter(m, "settling", restarts, CLEARING_CLOCKS)).named("clears");
    Reg clearing = m.register("clearing", Range.BIT, 1).next(clears);
    Reg room = m.flag("room");
    Value open = core.waitsForRoom() ? room : m.flag("open").next(clears.not());
    Stream admitted =
        new Stream(in.data(), in.valid().and(open), m.wire("wanted", Range.BIT), in.last());
    in.ready().drive(admitted.ready().and(open));

    // The datapath's reset is a register alone: with a gate in front, its fan-out limits the clock.
    // So it comes a clock late, and what leaves the datapath on that clock is held back.
    Core.Outputs out =
        datapath(
            m.on(m.withReset("datapath", clearing)), "datapath", core, admitted, settings, room);
    Value running = clearing.not().named("running");
    int latency = Math.max(1, Math.max(out.resultValid().stage(), out.result().stage()));
    int reserved = core.resultsInFlight(latency) + 1;
    int depth = Math.max(8, 4 * Integer.highestOneBit(reserved - 1));
    Fifo queue =
        Fifo.collect(m, "results", out.resultValid().and(running), out.result(), depth, reserved);
    room.next(queue.room().and(clears.not()));
    Value inFlight = Timer.runningAfter(m, "in_flight", in.fires().asValid().reg("taken"), latency);

    Value word = queue.out().data().assume(Range.unsigned(32 * core.shape().resultWords()));
    return new CoreModule(
        m.output("m_axis", queue.out().withData(word)),
        m.output("busy", inFlight.or(out.busy()).or(clearing).asValid().reg("working")),
        m.output("alarm", m.flag("alarming").next(out.alarm().and(running))),
        statusPorts(m, core, out.status()));
  }

  static Core.Outputs datapath(
      Component parent, String name, Core core, Stream items, Controls controls, Value room) {
    Component m = parent.child(name, name, core.description());
    Core.Outputs out =
        core.build(
            m, new CoreInputs(m.input("s_axis", items), controls.into(m), m.input("room", room)));
    return new Core.Outputs(
        m.output("result_valid", out.resultValid()),
        m.output("result", out.result()),
        m.output("busy", out.busy().unstaged()),
        m.output("alarm", out.alarm().unstaged()),
        statusPorts(m, core, out.status()));
  }

  private static Map<Register, Value> statusPorts(
      Component m, Core core, Map<Register, Value> inner) {
    Map<Register, Value> ports = new LinkedHashMap<>();
    for (Field field : core.fields()) {
      if (field.access() == Register.Access.STATUS) {
        Value value = Controls.find(inner, field.register()).unstaged();
        if (!field.range().contains(value.range())) {
          throw new IllegalArgumentException(field.register() + " cannot hold " + value.range());
        }
        ports.put(field.register(), m.output("stat_" + field.register().signalName(), value));
      }
    }
    return ports;
  }
}
