package tripwave.rtl.core;

import static tripwave.rtl.hdl.Value.constant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tripwave.protocol.Register;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.DelayLine;
import tripwave.rtl.parts.Fifo;
import tripwave.rtl.parts.Timer;

/**
 * A bare core: two streams, and a port for each register. Its datapath never stalls, because input
 * is taken only while the result queue has room for all that is in flight.
 *
 * @param results each under its timestamp, if there is one
 */
record CoreModule(Stream results, Value busy, Value alarm, Map<Register, Value> status) {
  private static final int CLEARING_CLOCKS = 8;

  static CoreModule build(
      Component parent,
      Packaging packaging,
      Stream items,
      Controls controls,
      Value restart,
      @Nullable Value timestamp) {
    Core core = packaging.core();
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

    Map<Component, Wire> drained = new HashMap<>();
    // The datapath's reset is a register alone: with a gate in front, its fan-out limits the clock.
    // So it comes a clock late, and what leaves the datapath on that clock is held back.
    Core.Outputs out =
        datapath(
            m.on(m.withReset("datapath", clearing)),
            "datapath",
            core,
            admitted,
            settings,
            room,
            () -> drained.computeIfAbsent(m, here -> here.wire("drained", Range.BIT)));
    Value running = clearing.not().named("running");
    int latency = Math.max(1, Math.max(out.resultValid().stage(), out.result().stage()));
    boolean marks = packaging.has(Extra.RESTART_MARKS);
    int reserved = core.resultsInFlight(latency) + (marks ? 2 : 1);
    int depth = Math.max(8, 4 * Integer.highestOneBit(reserved - 1));
    Value push = out.resultValid().and(running);
    Value entry = out.result();
    if (marks) {
      m.note("A restart leaves one mark, if any item came since the last.");
      Reg used = m.flag("used").when(clearing, 0).when(in.fires(), 1);
      Value marking = clearing.and(used).named("marking");
      push = push.delayedTo(latency).or(marking);
      entry = marking.mux(constant(core.restartMark()), entry.delayedTo(latency));
    }
    int resultBits = 32 * core.shape().resultWords();
    if (timestamp != null) {
      entry =
          DelayLine.toStage(m, "stamps", m.input("timestamp", timestamp).atStage(0), latency)
              .append(entry, resultBits);
    }
    Fifo queue = Fifo.collect(m, "results", push, entry, depth, reserved);
    drained.values().forEach(wanted -> wanted.drive(queue.out().valid().not().reg("queue_empty")));
    room.next(queue.room().and(clears.not()));
    Value inFlight = Timer.runningAfter(m, "in_flight", in.fires().asValid().reg("taken"), latency);

    Value head = queue.out().data();
    Stream results =
        m.output(
            "m_axis",
            queue.out().withData(head.wrap(resultBits).assume(Range.unsigned(resultBits))));
    if (timestamp != null) {
      results =
          results.withData(
              m.output("m_axis_tuser", head.floorShift(resultBits))
                  .append(results.data(), resultBits));
    }
    return new CoreModule(
        results,
        m.output("busy", inFlight.or(out.busy()).or(clearing).asValid().reg("working")),
        m.output("alarm", m.flag("alarming").next(out.alarm().and(running))),
        statusPorts(m, core, out.status()));
  }

  static Core.Outputs datapath(
      Component parent,
      String name,
      Core core,
      Stream items,
      Controls controls,
      Value room,
      Supplier<Value> drained) {
    Component m = parent.child(name, name, core.description());
    Core.Outputs out =
        core.build(
            m,
            new CoreInputs(
                m.input("s_axis", items),
                controls.into(m),
                m.input("room", room),
                () -> m.input("drained", drained.get())));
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
