package tripwave.rtl.bocd;

import static tripwave.rtl.hdl.Value.constant;

import java.util.Arrays;
import tripwave.model.bocd.BocdTables;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;

/**
 * Bayes' rule, in logarithms. Each run's weight is divided by the last pass's total and multiplied
 * by its density, and a run of two is born.
 *
 * <p>Weights count up from the lowest, so they are unsigned and 0 stands for a pruned run.
 */
final class Weights {
  /** The log weight of a probability of 1. */
  static final int CERTAIN = -BocdTables.LOWEST_WEIGHT;

  static final Range RANGE = Range.upTo(2L * CERTAIN - 1);

  private Weights() {}

  /** Returns the stage at which {@link #of} needs the last total. */
  static int totalStage(Densities densities) {
    return densities.logDensity().stage();
  }

  /** Returns the weight of the run that each beat makes, up to the cap. */
  static Value of(
      Component parent,
      Beats outer,
      Densities densities,
      Value lastTotal,
      Value hazard,
      Value sensitivity) {
    Component m =
        parent.child(
            "weights", "weights", "The log2 weight of each run, by Bayes' rule. 0 is the lowest.");
    int stage = totalStage(densities);
    Beats beats = outer.into(m, stage - 1);
    Value density = m.input("log_density", densities.logDensity());
    Value exists = m.input("exists", densities.exists());
    RunMemory weights = new RunMemory(m, "old_weights", beats, RANGE);

    Value gain = m.input("sensitivity", sensitivity).plus(CERTAIN).reg("gain");
    Value rescale = gain.minus(m.input("last_total", lastTotal)).reg("rescale");
    Value predicted = weights.found(stage).plus(density).reg("predicted");
    Value grown = predicted.plus(rescale).reg("grown");

    // With no prior, a new run is predicted by the last two data: that is beat 2's density.
    Value birth = constant(CERTAIN).minus(m.input("hazard", hazard)).reg("birth");
    Value born = birth.plus(Beats.ofNext(density)).assume(RANGE).reg("born");
    Value single = beats.fresh().mux(CERTAIN, 0).named("single");
    Value isBirth = Beats.ofPrevious("is_birth", beats.first());
    Value pruned = grown.lt(0).mux(constant(0), grown.assume(RANGE)).named("pruned");
    Value weight =
        beats.first().mux(single, exists.gate(isBirth.mux(born, pruned))).reg("unmerged");

    Value merged = mergeAtCap(m, weight, Beats.ofNext(beats.last().and(exists)).named("merges"));
    weights.store(merged);
    return m.output("weight", merged);
  }

  /** Adds the weight of the run beyond the cap to the one at the cap, which is a beat ahead. */
  private static Value mergeAtCap(Component m, Value weight, Value merges) {
    long[] bonuses = Arrays.stream(BocdTables.mergeBonuses()).asLongStream().toArray();
    Value beyond = Beats.ofNext(weight);
    Value lead = weight.minus(beyond).reg("lead");
    Value lag = beyond.minus(weight).reg("lag");
    Value behind = lead.lt(0).named("behind");
    Value gap = behind.mux(lag, lead).assume(RANGE).floorShift(BocdTables.MERGE_SHIFT);
    Value slot = gap.saturate(Range.upTo(bonuses.length - 1L)).reg("gap");
    Value bonus = merges.gate(m.rom("bonuses", bonuses).read("entry", slot)).reg("bonus");
    Value heavier = merges.and(behind).mux(beyond, weight).reg("heavier");
    return heavier.plus(bonus).assume(RANGE).reg("merged");
  }
}
