package tripwave.rtl.adc;

import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import tripwave.model.SettingException;
import tripwave.protocol.AdcRegister;
import tripwave.protocol.AdcResult;
import tripwave.protocol.BitField;
import tripwave.protocol.MonitorResult;
import tripwave.protocol.Register;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.core.Field;
import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.kld.KldCore;
import tripwave.rtl.monitor.MonitorCore;
import tripwave.rtl.parts.Arbiter;
import tripwave.rtl.parts.Counter;
import tripwave.rtl.parts.Timer;

/**
 * A KLD or monitor core behind a converter. See docs/watch.md.
 *
 * @param inner the detector
 * @param bus the converter's pins
 * @param ring how many items are kept about a trigger, a power of two
 */
public record AdcCore(Core inner, AdcBus bus, int ring) implements Core {
  /** The shortest ring. */
  public static final int SHORTEST_RING = 16;

  /** The longest ring. */
  public static final int LONGEST_RING = 1 << 20;

  /** Words in the crossing. Half of them are dropped at a time. */
  private static final int CROSSING = 256;

  /** Longer than a word takes to show that the result queue is no longer empty. */
  private static final int QUEUE_CLOCKS = 8;

  /** Validates the core and the ring. */
  public AdcCore {
    if (!(inner instanceof KldCore || inner instanceof MonitorCore)) {
      throw new SettingException("only the kld and monitor cores can have a converter");
    }
    if (ring < SHORTEST_RING || ring > LONGEST_RING || Integer.bitCount(ring) != 1) {
      throw new SettingException(
          "`ring` must be a power of two from %d to %d, got %d"
              .formatted(SHORTEST_RING, LONGEST_RING, ring));
    }
  }

  @Override
  public String name() {
    return inner.name();
  }

  @Override
  public String description() {
    return inner.description()
        + "\nBehind a %d-bit %s converter, with a ring of %d."
            .formatted(bus.bits(), bus.layout().name().toLowerCase(Locale.ROOT), ring);
  }

  @Override
  public Shape shape() {
    return inner.shape();
  }

  @Override
  public boolean waitsForRoom() {
    return inner.waitsForRoom();
  }

  @Override
  public int resultsInFlight(int latency) {
    return inner.resultsInFlight(latency) + 2;
  }

  @Override
  public Map<String, BitField> resultFields() {
    Map<String, BitField> fields = new TreeMap<>(inner.resultFields());
    BitField.declaredIn(AdcResult.class).forEach((name, field) -> fields.put("ADC_" + name, field));
    fields.put("KIND", MonitorResult.KIND);
    return fields;
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>(inner.fields());
    fields.addAll(
        List.of(
            Field.fixed(AdcRegister.ADC_BITS, bus.bits()),
            Field.fixed(AdcRegister.RING, ring),
            new Field(AdcRegister.ADC_ON, Range.BIT, 0),
            new Field(AdcRegister.BEFORE, Range.of(1, ring - 1L), ring / 2),
            new Field(AdcRegister.TRIGGER_ON, Range.unsigned(2), 0),
            new Field(AdcRegister.TRIGGER, Range.BIT, 0),
            Field.status(AdcRegister.SAMPLES, Range.unsigned(32)),
            Field.status(AdcRegister.LOST, Range.unsigned(32)),
            Field.status(AdcRegister.CLIPPED, Range.unsigned(AdcResult.CLIPPED.width())),
            Field.status(AdcRegister.IGNORED, Range.unsigned(AdcResult.IGNORED.width())),
            Field.status(AdcRegister.STOPPED, Range.BIT)));
    return fields;
  }

  @Override
  public Outputs build(Component m, CoreInputs in) {
    Value chosen = in.get(AdcRegister.ADC_ON);
    m.topOutput("adc_enable", chosen.reg("enabled"));
    Component watching =
        m.on(m.withReset("watching", m.reset().or(chosen.not()).reg("not_watching")));
    int itemBits = 8 * shape().itemBytes();
    AdcPins pins = AdcPins.of(m, bus, lanes(), itemBits);
    Crossing crossing = Crossing.of(watching, pins.clock(), pins.valid(), pins.item(), CROSSING);

    m.note("The detector takes the converter's samples or the host's.");
    Stream converter = crossing.items();
    Value room = waitsForRoom() ? in.room() : constant(1);
    Stream items =
        m.stream(
            "chosen_items",
            chosen.mux(converter.data(), in.items().data()),
            chosen.mux(
                converter.valid().and(room).and(watching.reset().not()), in.items().valid()));
    converter.ready().drive(items.ready().and(room));
    in.items().ready().drive(items.ready());
    Outputs out = inner.build(m, in.withItems(items));

    Value total = total(m, crossing.coming());
    Reg fresh = watching.register("just_restarted", Range.BIT, 1).next(constant(0));
    Value origin = m.register("origin", total.range()).when(fresh, total);
    Value position =
        Counter.of(watching, "kept", crossing.arrived().atStage(0), AdcResult.POSITION.width())
            .unstaged();
    Value pin =
        m.synchronise("trigger_seen", m.on(Clock.ASYNCHRONOUS).topInput("trigger_in", Range.BIT));
    Keeper keeper =
        Keeper.of(
            watching,
            crossing,
            position,
            new Keeper.Triggers(
                out.alarm().unstaged(),
                pin,
                in.written(AdcRegister.TRIGGER),
                in.get(AdcRegister.TRIGGER_ON)),
            in.get(AdcRegister.BEFORE),
            ring,
            itemBits);
    Ledger ledger =
        Ledger.of(
            watching,
            new Ledger.Entries(
                clips(watching, crossing, itemBits),
                crossing.skipped(),
                crossing.coming().ne(0).reg("stirs"),
                position,
                origin,
                keeper.ignored(),
                keeper.sending()),
            CROSSING / 2);

    Map<Register, Value> status = new HashMap<>(out.status());
    status.putAll(
        Map.of(
            AdcRegister.SAMPLES,
            total,
            AdcRegister.LOST,
            ledger.lost(),
            AdcRegister.CLIPPED,
            ledger.clipped(),
            AdcRegister.IGNORED,
            keeper.ignored(),
            AdcRegister.STOPPED,
            ledger.stopped()));
    Arbiter merged = merge(m, in, out, ledger, keeper);
    // With a converter the work never ends, and a host that waited for it could not get a word in.
    return new Outputs(
        merged.valid(),
        merged.word(),
        out.busy().unstaged().and(chosen.not()),
        out.alarm(),
        status);
  }

  /** The detector's results never wait. The ring goes last, and only into an empty queue. */
  private static Arbiter merge(
      Component m, CoreInputs in, Outputs out, Ledger ledger, Keeper keeper) {
    int stage = Math.max(out.resultValid().stage(), out.result().stage());
    Value own = out.resultValid().delayedTo(stage).unstaged();
    Wire sent = m.wire("sent", Range.BIT);
    Value idle =
        in.drained()
            .and(Timer.runningAfter(m, "filling_queue", sent, QUEUE_CLOCKS).not())
            .reg("link_is_idle");
    Stream ring =
        m.stream(
            "ring_results",
            keeper.results().data(),
            keeper.results().valid().and(idle).and(m.flag("just_sent").next(sent).not()));
    keeper.results().ready().drive(ring.fires());
    sent.drive(ring.fires());
    Stream detected = m.stream("detected", out.result().delayedTo(stage).unstaged(), own);
    Arbiter all =
        Arbiter.of(
            "any_result",
            List.of(detected, ledger.gaps(), ledger.statuses(), ring),
            in.room().or(own));
    return new Arbiter(
        all.valid().unstaged().atStage(stage + 1).asValid(),
        all.word().unstaged().atStage(stage + 1));
  }

  /**
   * Returns the samples that each rise of the converter's clock brings. The ring counts those
   * rises.
   */
  public int lanes() {
    return inner instanceof KldCore kld ? kld.lanes() : 1;
  }

  /** No reset touches it, so a host can tell how many samples passed during a restart. */
  private static Value total(Component m, Value coming) {
    Reg waking = m.register("waking", Range.unsigned(4)).zeroAtPowerUp();
    waking.when(waking.bit(3).not(), waking.plus(1).wrap(4));
    Reg total = m.register("converted_total", Range.unsigned(32)).zeroAtPowerUp();
    return total.when(waking.bit(3), total.plus(coming).wrap(32));
  }

  private Value clips(Component m, Crossing crossing, int itemBits) {
    int partBits = itemBits / lanes() / 2;
    int bits = Math.min(partBits, bus.bits());
    Value item = crossing.item();
    Value any = constant(0);
    for (int top = partBits; top <= itemBits; top += partBits) {
      Value part = item.bits(top - bits, bits);
      any = any.or(part.eq(1L << (bits - 1))).or(part.eq((1L << (bits - 1)) - 1));
    }
    return m.flag("clips").next(crossing.arrived().and(any));
  }
}
