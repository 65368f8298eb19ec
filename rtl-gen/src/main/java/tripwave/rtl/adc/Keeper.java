package tripwave.rtl.adc;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.protocol.AdcResult;
import tripwave.protocol.Frames;
import tripwave.protocol.MonitorResult;
import tripwave.protocol.MonitorResult.Kind;
import tripwave.rtl.hdl.Bundle;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Vec;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Fields;

/**
 * The ring, with its triggers and its results.
 *
 * @param results the trigger, and then the items, 64 bits at a time
 * @param ignored how many triggers found the ring busy
 * @param sending set until a frozen ring's last result has left
 */
record Keeper(Stream results, Value ignored, Value sending) {
  private static final int PAYLOAD_BITS = 64;

  /**
   * What can freeze the ring. Each but the host's is a level, whose rise counts if it is chosen.
   */
  record Triggers(Value alarm, Value pin, Value host, Value chosen) implements Bundle<Triggers> {}

  static Keeper of(
      Component parent,
      Crossing samples,
      Value position,
      Triggers outer,
      Value before,
      int depth,
      int width) {
    Component m = parent.child("keeper", "keeper", "Freezes the ring at a trigger, and sends it.");
    Triggers in = m.input("trigger", outer);
    Wire armed = m.wire("is_armed", Range.BIT);
    Reg asked = m.flag("asked").when(in.host(), 1).when(armed, 0);
    Value rises =
        m.register("rises", Range.unsigned(2), 0)
            .next(
                rise(m, "pin", in.pin()).append(rise(m, "alarm", in.alarm()), 1).and(in.chosen()));
    Value causes = asked.append(rises, 2).named("causes");
    Value fires = causes.ne(0).named("fires");
    Ring ring =
        Ring.of(
            m,
            m.input("arrived", samples.arrived()),
            m.input("item", samples.item()),
            fires,
            m.input("items_before", before),
            depth);
    armed.drive(ring.armed());
    Reg ignored = m.register("ignored_count", Range.unsigned(AdcResult.IGNORED.width()), 0);
    ignored.when(rises.ne(0).and(armed.not()), ignored.plus(1).wrap(ignored.width()));
    Reg cause = m.register("cause", causes.range()).when(armed, causes);
    Reg place = m.register("place", position.range()).when(armed, m.input("position", position));

    m.note("A result is put together from the ring's words, which stay until it has been taken.");
    Stream words = ring.words();
    Reg head = m.register("head_is_next", Range.BIT, 1);
    Wire taken = m.wire("taken", Range.BIT);
    Stream payload = width > PAYLOAD_BITS ? slices(m, words, width) : gathered(m, words, width);
    head.when(ring.frozen().not(), 1).when(taken, 0);
    payload.ready().drive(taken.and(head.not()));
    Value result =
        new Fields()
            .put(AdcResult.HEAD, head)
            .put(Frames.FULL_RESULT, constant(1))
            .put(AdcResult.CAUSE, head.gate(cause))
            .put(MonitorResult.KIND, constant(Kind.RING.code()))
            .put(AdcResult.ITEMS_LOW, head.mux(place, payload.data().wrap(32)))
            .put(AdcResult.ITEMS_HIGH, head.not().gate(payload.data().floorShift(32)))
            .pack();
    Stream results = m.stream("results", result, ring.frozen().and(head.or(payload.valid())));
    taken.drive(results.fires());
    return new Keeper(
        m.output("m_axis", results),
        m.output("ignored", ignored),
        m.output("sending", ring.frozen()));
  }

  private static Stream gathered(Component m, Stream words, int width) {
    int count = PAYLOAD_BITS / width;
    Reg held = m.register("held", Range.unsigned(PAYLOAD_BITS));
    Reg filled = m.register("filled", Range.upTo(count), 0);
    Stream payload = m.stream("payload", held, filled.eq(count));
    Value shifts = words.valid().and(payload.valid().not()).named("shifts");
    held.when(shifts, words.data().append(held.floorShift(width), PAYLOAD_BITS - width));
    filled.when(payload.fires(), 0).when(shifts, filled.plus(1).assume(filled.range()));
    words.ready().drive(filled.lt(count - 1L).or(payload.fires()));
    return payload;
  }

  private static Stream slices(Component m, Stream words, int width) {
    Reg index = m.register("slice", Range.upTo(width / PAYLOAD_BITS - 1L), 0);
    Stream payload =
        m.stream(
            "payload",
            index.select(Vec.split(words.data(), width / PAYLOAD_BITS, PAYLOAD_BITS).values()),
            words.valid());
    index.when(payload.fires(), index.plus(1).wrap(index.width()));
    words.ready().drive(payload.fires().and(index.eq(constant(index.range().max()))));
    return payload;
  }

  private static Value rise(Component m, String name, Value level) {
    return level.and(m.register("had_" + name, Range.BIT, 1).next(level).not());
  }
}
