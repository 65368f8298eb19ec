package tripwave.rtl.ica;

import static tripwave.protocol.IcaRegister.ADD;
import static tripwave.protocol.IcaRegister.ALARM;
import static tripwave.protocol.IcaRegister.BIN;
import static tripwave.protocol.IcaRegister.BIN_OFFSET;
import static tripwave.protocol.IcaRegister.BIN_SCALE;
import static tripwave.protocol.IcaRegister.COUNT;
import static tripwave.protocol.IcaRegister.COUNT_BITS;
import static tripwave.protocol.IcaRegister.MAX_BINS;
import static tripwave.protocol.IcaRegister.MEMORY;
import static tripwave.protocol.IcaRegister.PEAK;
import static tripwave.protocol.IcaRegister.RUN_LENGTH;
import static tripwave.protocol.IcaRegister.SAMPLE_BITS;
import static tripwave.protocol.IcaRegister.SOURCE;
import static tripwave.protocol.IcaRegister.SPAN_BITS;
import static tripwave.protocol.IcaRegister.THRESHOLD;
import static tripwave.protocol.IcaRegister.TOP_BIN;
import static tripwave.protocol.IcaRegister.TOTAL;
import static tripwave.protocol.IcaRegister.TRACE;
import static tripwave.protocol.IcaRegister.TRAINING;
import static tripwave.rtl.hdl.Value.constant;

import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import tripwave.model.ica.IcaRule;
import tripwave.model.ica.IcaSizes;
import tripwave.model.ica.Information;
import tripwave.model.level.Binning;
import tripwave.protocol.BitField;
import tripwave.protocol.IcaResult;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.core.Field;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.level.FrontEnd;
import tripwave.rtl.parts.Counter;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Log2;

/**
 * The information detector, at one event per clock. See docs/ica-core.md.
 *
 * @param sizes what is fixed at generation
 */
public record IcaCore(IcaSizes sizes) implements Core {
  private static final Range INFORMATION = Range.upTo(Information.MAX_WORD);
  private static final int DEFAULT_RUN_LENGTH = 3;

  @Override
  public String name() {
    return "ica";
  }

  @Override
  public Map<String, BitField> resultFields() {
    return BitField.declaredIn(IcaResult.class);
  }

  @Override
  public BigInteger restartMark() {
    return Core.super
        .restartMark()
        .clearBit(IcaResult.ALARM.low())
        .clearBit(IcaResult.BEGINS.low());
  }

  @Override
  public String description() {
    return String.format(
        Locale.ROOT,
        """
        Information content detector. Takes one I/Q sample or event word per clock.
        %d-bit samples, up to %d bins, %d-bit counters.\
        """,
        sizes.sampleBits(),
        sizes.maxBins(),
        sizes.countBits());
  }

  @Override
  public Shape shape() {
    return new Shape(FrontEnd.itemBytes(sizes.sampleBits()), true, IcaResult.WORDS);
  }

  @Override
  public List<Field> fields() {
    Range bins = Range.upTo(sizes.maxBins() - 1L);
    Range belowSpan = Range.unsigned(sizes.maxSpanBits());
    Binning wide = Binning.between(sizes.maxBins(), -60, 3);
    return List.of(
        Field.fixed(SAMPLE_BITS, sizes.sampleBits()),
        Field.fixed(MAX_BINS, sizes.maxBins()),
        Field.fixed(COUNT_BITS, sizes.countBits()),
        new Field(SOURCE, Range.BIT, 0),
        new Field(BIN_OFFSET, FrontEnd.OFFSETS, wide.offset()),
        new Field(BIN_SCALE, FrontEnd.SCALES, wide.scale()),
        new Field(TOP_BIN, bins, sizes.maxBins() - 1L),
        new Field(TRAINING, belowSpan, 0),
        new Field(MEMORY, Range.upTo(2), 0),
        new Field(
            SPAN_BITS, Range.of(IcaRule.MIN_SPAN_BITS, sizes.maxSpanBits()), sizes.maxSpanBits()),
        new Field(THRESHOLD, INFORMATION, Information.MAX_WORD),
        new Field(RUN_LENGTH, Range.of(1, IcaRule.MAX_RUN_LENGTH), DEFAULT_RUN_LENGTH),
        new Field(TRACE, Range.BIT, 0),
        new Field(BIN, bins, 0),
        new Field(ADD, belowSpan, 0),
        Field.status(COUNT, counts()),
        Field.status(TOTAL, counts()),
        Field.status(ALARM, Range.BIT),
        Field.status(PEAK, INFORMATION));
  }

  @Override
  public Outputs build(Component m, CoreInputs in) {
    SweepControl upkeep = new SweepControl(m, "upkeep", in);
    Value valid = in.items().fires().atStage(0).asValid().reg("taken");
    Value last = Objects.requireNonNull(in.items().last()).atStage(0).reg("ends_frame");
    Value bin = bin(m, in);

    Value training = training(m, valid, in.get(TRAINING));
    Value learning = training.or(in.get(MEMORY).ne(0)).named("learning");
    Value learns = valid.and(learning).reg("learns");
    CountMemory memory = CountMemory.of(m, "counts", learns, bin, upkeep.chores(), counts());
    Value forgets = in.get(MEMORY).bit(1);
    Value span = forgets.mux(in.get(SPAN_BITS), constant(sizes.maxSpanBits())).reg("span_bits");
    upkeep.watch(Fullness.of(m, "fullness", memory.total(), span), learning);

    Value information = information(m, memory, in.get(TOP_BIN));
    Value judged = valid.and(training.not()).reg("judged");
    RunTracker runs =
        RunTracker.of(
            m,
            "runs",
            new RunTracker.Events(judged, last, information),
            in.get(THRESHOLD),
            in.get(RUN_LENGTH));
    Value edge = runs.begins().or(runs.ends()).named("is_edge");
    Value counted = valid.delayedTo(edge.stage() + 1);
    Value result =
        new Fields()
            .put(IcaResult.INFORMATION, information.delayedTo(counted.stage()))
            .put(IcaResult.PEAK, runs.ends().gate(runs.peak()).reg("ended_peak"))
            .put(IcaResult.ALARM, runs.alarm().delayedTo(counted.stage()))
            .put(IcaResult.BEGINS, runs.begins())
            .put(IcaResult.ENDS, runs.ends())
            .put(IcaResult.EDGE, edge)
            .put(IcaResult.POSITION, Counter.of(m, "position", counted, IcaResult.POSITION.width()))
            .pack();
    return new Outputs(
        judged.and(in.get(TRACE)).or(edge).reg("wanted"),
        result,
        upkeep.busy(),
        runs.open(),
        Map.of(
            COUNT, memory.fetched(), TOTAL, memory.total(), ALARM, runs.open(), PEAK, runs.peak()));
  }

  private Range counts() {
    return Range.unsigned(sizes.countBits());
  }

  private Value bin(Component m, CoreInputs in) {
    Value item = in.items().data().atStage(0).reg("item");
    Value level = FrontEnd.level(m, "meter", item, sizes.sampleBits());
    Value word = item.wrap(FrontEnd.OFFSETS.width()).named("word");
    Value event = in.get(SOURCE).mux(word, level).reg("event_word");
    return FrontEnd.bin(m, "binner", event, in.get(BIN_OFFSET), in.get(BIN_SCALE), in.get(TOP_BIN));
  }

  /** Returns whether this event is one of the first {@code length}. */
  private static Value training(Component m, Value valid, Value length) {
    Value start = length.minus(1).reg("last_to_train");
    Reg left = m.at(valid.stage()).register("left_to_train", start.range(), start);
    Value training = left.ge(0).named("training");
    left.when(valid.and(training), left.minus(1).assume(left.range()));
    return training;
  }

  /** Each bin holds half an event beside its count, so both weights are in halves. */
  private Value information(Component m, CountMemory memory, Value topBin) {
    Value own = memory.count().append(constant(1), 1);
    Range totals = Range.upTo(1L << sizes.maxSpanBits());
    Value all = memory.total().assume(totals).append(constant(1), 1).plus(topBin).reg("all_halves");
    return Log2.of(m, "log_total", all, Information.LOG)
        .minus(Log2.of(m, "log_count", own, Information.LOG))
        .assume(INFORMATION)
        .reg("information");
  }
}
