package tripwave.rtl.bocd;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Value;

/**
 * What travels down the pipeline beside the data. Each datum makes one pass of beats 0 to cap, on
 * consecutive clocks. Beat n takes the run of the n data before it, and makes the run of n + 1.
 *
 * @param valid set during a pass
 * @param first set at beat 0
 * @param last set at the beat that makes a run one beyond the cap
 * @param n the number of the beat
 * @param model the model that the pass belongs to
 * @param fresh set during a model's first pass since reset
 */
record Beats(Value valid, Value first, Value last, Value n, Value model, Value fresh) {
  /** Returns what the beat before had at this value's stage. */
  static Value ofPrevious(String name, Value value) {
    return value.reg(name).atStage(value.stage());
  }

  /** Returns what the beat after has: the same wires, seen from one stage further on. */
  static Value ofNext(Value value) {
    return value.atStage(value.stage() + 1);
  }

  int cap() {
    return n.range().max().intValueExact();
  }

  int models() {
    return model.range().max().intValueExact() + 1;
  }

  /** Returns the beats as they pass a stage, as ports of a child. */
  Beats into(Component m, int stage) {
    return new Beats(
        m.input("valid", valid.delayedTo(stage)),
        m.input("first", first.delayedTo(stage)),
        m.input("last", last.delayedTo(stage)),
        m.input("n", n.delayedTo(stage)),
        m.input("model", model.delayedTo(stage)),
        m.input("fresh", fresh.delayedTo(stage)));
  }

  /** Returns a bit that is set at the beat that makes the run at the cap. */
  Value atCap() {
    return ofNext(last);
  }
}
