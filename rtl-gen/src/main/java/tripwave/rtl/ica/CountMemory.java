package tripwave.rtl.ica;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/**
 * A counter for each bin in block RAM, and their total.
 *
 * <p>A count is written three clocks after it is read, so a read misses the two events just ahead.
 * Rather than wait for their sums, an event adds one for each of them that hit its bin. That leaves
 * no loop but the one through the RAM, and a bin can be hit on every clock.
 *
 * @param count the bin's count as this event leaves it
 * @param total the total as this event leaves it
 * @param fetched what the last visit left in its bin
 */
record CountMemory(Value count, Value total, Value fetched) {
  private static final int WRITE_STAGE = 3;

  /**
   * Counts the events with {@code learns} set. CounterSweep must come while no event is in flight.
   */
  static CountMemory of(
      Component parent,
      String name,
      Value learns,
      Value eventBin,
      CounterSweep outer,
      Range counts) {
    Component m = parent.child(name, "counts", "A counter for each bin, in block RAM.");
    Value learning = m.input("learns", learns.delayedTo(eventBin.stage()));
    CounterSweep chores = outer.into(m, eventBin.stage());
    Value isChore = chores.sweeps().or(chores.visits()).named("is_chore");
    Value bin = isChore.mux(chores.bin(), m.input("bin", eventBin)).reg("address");
    Value writes = learning.or(isChore).reg("writes");
    int writeStage = bin.stage() + WRITE_STAGE;

    Memory words = m.ram("words", bin.range().max().intValueExact() + 1, counts);
    Wire justWritten = m.at(bin.stage() + 1).wire("just_written", counts);
    Value collides = sameBinAhead(writes, bin, WRITE_STAGE);
    Value base = collides.mux(justWritten, words.read("stored", bin)).reg("base");

    Value hits = learning.delayedTo(bin.stage());
    Value missed = sameBinAhead(hits, bin, 1).plus(sameBinAhead(hits, bin, 2));
    Value adds = chores.adds().delayedTo(bin.stage() + 1);
    Value gain = adds.mux(chores.amount(), missed.plus(hits)).reg("gain");
    Value count = base.plus(gain).assume(counts).reg("sum");

    Value halves = chores.sweeps().and(chores.clears().not()).reg("halves");
    Value kept = halves.mux(count.floorShift(1), count);
    Value word = chores.clears().mux(constant(0), kept).delayedTo(writeStage).named("word");
    words.write(writes, bin, word);
    Value written = word.reg("written");
    justWritten.drive(written.atStage(justWritten.stage()));

    // A sweep adds the total up afresh, so it stays exact although halving rounds down.
    Value events = chores.adds().delayedTo(writeStage).mux(chores.amount(), hits);
    Value term = halves.mux(count.floorShift(1), events).reg("term");
    Reg total = m.at(term.stage()).register("running_total", counts);
    total.when(chores.startsSweep().or(chores.clears()).reg("zeroes_total"), 0);
    total.next(total.plus(term).assume(counts));

    Reg fetched = m.at(written.stage()).register("visited", counts, 0);
    return new CountMemory(
        m.output("count", count),
        m.output("total", total.after()),
        m.output("fetched", fetched.when(chores.visits(), written)));
  }

  /** Returns, a stage on, whether the event so many clocks ahead is valid and in the same bin. */
  private static Value sameBinAhead(Value valid, Value bin, int clocks) {
    int stage = bin.stage();
    Value itsBin = bin.delayedTo(stage + clocks).atStage(stage);
    Value itsValid = valid.delayedTo(stage + clocks).atStage(stage);
    return itsValid.and(itsBin.eq(bin)).reg("same_bin" + clocks);
  }
}
