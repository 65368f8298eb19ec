package tripwave.formal;

import static org.junit.jupiter.api.io.CleanupMode.ON_SUCCESS;
import static tripwave.rtl.hdl.Value.constant;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.rtl.adc.Crossing;
import tripwave.rtl.adc.Ring;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/** The converter's crossing and its ring keep to the samples' own order and numbers. */
class ConverterProofTest {
  @TempDir(cleanup = ON_SUCCESS)
  Path folder;

  /** Each item is its own number, so a ring must count up from its trigger less those before. */
  @Test
  void aFrozenRingHoldsTheItemsAboutItsTrigger() throws IOException {
    Proof proof = new Proof(folder);
    Component m = proof.fromReset();
    Value comes = m.pin("comes", Range.BIT);
    Value trigger = m.pin("fires", Range.BIT);
    Reg choice = m.register("choice", Range.unsigned(2));
    Value before = choice.next(choice).saturate(Range.of(1, 3));
    Reg number = m.register("number", Range.unsigned(3), 0);
    number.when(comes, number.plus(1).wrap(3));
    Ring ring = Ring.of(m, comes, number, trigger, before, 4);
    ring.words().ready().drive(m.pin("takes", Range.BIT));

    Reg expected = m.register("expected", number.range(), 0);
    Reg owed = m.register("owed", Range.unsigned(3), 0);
    Value taken = trigger.and(ring.armed());
    expected
        .when(taken, number.minus(before).wrap(3))
        .when(ring.words().fires(), expected.plus(1).wrap(3));
    owed.when(taken, 4).when(ring.words().fires(), owed.minus(1).wrap(3));
    Value wrong =
        ring.words()
            .valid()
            .and(ring.words().data().ne(expected).or(owed.eq(0)))
            .or(ring.armed().and(owed.ne(0)));
    Value awake = m.reset().not();
    Reg once = m.flag("once").when(ring.words().fires().and(owed.eq(1)), 1);
    proof.check(Proof.Method.PDR, awake.and(wrong), awake.and(once).and(ring.words().valid()));
  }

  /**
   * The converter's clock rises at any of the core's. The reader's address is that of the oldest
   * item that was neither taken nor counted as skipped, and that item has been written and is not
   * being replaced.
   */
  @Test
  void theCrossingDeliversOrCountsEveryItem() throws IOException {
    int depth = 16;
    Proof proof = new Proof(folder);
    proof.withoutMemories();
    Component top = proof.fromAnyState();
    Value awake = Proof.after(top, "awake", constant(1), 7);
    Component m = top.on(top.withReset("long", awake.not()));
    Value comes = m.pin("comes", Range.BIT).and(awake);
    Crossing crossing = Crossing.of(m, m.clock(), comes, m.pin("item", Range.BIT), depth);
    crossing.items().ready().drive(m.pin("takes", Range.BIT));
    proof.keep("item", crossing.item());
    Value pops = proof.probe(m, "u_crossing.pops", Range.BIT);
    Value skips = proof.probe(m, "u_crossing.skips", Range.BIT);
    Value read = proof.probe(m, "u_crossing.next_address", Range.unsigned(4));
    Value write = proof.probe(m, "u_crossing.count", Range.unsigned(4));

    Reg behind = m.register("behind", Range.unsigned(5), 0);
    behind.next(behind.plus(comes).minus(skips.mux(constant(depth / 2), pops)).wrap(5));
    Value told = crossing.arrived().append(crossing.skipped(), 1);
    Reg once = m.register("once", told.range(), 0).next(pops.append(skips, 1));
    Reg twice = m.register("twice", told.range(), 0).next(once);
    // What makes the claim inductive: the reader knows of all but the last six clocks' items.
    Value recent = comes;
    Value known = behind;
    for (int clock = 0; clock < 6; clock++) {
      recent = m.flag("came" + clock).next(recent);
      known = known.minus(recent);
    }
    Value spare = proof.probe(m, "u_crossing.spare", Range.signed(5));
    Value wrong =
        behind
            .ge(depth)
            .or(known.ne(spare.plus(1)))
            .or(known.lt(0))
            .or(known.gt(depth / 2 + 1))
            .or(read.plus(behind).wrap(4).ne(write))
            .or(pops.and(behind.eq(0)))
            .or(told.ne(twice));
    Reg skipped = m.flag("has_skipped").when(crossing.skipped(), 1);
    proof.check(
        Proof.Method.induction(16), awake.and(wrong), awake.and(skipped).and(crossing.arrived()));
  }
}
