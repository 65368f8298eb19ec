package tripwave.formal;

import static org.junit.jupiter.api.io.CleanupMode.ON_SUCCESS;
import static tripwave.rtl.hdl.Value.constant;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.internal.link.AsyncFifo;
import tripwave.rtl.parts.DelayLine;
import tripwave.rtl.parts.Fifo;
import tripwave.rtl.parts.Selector;
import tripwave.rtl.parts.SkidBuffer;

/**
 * Queues lose, repeat and reorder nothing, hold their output until it is taken, and deliver in
 * bounded time. A queue never looks at its words, so it is enough to follow any two neighbours, as
 * ones among zeros (Wolper, 1986).
 */
class QueueProofTest {
  private static final Range MARKS = Range.upTo(2);
  private static final int PATIENCE = 7;

  @TempDir(cleanup = ON_SUCCESS)
  Path folder;

  private Proof proof;

  @BeforeEach
  void start() {
    proof = new Proof(folder);
  }

  @Test
  void theSkidBuffer() throws IOException {
    Component m = proof.fromReset();
    check(m, SkidBuffer.of(m, "queue", source(m)));
  }

  @Test
  void theFifo() throws IOException {
    Component m = proof.fromReset();
    check(m, Fifo.buffer(m, "queue", source(m), 4));
  }

  @Test
  void theFifoBehindAPipelineThatCannotStallNeverOverflows() throws IOException {
    Component m = proof.fromReset();
    Value held = heldBehindThreeStages(m, 3);
    proof.check(Proof.Method.PDR, held.gt(8), held.eq(8));
  }

  @Test
  void aFifoToldOfTooShortAPipelineIsCaught() throws IOException {
    Component m = proof.fromReset();
    proof.refute(heldBehindThreeStages(m, 2).gt(8));
  }

  @Test
  void theDelayLine() throws IOException {
    Component m = proof.fromReset();
    Value valid = m.pin("offers", Range.BIT).atStage(0).asValid();
    Value item = m.pin("item", Range.BIT).atStage(0);
    Reg choice = m.register("choice", Range.unsigned(2));
    Value delayed = DelayLine.delay(m, "line", valid, item, choice.next(choice).plus(1));
    Reg history = m.at(0).register("history", Range.unsigned(4), 0);
    history.when(valid, history.append(item, 1).wrap(4));
    Value expected = Selector.select(m, "expected", choice.atStage(0), bitsOf(history));
    Value due = valid.delayedTo(delayed.stage()).and(m.reset().not());
    proof.check(
        Proof.Method.PDR, due.and(delayed.ne(expected)), due.and(delayed).and(choice.eq(3)));
  }

  @Test
  void theAsynchronousFifo() throws IOException {
    Component top = proof.fromAnyState();
    Component writing = side(top, "writer", "reader");
    Component reading = side(top, "reader", "writer");
    Value violated =
        sink(reading, AsyncFifo.cross(writing, "queue", source(writing), reading.clock(), 4));
    Value covered = deliversAfterFilling(reading);
    proof.withUnrelatedClocks();
    proof.check(Proof.Method.PDR, violated, covered);
  }

  /** A side leaves reset three of its own clocks after the other has had one. */
  private Component side(Component top, String name, String other) {
    Component m = top.on(top.newClock(name, top.pin(name + "_clock", Range.BIT)));
    proof.keep(name, Proof.after(m, name + "_clocked", constant(1), 1));
    Value awake = Proof.after(m, name + "_awake", proof.probe(m, "kept_" + other, Range.BIT), 3);
    return m.on(m.withReset(name + "_reset", awake.not()));
  }

  /** Returns the words in the RAM of a FIFO of eight. */
  private Value heldBehindThreeStages(Component m, int declaredStages) {
    Wire room = m.wire("room", Range.BIT);
    Value started = m.pin("offers", Range.BIT).and(room).atStage(0).asValid();
    Fifo fifo =
        Fifo.collect(m, "queue", started.delayedTo(3), m.pin("word", Range.BIT), 8, declaredStages);
    room.drive(fifo.room());
    fifo.out().ready().drive(m.pin("takes", Range.BIT));
    proof.keep("valid", fifo.out().valid());
    Value pushes = proof.probe(m, "u_queue.push", Range.BIT);
    Value pops = proof.probe(m, "u_queue.pop", Range.BIT);
    Reg held = m.register("held", Range.unsigned(4), 0);
    return m.reset().not().gate(held.next(held.plus(pushes).minus(pops).wrap(4)));
  }

  private static List<Value> bitsOf(Value word) {
    return IntStream.range(0, word.width()).mapToObj(word::bit).toList();
  }

  private Stream source(Component m) {
    Reg sent = m.register("sent", MARKS, 0);
    Value marks = m.pin("marks", Range.BIT).and(sent.eq(0)).or(sent.eq(1));
    Stream words = m.stream("words", marks, m.pin("offers", Range.BIT));
    sent.when(words.fires().and(marks), sent.plus(1).assume(MARKS));
    Value refused = words.valid().and(words.ready().not());
    proof.keep("refusal", m.flag("was_refused").when(refused.and(sent.eq(1)), 1));
    return words;
  }

  private Value sink(Component m, Stream out) {
    out.ready().drive(m.pin("takes", Range.BIT));
    Reg received = m.register("received", MARKS, 0);
    received.when(out.fires().and(out.data()), received.plus(1).assume(MARKS));
    Value owed = proof.probe(m, "sent", MARKS).ne(received);
    Value misplaced = out.data().mux(owed.not(), received.eq(1));
    Reg waited = m.register("waited", Range.upTo(PATIENCE), 0);
    waited.next(owed.and(out.valid().not()).gate(waited.plus(1).saturate(waited.range())));
    Reg held = m.flag("held").next(out.valid().and(out.ready().not()));
    Value withdrawn = held.and(out.valid().not().or(out.data().ne(out.data().reg("was_offered"))));
    Value wrong = out.valid().and(misplaced).or(withdrawn).or(waited.eq(PATIENCE));
    return wrong.and(m.reset().not());
  }

  private Value deliversAfterFilling(Component m) {
    Value filled = proof.probe(m, "kept_refusal", Range.BIT);
    return filled.and(proof.probe(m, "received", MARKS).eq(2)).and(m.reset().not());
  }

  private void check(Component m, Stream out) throws IOException {
    proof.check(Proof.Method.PDR, sink(m, out), deliversAfterFilling(m));
  }
}
