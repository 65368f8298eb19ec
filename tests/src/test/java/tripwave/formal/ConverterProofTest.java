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
   * One item is marked, at any place. It must come out after just those before it, less the ones
   * that were counted as skipped, or be skipped itself. The converter's clock rises at any of the
   * core's. Forty clocks take it twice round the memory.
   */
  @Test
  void theCrossingDeliversOrCountsEveryItem() throws IOException {
    int depth = 16;
    Proof proof = new Proof(folder);
    Component top = proof.fromAnyState();
    Value awake = Proof.after(top, "awake", constant(1), 7);
    Component m = top.on(top.withReset("long", awake.not()));
    Value comes = m.pin("comes", Range.BIT).and(awake);
    Reg sent = m.flag("sent");
    Value marks = m.pin("marks", Range.BIT).and(sent.not());
    sent.when(comes.and(marks), 1);
    Crossing crossing = Crossing.of(m, m.clock(), comes, marks, depth);
    crossing.items().ready().drive(m.pin("takes", Range.BIT));

    // The items ahead of the mark, until it has left.
    Reg ahead = m.register("ahead", Range.signed(6), 0);
    Value left = ahead.lt(0);
    Value gone = crossing.skipped().mux(constant(depth / 2), crossing.arrived());
    ahead.when(left.not(), ahead.plus(comes.and(sent.or(marks).not())).minus(gone).wrapSigned(6));
    Value due = sent.and(ahead.eq(0));
    Value wrong =
        crossing
            .arrived()
            .and(crossing.item().ne(due))
            .or(left.and(sent.not()))
            .or(ahead.gt(depth + 1));
    Reg skipped = m.flag("has_skipped").when(crossing.skipped(), 1);
    proof.check(
        Proof.Method.bounded(32),
        awake.and(wrong),
        awake.and(skipped).and(crossing.arrived()).and(due));
  }
}
