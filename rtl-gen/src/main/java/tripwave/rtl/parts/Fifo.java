package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/**
 * A first-in first-out queue in block RAM, with registered outputs. It moves a word on every clock.
 *
 * @param out the words, in order
 * @param room whether a word may be started towards the queue on this clock
 */
public record Fifo(Stream out, Value room) {
  /** Returns {@code in} behind a queue of {@code depth} words, a power of two from 4. */
  public static Stream buffer(Component parent, String name, Stream in, int depth) {
    Fifo fifo = collect(parent, name, in.fires(), in.data(), depth, 0);
    in.ready().drive(fifo.room);
    return fifo.out;
  }

  /**
   * Queues the output of a pipeline that cannot stall.
   *
   * @param inFlight the clocks from {@link #room} letting a word start until it is pushed
   */
  public static Fifo collect(
      Component parent, String name, Value push, Value data, int depth, int inFlight) {
    if (Integer.bitCount(depth) != 1 || depth < inFlight + 4) {
      throw new IllegalArgumentException(
          "a FIFO's depth must be a power of two from " + (inFlight + 4) + ", got " + depth);
    }
    Component m = parent.child(name, "fifo", "FIFO of " + depth + " words in block RAM.");
    int stage = Math.max(push.stage(), data.stage());
    Value writes = m.input("push", push.delayedTo(stage).unstaged());
    Value word = m.input("data", data.delayedTo(stage).unstaged());

    // One less than the words in RAM, so that the sign bit alone says "empty".
    Reg spare = m.register("spare", Range.of(-1, depth - 1L), -1);
    Reg fetchedValid = m.flag("fetched_valid");
    Wire fetchedTaken = m.wire("fetched_taken", Range.BIT);
    Value fetchMoves = fetchedTaken.or(fetchedValid.not()).named("fetch_moves");
    Value reads = fetchMoves.and(spare.ge(0)).named("pop");
    spare.when(writes.xor(reads), spare.plus(writes.mux(1, -1)).assume(spare.range()));

    Memory words = m.ram("words", depth, word.range());
    words.write(writes, pointer(m, "write_address", writes, depth), word);
    Value fetched = words.read("fetched", pointer(m, "read_address", reads, depth), reads);
    fetchedValid.when(fetchMoves, spare.ge(0));
    Stream out = new Stream(fetched, fetchedValid, fetchedTaken);

    // This flag is a clock late, and the word that it then lets in takes one more place.
    Reg hasRoom = m.flag("has_room").next(spare.lt(depth - 2L - inFlight));
    return new Fifo(
        m.output("m_axis", m.sparesRegisters() ? out : registered(m, out)),
        m.output("room", hasRoom));
  }

  private static Stream registered(Component m, Stream fetched) {
    Range range = fetched.data().range();
    Reg headValid = m.flag("head_valid");
    Wire taken = m.wire("taken", Range.BIT);
    Value moves = taken.or(headValid.not()).named("head_moves");
    fetched.ready().drive(moves);
    headValid.when(moves, fetched.valid());
    Reg head = m.register("head", range, constant(range.min()));
    head.when(moves.and(fetched.valid()), fetched.data());
    return new Stream(head, headValid, taken);
  }

  private static Value pointer(Component m, String name, Value step, int depth) {
    Reg pointer = m.register(name, Range.upTo(depth - 1L), 0);
    return pointer.when(step, pointer.plus(1).wrap(pointer.width()));
  }
}
