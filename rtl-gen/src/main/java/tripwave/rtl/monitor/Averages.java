package tripwave.rtl.monitor;

import static tripwave.model.auto.reducers.SpectrumRules.BASELINE_SHIFT;
import static tripwave.model.auto.reducers.SpectrumRules.BINS;
import static tripwave.model.auto.reducers.SpectrumRules.BRIEF_ROWS;
import static tripwave.model.auto.reducers.SpectrumRules.UNIT_WEIGHT;
import static tripwave.rtl.hdl.Value.constant;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import tripwave.model.auto.reducers.SpectrumRules;
import tripwave.rtl.hdl.Bundle;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/**
 * What each slot's test compares, for one bin.
 *
 * @param value the brief or the slow average of the bin's weight, with this row
 * @param usual its usual weight, without this row
 * @param settling set in the rows that make no test
 */
record Averages(Value value, Value usual, Value settling) implements Bundle<Averages> {
  private static final int FINE = BASELINE_SHIFT;
  private static final int TO_TESTED = FINE - Integer.numberOfTrailingZeros(BRIEF_ROWS);

  static Averages of(Component parent, Rises rises) {
    Component m =
        parent.child(
            "averages", "averages", "Each bin's weight, and its brief, slow and usual averages.");
    Value valid = m.input("valid", rises.valid());
    Value slot = m.input("slot", rises.slot());
    Age age = Age.of(m, valid.and(slot.eq(constant(slot.range().max()))).named("row_ends"));
    Value weight = weight(m.input("excess", rises.excess()));

    m.note("A bin's four slots find the same state, and the last stores the new one.");
    Value bin = slot.floorShift(Rises.TEST_BITS).delayedTo(weight.stage() - 2);
    Value stores = valid.and(slot.wrap(Rises.TEST_BITS).eq(3)).reg("stores");
    State state = new State(m, bin, stores, age.settling());
    Value brief = weight;
    Value newer = weight;
    for (int back = 1; back < BRIEF_ROWS; back++) {
      Value replacing = newer;
      newer = state.keep("weight" + back, weight.range(), UNIT_WEIGHT, old -> replacing);
      brief = brief.plus(newer).reg("brief" + back);
    }

    Range fine = Range.upTo(weight.range().max().longValueExact() << FINE);
    Value target = weight.shiftLeft(FINE);
    Wire slow = m.at(weight.stage() + 2).wire("slow", fine);
    state.keep(
        "slow",
        fine,
        UNIT_WEIGHT << FINE,
        old -> {
          slow.drive(
              old.plus(target.minus(old).reg("slow_gap").floorShift(SpectrumRules.SLOW_SHIFT))
                  .assume(fine)
                  .reg("new_slow"));
          return slow;
        });
    Value usual =
        state.keep(
            "usual",
            fine,
            UNIT_WEIGHT << FINE,
            old ->
                old.plus(
                        target
                            .minus(old)
                            .reg("usual_gap")
                            .floorShift(age.shift())
                            .reg("usual_move"))
                    .assume(fine)
                    .reg("new_usual"));

    Value isSlow = slot.bit(1);
    Value tested = usual.floorShift(TO_TESTED);
    Value least = constant((long) BRIEF_ROWS * UNIT_WEIGHT);
    return m.output(
        "out",
        new Averages(
            isSlow.mux(slow.floorShift(TO_TESTED), brief).reg("average"),
            tested.lt(least).mux(least, tested).reg("at_least_unit"),
            age.settling()));
  }

  private static Value weight(Value excess) {
    Value step =
        excess
            .floorShift(SpectrumRules.WEIGHT_SHIFT)
            .saturate(Range.of(SpectrumRules.LOWEST_STEP, SpectrumRules.HIGHEST_STEP))
            .reg("step");
    return step.minus(SpectrumRules.LOWEST_STEP)
        .lookup(Arrays.stream(SpectrumRules.weights()).asLongStream().toArray())
        .reg("weight");
  }

  /** A word for each bin. The settling rows fill it, so it needs no reset. */
  private record State(Component m, Value bin, Value stores, Value settling) {
    /** Returns the word as this row finds it. */
    Value keep(String name, Range range, long initial, UnaryOperator<Value> next) {
      Memory memory = m.ram(name + "_of_bin", BINS, range);
      Value old =
          settling.mux(constant(initial), memory.read("read_" + name, bin)).reg("old_" + name);
      memory.write(
          stores, bin, settling.mux(constant(initial), next.apply(old)).reg("kept_" + name));
      return old;
    }
  }
}
