package tripwave.rtl.kld;

import static tripwave.protocol.KldRegister.ALARM;
import static tripwave.protocol.KldRegister.BIN_OFFSET;
import static tripwave.protocol.KldRegister.BIN_SCALE;
import static tripwave.protocol.KldRegister.DECIMATION;
import static tripwave.protocol.KldRegister.MAX_BINS;
import static tripwave.protocol.KldRegister.MAX_PERIOD;
import static tripwave.protocol.KldRegister.MAX_WINDOW;
import static tripwave.protocol.KldRegister.PEAK;
import static tripwave.protocol.KldRegister.PEAK_AGE;
import static tripwave.protocol.KldRegister.PERIOD;
import static tripwave.protocol.KldRegister.RELEASE;
import static tripwave.protocol.KldRegister.SAMPLE_BITS;
import static tripwave.protocol.KldRegister.THRESHOLD;
import static tripwave.protocol.KldRegister.TOP_BIN;
import static tripwave.protocol.KldRegister.TRACE;
import static tripwave.protocol.KldRegister.WINDOW;
import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tripwave.model.SettingException;
import tripwave.model.kld.FixedKld;
import tripwave.model.kld.KldSettings;
import tripwave.model.kld.KldSizes;
import tripwave.model.level.Binning;
import tripwave.protocol.BitField;
import tripwave.protocol.KldRegister;
import tripwave.protocol.KldResult;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.core.Field;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Vec;
import tripwave.rtl.level.FrontEnd;
import tripwave.rtl.parts.Counter;
import tripwave.rtl.parts.Cycle;
import tripwave.rtl.parts.DelayLine;
import tripwave.rtl.parts.Fields;

/**
 * The divergence detector. See docs/kld-core.md.
 *
 * @param sizes what is fixed at generation
 * @param lanes samples on each clock: a power of two up to 16. Above 1 the core has no decimator,
 *     and gives the sum at the last sample of each item.
 * @param echoMask whether the alarm pin rises only once for a passing disturbance
 */
public record KldCore(KldSizes sizes, int lanes, boolean echoMask) implements Core {
  private static final int DEFAULT_WINDOW = 1024;

  /** Validates the lanes. */
  public KldCore {
    if (lanes > FixedKld.MOST_LANES || Integer.bitCount(lanes) != 1 || lanes < 0) {
      throw new SettingException("a core has 1, 2, 4, 8 or 16 lanes, not " + lanes);
    }
  }

  /** Makes the core that takes one sample per clock. */
  public KldCore(KldSizes sizes) {
    this(sizes, 1);
  }

  /** Makes a core whose alarm pin follows every event. */
  public KldCore(KldSizes sizes, int lanes) {
    this(sizes, lanes, false);
  }

  @Override
  public Map<String, BitField> resultFields() {
    return BitField.declaredIn(KldResult.class);
  }

  @Override
  public String name() {
    return "kld";
  }

  @Override
  public String description() {
    return String.format(
        Locale.ROOT,
        """
        KLD anomaly detector. Takes %s per clock.
        %d-bit samples, up to %d bins, windows to %d, periods to %d.\
        """,
        lanes == 1 ? "one I/Q sample" : lanes + " I/Q samples",
        sizes.sampleBits(),
        sizes.maxBins(),
        sizes.maxWindow(),
        sizes.maxPeriod());
  }

  @Override
  public Shape shape() {
    return new Shape(lanes * FrontEnd.itemBytes(sizes.sampleBits()), false, KldResult.WORDS);
  }

  @Override
  public List<Field> fields() {
    long never = sizes.neverSum();
    Range sums = Range.upTo(never);
    Binning wide = Binning.between(sizes.maxBins(), -60, 3);
    return List.of(
        Field.fixed(SAMPLE_BITS, sizes.sampleBits()),
        Field.fixed(MAX_BINS, sizes.maxBins()),
        Field.fixed(MAX_WINDOW, sizes.maxWindow()),
        Field.fixed(MAX_PERIOD, sizes.maxPeriod()),
        new Field(PERIOD, Range.of(1, sizes.maxPeriod()), sizes.maxPeriod()),
        new Field(
            WINDOW, Range.of(1, sizes.maxWindow()), Math.min(DEFAULT_WINDOW, sizes.maxWindow())),
        new Field(DECIMATION, Range.of(1, lanes == 1 ? KldSettings.MAX_DECIMATION : 1), 1),
        new Field(BIN_OFFSET, FrontEnd.OFFSETS, wide.offset()),
        new Field(BIN_SCALE, FrontEnd.SCALES, wide.scale()),
        new Field(TOP_BIN, Range.upTo(sizes.maxBins() - 1L), sizes.maxBins() - 1L),
        new Field(THRESHOLD, sums, never),
        new Field(RELEASE, sums, never),
        new Field(TRACE, Range.BIT, 0),
        Field.status(ALARM, Range.BIT),
        Field.status(PEAK, sums),
        Field.status(PEAK_AGE, Range.unsigned(KldResult.PEAK_AGE.width())),
        Field.fixed(KldRegister.LANES, lanes));
  }

  @Override
  public Outputs build(Component m, CoreInputs in) {
    in.items().ready().drive(constant(1));
    Value period = in.get(PERIOD);
    Value window = in.get(WINDOW);

    Value item = in.items().data().atStage(0).reg("item");
    Value offered = in.items().valid().atStage(0).asValid();
    Value valid =
        lanes == 1 ? FrontEnd.decimate(m, "decimator", offered, in.get(DECIMATION)) : offered;
    List<Value> bins = bins(m, item, in);

    Value sum =
        lanes == 1
            ? Divergence.sum(
                m, "divergence", valid, taps(m, valid, bins.get(0), period, window), window)
            : ParallelDivergence.sum(m, "divergence", valid, new Vec(bins), period, window);
    Value counted = valid.delayedTo(sum.stage());
    Value filled = onceFilled(m, counted, period, window);
    EventTracker events =
        EventTracker.of(m, "events", filled, sum, in.get(THRESHOLD), in.get(RELEASE));

    int last = events.peakAge().stage();
    Value result =
        new Fields()
            .put(KldResult.SUM, sum.delayedTo(last))
            .put(KldResult.ENDED, events.ended())
            .put(KldResult.EDGE, events.edge())
            .put(KldResult.PEAK, events.ended().gate(events.peak()))
            .put(
                KldResult.POSITION,
                Counter.of(m, "position", counted.delayedTo(last), KldResult.POSITION.width()))
            .put(KldResult.PEAK_AGE, events.ended().gate(events.peakAge()))
            .pack();
    Value wanted = filled.and(in.get(TRACE)).or(events.edge());
    return new Outputs(
        m.sparesRegisters() ? wanted : wanted.reg("wanted"),
        result,
        constant(0),
        echoMask
            ? EchoMask.of(
                m,
                counted,
                events.open(),
                inItems(period, "period_items"),
                inItems(window, "window_items"))
            : events.open(),
        Map.of(ALARM, events.open(), PEAK, events.peak(), PEAK_AGE, events.peakAge()));
  }

  private List<Value> bins(Component m, Value item, CoreInputs in) {
    int sampleWidth = 8 * FrontEnd.itemBytes(sizes.sampleBits());
    List<Value> bins = new ArrayList<>();
    for (int lane = 0; lane < lanes; lane++) {
      String suffix = lanes == 1 ? "" : Integer.toString(lane);
      Value sample = item.bits(lane * sampleWidth, sampleWidth);
      Value level = FrontEnd.level(m, "meter" + suffix, sample, sizes.sampleBits());
      bins.add(
          FrontEnd.bin(
              m, "binner" + suffix, level, in.get(BIN_OFFSET), in.get(BIN_SCALE), in.get(TOP_BIN)));
    }
    return bins;
  }

  /** The delay lines hold bins, not samples, and both windows share the shorter line. */
  private static Divergence.Taps taps(
      Component m, Value valid, Value bin, Value period, Value window) {
    Value refIn = DelayLine.delay(m, "period_line", valid, bin, period);
    int bits = bin.width();
    Value leaving = DelayLine.delay(m, "window_line", valid, refIn.append(bin, bits), window);
    return new Divergence.Taps(
        bin,
        leaving.wrap(bits).assume(bin.range()),
        refIn,
        leaving.floorShift(bits).assume(bin.range()));
  }

  private Value inItems(Value samples, String name) {
    return lanes == 1
        ? samples
        : samples.plus(lanes - 1L).floorShift(Integer.numberOfTrailingZeros(lanes)).reg(name);
  }

  /** Passes the items from the one that completes the reference window on. */
  private Value onceFilled(Component m, Value valid, Value period, Value window) {
    Value span = period.plus(window).reg("span");
    Value completes = Cycle.count(m, "filling", valid, inItems(span, "span_items")).last();
    Reg wasFull = m.at(valid.stage()).flag("was_full").when(valid.and(completes), 1);
    return valid.and(completes.or(wasFull)).named("filled");
  }
}
