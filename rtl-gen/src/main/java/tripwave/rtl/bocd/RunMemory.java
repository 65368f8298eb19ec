package tripwave.rtl.bocd;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;

/**
 * A word for each run of each model, in block RAM. What beat n stores is what beat n + 1 finds on
 * the model's next pass, so every run grows by one and nothing is ever moved.
 */
final class RunMemory {
  private final String name;
  private final Beats beats;
  private final Range range;
  private final Memory words;
  private final Value address;

  RunMemory(Component m, String name, Beats beats, Range range) {
    int slotBits = Range.upTo(beats.cap() - 1L).width();
    this.name = name;
    this.beats = beats;
    this.range = range;
    this.words = m.ram(name, beats.models() << slotBits, range);
    this.address =
        beats.model().append(beats.n().wrap(slotBits), slotBits).named(name + "_address");
  }

  /** Returns, at a stage, the word of the run that a beat takes. Beat 0 finds nothing of use. */
  Value found(int stage) {
    // Each beat fetches for the one behind it, which therefore has the word a stage early.
    Value fetched = words.read(name + "_fetched", address.delayedTo(stage - 1));
    return fetched.atStage(stage - 1).reg(name + "_found");
  }

  /** Keeps the word of the run that a beat makes, up to the cap. */
  void store(Value word) {
    words.write(
        beats.valid().and(beats.last().not()).named(name + "_kept"), address, word.assume(range));
  }
}
