package tripwave.rtl.bocd;

import static tripwave.protocol.BocdRegister.BANDS;
import static tripwave.protocol.BocdRegister.CAP;
import static tripwave.protocol.BocdRegister.DATA_BITS;
import static tripwave.protocol.BocdRegister.HAZARD;
import static tripwave.protocol.BocdRegister.MODELS;
import static tripwave.protocol.BocdRegister.NOISE_FLOOR;
import static tripwave.protocol.BocdRegister.SENSITIVITY;
import static tripwave.protocol.BocdRegister.STRAYS;
import static tripwave.protocol.BocdRegister.TIMED;
import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tripwave.model.SettingException;
import tripwave.model.bocd.BocdSettings;
import tripwave.model.bocd.BocdSizes;
import tripwave.protocol.BocdWords;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.core.Field;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Timer;

/**
 * Bayesian online changepoint detection, at one hypothesis per clock. See docs/bocd-core.md.
 *
 * <pre>
 * intake → sequencer → spreads → densities → weights → total ──→ result
 *                         │                   ↑  │       │          ↑
 *                         │                   └──┼─ totals          │
 *                         └──────────────────────┴─→ heaviest ──────┘
 * </pre>
 *
 * @param sizes what is fixed at generation
 */
public record BocdCore(BocdSizes sizes) implements Core {
  /** The most sub-bands: one for each bit of an item. */
  public static final int MAX_BANDS = Integer.SIZE;

  private static final BocdSettings INITIAL =
      new BocdSettings(0.01, 1, BocdSettings.ROUNDING_NOISE, false);

  /** The first beat whose weight depends on the pass before. */
  private static final int FIRST_GROWN_BEAT = 2;

  /** Validates the sizes. */
  public BocdCore {
    if (sizes.bands() > MAX_BANDS) {
      throw new SettingException(
          "the interval timer can watch " + MAX_BANDS + " sub-bands, not " + sizes.bands());
    }
  }

  @Override
  public String name() {
    return "bocd";
  }

  @Override
  public String description() {
    return String.format(
        Locale.ROOT,
        "Bayesian online changepoint detector. Weighs one run length per clock.\nCap %d, %d-bit data, models: %d%s.",
        sizes.cap(),
        sizes.dataBits(),
        sizes.models(),
        sizes.timer() ? ", with an interval timer" : "");
  }

  @Override
  public Shape shape() {
    return new Shape(Integer.BYTES, false, BocdWords.RESULT_WORDS);
  }

  @Override
  public List<Field> fields() {
    List<Field> fields = new ArrayList<>();
    fields.add(Field.fixed(CAP, sizes.cap()));
    fields.add(Field.fixed(MODELS, sizes.models()));
    fields.add(Field.fixed(DATA_BITS, sizes.dataBits()));
    fields.add(Field.fixed(BANDS, sizes.bands()));
    fields.add(new Field(HAZARD, Range.unsigned(17), -INITIAL.logBirth()));
    fields.add(
        new Field(
            SENSITIVITY,
            Range.upTo(BocdWords.SENSITIVITY.max()),
            BocdWords.SENSITIVITY.place(INITIAL.logGrowth())));
    fields.add(
        new Field(NOISE_FLOOR, Range.of(1, sizes.maxFloorTwelfths()), INITIAL.floorTwelfths()));
    if (sizes.timer()) {
      fields.add(new Field(TIMED, Range.BIT, 0));
    }
    fields.add(Field.status(STRAYS, Intake.STRAYS));
    return fields;
  }

  @Override
  public Outputs build(Component m, CoreInputs in) {
    Range models = Range.upTo(Math.max(1, sizes.models() - 1));
    Value sensitivity = in.get(SENSITIVITY).wrapSigned(BocdWords.SENSITIVITY.width());

    Intake intake = Intake.of(m, sizes, in.items(), sizes.timer() ? in.get(TIMED) : constant(0));
    Sequencer sequencer =
        new Sequencer(
            m, intake.items(), in.room(), sizes.cap(), models, Range.upTo(sizes.maxDatum()));
    Beats beats = sequencer.beats();
    Spreads spreads = Spreads.of(m, beats, sequencer.datum(), in.get(NOISE_FLOOR));
    Densities densities = Densities.of(m, beats, spreads.spread());

    int readStage = Weights.totalStage(densities) - Totals.READ_CLOCKS;
    Wire lastTotal = m.at(Weights.totalStage(densities)).wire("last_total", Weights.RANGE);
    Value weight = Weights.of(m, beats, densities, lastTotal, in.get(HAZARD), sensitivity);
    Value total = Total.of(m, beats.first(), weight);
    Value done = beats.atCap().delayedTo(total.stage()).named("done");
    lastTotal.drive(Totals.exchange(m, beats.model(), done, total, readStage));

    // The one loop in the design: a model's next pass needs the total of this one.
    sequencer.keepApart(sizes.cap() - FIRST_GROWN_BEAT + total.stage() - readStage);

    Heaviest heaviest =
        Heaviest.of(m, beats, weight, spreads, densities.exists(), total.stage() + 1);
    Value result = result(beats, total, heaviest);
    Reg alarm = m.at(result.stage()).flag("recent_change").when(done, heaviest.changed());
    Value draining = Timer.runningAfter(m, "draining", beats.valid(), result.stage());
    Value busy = intake.busy().or(sequencer.waiting()).or(beats.valid().unstaged()).or(draining);
    return new Outputs(done, result, busy, alarm, Map.of(STRAYS, intake.strays()));
  }

  private static Value result(Beats beats, Value total, Heaviest heaviest) {
    Value share = total.minus(heaviest.weight()).reg("share");
    return new Fields()
        .put(BocdWords.RUN_LENGTH, heaviest.length())
        .put(BocdWords.MODEL, beats.model())
        .put(BocdWords.SURPRISE, share.ge(0).gate(share.wrap(BocdWords.SURPRISE.width())))
        .put(BocdWords.FULL, constant(1))
        .put(BocdWords.DATUM, heaviest.datum())
        .put(BocdWords.SUM, heaviest.sum())
        .put(BocdWords.SPREAD, heaviest.spread())
        .pack();
  }
}
