package tripwave.rtl.ica;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Value;

/**
 * Work on the counters other than counting an event, one bin to a clock.
 *
 * @param bin the bin to work on
 * @param startsSweep set on the clock before a sweep that halves
 * @param sweeps set for each bin of a sweep, which halves its count unless it clears it
 * @param clears set for each bin of the sweep that follows reset
 * @param visits set to fetch one bin's count
 * @param adds set if that visit also adds to it
 * @param amount what it adds, which is steady meanwhile
 */
record CounterSweep(
    Value bin,
    Value startsSweep,
    Value sweeps,
    Value clears,
    Value visits,
    Value adds,
    Value amount) {

  /** Returns the same wires as ports of {@code m}, entering its pipeline at a stage. */
  CounterSweep into(Component m, int stage) {
    return new CounterSweep(
        m.input("chore_bin", bin).atStage(stage),
        m.input("starts_sweep", startsSweep).atStage(stage).asValid(),
        m.input("sweeps", sweeps).atStage(stage).asValid(),
        m.input("clears", clears).atStage(stage),
        m.input("visits", visits).atStage(stage).asValid(),
        m.input("adds", adds).atStage(stage).asValid(),
        m.input("amount", amount));
  }
}
