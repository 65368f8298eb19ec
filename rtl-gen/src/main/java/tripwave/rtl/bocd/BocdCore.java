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
import tripwave.protocol.BitField;
import tripwave.protocol.BocdWords;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.CoreInputs;
import tripwave.rtl.core.Field;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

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
 * @param lanes how many models are weighed at once: a power of two, up to 16 and to the models
 */
public record BocdCore(BocdSizes sizes, int lanes) implements Core {
  /** The most lanes. */
  public static final int MOST_LANES = 16;

  /** The most sub-bands: one for each bit of an item. */
  public static final int MAX_BANDS = Integer.SIZE;

  /** What the registers hold after reset. */
  public static final BocdSettings INITIAL =
      new BocdSettings(0.01, 1, BocdSettings.ROUNDING_NOISE, false);

  /** Validates the sizes. */
  public BocdCore {
    if (sizes.bands() > MAX_BANDS) {
      throw new SettingException(
          "the interval timer can watch " + MAX_BANDS + " sub-bands, not " + sizes.bands());
    }
    if (lanes < 1 || lanes > Math.min(MOST_LANES, sizes.models()) || Integer.bitCount(lanes) != 1) {
      throw new SettingException(
          "`lanes` must be 1, 2, 4, 8 or 16, and no more than the "
              + sizes.models()
              + " `models`, got "
              + lanes);
    }
  }

  /** Makes the core that weighs one model at a time. */
  public BocdCore(BocdSizes sizes) {
    this(sizes, 1);
  }

  @Override
  public String name() {
    return "bocd";
  }

  @Override
  public Map<String, BitField> resultFields() {
    Map<String, BitField> fields = BitField.declaredIn(BocdWords.class);
    fields.keySet().removeAll(List.of("ITEM_DATUM", "ITEM_MODEL", "SENSITIVITY"));
    return fields;
  }

  @Override
  public String description() {
    return String.format(
        Locale.ROOT,
        "Bayesian online changepoint detector. Weighs %s per clock.\nCap %d, %d-bit data, models: %d%s.",
        lanes == 1 ? "one run length" : "a run length of each of " + lanes + " models",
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

    Value sensitivity = in.get(SENSITIVITY).wrapSigned(BocdWords.SENSITIVITY.width());

    Intake intake = Intake.of(m, sizes, in.items(), sizes.timer() ? in.get(TIMED) : constant(0));
    Lane.Settings settings = new Lane.Settings(in.get(HAZARD), sensitivity, in.get(NOISE_FLOOR));
    Lane out =
        lanes == 1
            ? Lane.of(m, sizes, sizes.models(), intake.items(), in.room(), settings)
            : Lanes.of(m, sizes, lanes, intake.items(), in.room(), settings);
    Reg alarm = m.at(out.result().stage()).flag("recent_change").when(out.done(), out.changed());
    return new Outputs(
        out.done(),
        out.result(),
        intake.busy().or(out.busy()),
        alarm,
        Map.of(STRAYS, intake.strays()));
  }
}
