package tripwave.rtl.monitor;

import static tripwave.protocol.MonitorRegister.ALARM_ON;
import static tripwave.protocol.MonitorRegister.BLOCK;
import static tripwave.protocol.MonitorRegister.DROPPED;
import static tripwave.protocol.MonitorRegister.LOUD_HIGH;
import static tripwave.protocol.MonitorRegister.LOUD_LOW;
import static tripwave.protocol.MonitorRegister.REDUCERS;
import static tripwave.protocol.MonitorRegister.SKIP;
import static tripwave.protocol.MonitorRegister.WAIT;
import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import tripwave.model.SettingException;
import tripwave.model.auto.reducers.Average;
import tripwave.model.auto.reducers.FixedEnvelope;
import tripwave.model.auto.reducers.SpectrumSettings;
import tripwave.model.kld.KldSizes;
import tripwave.protocol.BitField;
import tripwave.protocol.Frames;
import tripwave.protocol.KldResult;
import tripwave.protocol.MonitorRegister;
import tripwave.protocol.MonitorResult;
import tripwave.protocol.MonitorResult.Kind;
import tripwave.protocol.MonitorResult.Reducer;
import tripwave.protocol.Register;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.core.Field;
import tripwave.rtl.core.Subcore;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.kld.KldCore;
import tripwave.rtl.level.FrontEnd;
import tripwave.rtl.parts.Arbiter;
import tripwave.rtl.parts.Counter;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Timer;

/**
 * The reducers of the automatic detector, behind one input. See docs/monitor-core.md.
 *
 * @param reducers those that the core holds
 * @param divergence the core of the divergence, if that is among them; it has one lane
 */
public record MonitorCore(Set<Reducer> reducers, KldCore divergence) implements Core {
  /** The envelope's block after reset. */
  public static final int DEFAULT_BLOCK = 8192;

  private static final Range BARS = Range.of(16, 255);
  private static final Map<Average, Register> BAR_REGISTERS =
      new EnumMap<>(
          Map.of(
              Average.BRIEF_NARROW,
              MonitorRegister.BRIEF_NARROW,
              Average.BRIEF_WIDE,
              MonitorRegister.BRIEF_WIDE,
              Average.SLOW_NARROW,
              MonitorRegister.SLOW_NARROW,
              Average.SLOW_WIDE,
              MonitorRegister.SLOW_WIDE));

  /** Clocks from a queue's filling until the last sample that gets in is at stage 0. */
  private static final int HOLDING_CLOCKS = 3;

  /** Validates the choice. */
  public MonitorCore {
    if (reducers.isEmpty()) {
      throw new SettingException("a monitor needs one reducer at least\nLeave one in.");
    }
    SettingException.requireWithin("the lanes of a monitor", divergence.lanes(), 1, 1);
    reducers = Collections.unmodifiableSet(EnumSet.copyOf(reducers));
  }

  /** Makes the core with every reducer. */
  public MonitorCore(KldSizes divergence) {
    this(EnumSet.allOf(Reducer.class), new KldCore(divergence));
  }

  @Override
  public Map<String, BitField> resultFields() {
    Map<String, BitField> fields = BitField.declaredIn(MonitorResult.class);
    divergence.resultFields().forEach((name, field) -> fields.put("KLD_" + name, field));
    fields.put(
        "KLD_PEAK",
        new BitField(KldResult.PEAK.low(), MonitorResult.KIND.low() - KldResult.PEAK.low()));
    return fields;
  }

  @Override
  public String name() {
    return "monitor";
  }

  @Override
  public String description() {
    String held =
        reducers.stream()
            .map(one -> one.name().toLowerCase(Locale.ROOT))
            .collect(Collectors.joining(", "));
    return "Signal monitor: "
        + held
        + ". Takes one 16-bit I/Q sample per clock."
        + (reducers.contains(Reducer.DIVERGENCE)
            ? "\nDivergence: " + divergence.description().lines().skip(1).findFirst().orElse("")
            : "");
  }

  @Override
  public Shape shape() {
    return new Shape(4, false, MonitorResult.WORDS);
  }

  @Override
  public boolean waitsForRoom() {
    return false;
  }

  @Override
  public int resultsInFlight(int latency) {
    return latency + 2;
  }

  @Override
  public List<Field> fields() {
    int held = reducers.stream().mapToInt(Reducer::mask).sum();
    List<Field> fields =
        new ArrayList<>(
            List.of(
                Field.fixed(REDUCERS, held),
                new Field(SKIP, Range.unsigned(20), 0),
                new Field(WAIT, Range.BIT, 0),
                Field.status(DROPPED, Range.unsigned(32)),
                new Field(
                    ALARM_ON,
                    Range.unsigned(3),
                    Reducer.DIVERGENCE.mask() | Reducer.ENVELOPE.mask())));
    if (reducers.contains(Reducer.ENVELOPE)) {
      fields.add(
          new Field(
              BLOCK,
              Range.of(FixedEnvelope.SHORTEST_BLOCK, FixedEnvelope.LONGEST_BLOCK),
              DEFAULT_BLOCK));
      fields.add(new Field(LOUD_LOW, Range.unsigned(32), 0xFFFF_FFFFL));
      fields.add(new Field(LOUD_HIGH, Range.unsigned(Envelope.ENERGY_BITS - 32), 0xFFFF));
    }
    if (reducers.contains(Reducer.SPECTRUM)) {
      BAR_REGISTERS.forEach(
          (average, register) ->
              fields.add(new Field(register, BARS, SpectrumSettings.DEFAULT.bar(average))));
    }
    if (reducers.contains(Reducer.DIVERGENCE)) {
      fields.addAll(kld().fields());
    }
    fields.sort(Comparator.comparingInt(field -> field.register().spec().address()));
    return fields;
  }

  @Override
  public Outputs build(Component m, CoreInputs in) {
    Reg open = m.flag("admits");
    in.items().ready().drive(open);
    Value taken = in.items().fires().asValid().reg("taken").atStage(0);
    Value item = in.items().data().reg("item").atStage(0);
    Value position = Counter.of(m, "position", taken, MonitorResult.FROM.width());
    Value counted = afterSkip(m, taken, in.get(SKIP));

    Map<Register, Value> status = new HashMap<>();
    Map<Reducer, Report> reports = new EnumMap<>(Reducer.class);
    List<Outlet> outlets = new ArrayList<>();
    BiConsumer<Outlet.Layout, Report> queue =
        (layout, report) -> {
          reports.put(layout.reducer(), report);
          outlets.add(Outlet.of(m, layout, report, in.get(WAIT), position));
        };
    if (reducers.contains(Reducer.ENVELOPE)) {
      Report report =
          Envelope.of(
              m, counted, item, in.get(BLOCK), in.get(LOUD_HIGH).append(in.get(LOUD_LOW), 32));
      int inFlight = (report.valid().stage() + HOLDING_CLOCKS) / FixedEnvelope.SHORTEST_BLOCK + 2;
      queue.accept(
          new Outlet.Layout(
              Reducer.ENVELOPE,
              Envelope.USED,
              full().put(MonitorResult.KIND, constant(Kind.ENVELOPE.code())).pack(),
              inFlight),
          report);
    }
    if (reducers.contains(Reducer.DIVERGENCE)) {
      Outputs out =
          kld().build(m, in, m.stream("to_kld", narrowed(item).unstaged(), counted.unstaged()));
      status.putAll(out.status());
      int stage = Math.max(out.resultValid().stage(), out.result().stage());
      List<BitField> used =
          List.of(
              new BitField(0, MonitorResult.KIND.low()), KldResult.POSITION, KldResult.PEAK_AGE);
      Value busy = Timer.runningAfter(m, "diverging", counted.unstaged(), stage + HOLDING_CLOCKS);
      queue.accept(
          new Outlet.Layout(Reducer.DIVERGENCE, used, constant(0), stage + HOLDING_CLOCKS),
          new Report(out.resultValid(), out.result(), out.alarm(), busy));
    }
    if (reducers.contains(Reducer.SPECTRUM)) {
      Report report =
          Spectrum.of(m, taken, item, BAR_REGISTERS.values().stream().map(in::get).toList());
      queue.accept(
          new Outlet.Layout(
              Reducer.SPECTRUM, Spectrum.USED, full().pack(), Spectrum.MOST_IN_FLIGHT),
          report);
    }

    m.note("One stream of results. The envelope goes first, since the host keeps time by it.");
    Value room = outlets.stream().map(Outlet::room).reduce(Value::and).orElseThrow();
    open.next(room.or(in.get(WAIT).not()));
    Arbiter merged =
        Arbiter.of(
            "merged",
            outlets.stream()
                .flatMap(outlet -> java.util.stream.Stream.of(outlet.losses(), outlet.results()))
                .toList(),
            in.room());
    status.put(DROPPED, dropped(m, merged));

    Value busy =
        Timer.runningAfter(m, "summing", taken.unstaged(), FixedEnvelope.SHORTEST_BLOCK * 2);
    Value alarm = constant(0);
    for (Map.Entry<Reducer, Report> each : reports.entrySet()) {
      busy = busy.or(each.getValue().busy().unstaged());
      alarm =
          alarm.or(
              each.getValue().alarm().unstaged().and(in.get(ALARM_ON).bit(each.getKey().code())));
    }
    busy = outlets.stream().map(Outlet::busy).reduce(busy, Value::or);
    return new Outputs(
        merged.valid(), merged.word(), busy.asValid().reg("any_busy"), alarm, status);
  }

  private Subcore kld() {
    return Subcore.of(
        MonitorRegister.DIVERGENCE_PREFIX, divergence, MonitorRegister.DIVERGENCE_OFFSET);
  }

  /** An 8-bit divergence takes the top byte of I and of Q. */
  private Value narrowed(Value item) {
    return FrontEnd.itemBytes(divergence.sizes().sampleBits()) == 4
        ? item
        : item.bits(24, 8).append(item.bits(8, 8), 8);
  }

  private static Fields full() {
    return new Fields().put(Frames.FULL_RESULT, constant(1));
  }

  /** Passes all samples but the first {@code skip}. */
  private static Value afterSkip(Component m, Value taken, Value skip) {
    // One less than the samples still to skip, so that the sign bit alone says "none".
    Reg left =
        m.at(0)
            .register("to_skip", Range.of(-1, skip.range().max().longValueExact()), skip.minus(1));
    left.when(taken.and(left.ge(0)), left.minus(1).assume(left.range()));
    return taken.and(left.lt(0)).named("counted");
  }

  private static Value dropped(Component m, Arbiter merged) {
    Value isLoss =
        merged
            .valid()
            .and(Fields.get(merged.word(), MonitorResult.KIND).eq(Kind.LOSS.code()))
            .reg("is_loss");
    Reg total = m.at(isLoss.stage()).register("dropped", Range.unsigned(32), 0);
    return total.when(isLoss, total.plus(Fields.get(merged.word(), MonitorResult.COUNT)).wrap(32));
  }
}
