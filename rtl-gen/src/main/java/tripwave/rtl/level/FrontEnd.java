package tripwave.rtl.level;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.model.level.Binning;
import tripwave.model.level.LevelMeter;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Cycle;
import tripwave.rtl.parts.Log2;
import tripwave.rtl.parts.Multiplier;

/** From an I/Q word to its level and bin, as {@link LevelMeter} and {@link Binning} define them. */
public final class FrontEnd {
  /** What a bin offset register holds. */
  public static final Range OFFSETS = Range.upTo(LevelMeter.LEVELS - 1L);

  /** What a bin scale register holds. */
  public static final Range SCALES = Range.unsigned(Binning.SCALE_BITS);

  private FrontEnd() {}

  /** Returns the bytes in an I/Q word: a byte each for 8-bit samples, and otherwise two. */
  public static int itemBytes(int sampleBits) {
    return sampleBits == 8 ? 2 : 4;
  }

  /** Returns the valid bit of the first of every {@code factor} items. */
  public static Value decimate(Component parent, String name, Value valid, Value factor) {
    Component m = parent.child(name, "decimator", "Keeps the first of every `factor` items.");
    Value step = m.input("valid", valid).asValid().reg("step");
    Cycle phase = Cycle.count(m, "phase", step, m.input("factor", factor));
    Reg first = m.at(step.stage()).register("first", Range.BIT, 1).when(step, phase.last());
    return m.output("kept", step.and(first).reg("keep"));
  }

  /**
   * Returns the level of a word with I in its low half and Q in its high half, both top-aligned.
   */
  public static Value level(Component parent, String name, Value word, int sampleBits) {
    Component m = parent.child(name, "level", "Log power of an I/Q word, in 64ths of an octave.");
    Value iq = m.input("iq", word);
    int lane = 4 * itemBytes(sampleBits);
    Value i = twiceMagnitude(iq.bits(lane - sampleBits, sampleBits), "i");
    Value q = twiceMagnitude(iq.bits(2 * lane - sampleBits, sampleBits), "q");

    Value squares = Multiplier.square(m, "i_squared", i).plus(Multiplier.square(m, "q_squared", q));
    Value log = Log2.of(m, "log", squares.floorShift(1).reg("power"), LevelMeter.LOG);
    long droppedOctaves = 2L * (16 - sampleBits);
    Value level = log.plus(droppedOctaves << LevelMeter.LOG.fractionBits());
    return m.output("level", droppedOctaves == 0 ? level : level.reg("at_full_scale"));
  }

  /** Returns the bin of a level, from 0 to {@code topBin}. */
  public static Value bin(
      Component parent, String name, Value level, Value offset, Value scale, Value topBin) {
    Component m =
        parent.child(name, "binner", "bin = clamp((level - offset) * scale / 4096, 0, top).");
    Value above = m.input("level", level).minus(m.input("offset", offset)).reg("above");
    Value inRange = above.saturate(OFFSETS).reg("in_range");
    Value scaled = Multiplier.multiply(m, "scaled", m.input("scale", scale), inRange);
    Value unclamped = scaled.floorShift(Binning.SCALE_BITS).named("unclamped");
    Value top = m.input("top_bin", topBin);
    Value beyond = unclamped.gt(top).reg("beyond");
    return m.output(
        "bin",
        beyond
            .mux(top, unclamped.assume(Range.unsigned(top.width())))
            .assume(top.range())
            .reg("clamped"));
  }

  /** A word x stands for x + 1/2, and |2x + 1| needs no carry: invert if negative, and append 1. */
  private static Value twiceMagnitude(Value word, String name) {
    int rest = word.width() - 1;
    Value folded = word.bit(rest).mux(word.invert(rest), word.wrap(rest)).reg(name + "_folded");
    return folded.append(constant(1), 1);
  }
}
