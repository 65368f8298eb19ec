package tripwave.rtl.internal.link;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/** A short queue between two clocks, with Gray-coded pointers and registered flags. */
public final class AsyncFifo {
  /** A pointer with one bit more than an address, and its Gray code now and after this clock. */
  private record Pointer(Value address, Value gray, Value nextGray) {
    static Pointer of(Component m, String name, Value step, int addressBits) {
      Reg count = m.register(name + "_count", Range.unsigned(addressBits + 1), 0);
      Reg gray = m.register(name + "_gray", count.range(), 0);
      Value following = count.plus(1).wrap(count.width()).named(name + "_following");
      Value nextGray = step.mux(following.xor(following.floorShift(1)), gray).named(name + "_next");
      count.when(step, following);
      gray.next(nextGray);
      return new Pointer(count.wrap(addressBits), gray, nextGray);
    }
  }

  private AsyncFifo() {}

  /**
   * Returns {@code in}, a stream of {@code parent}'s clock, on the clock {@code reader}. Each side
   * must stay in reset until the other has had a clock of reset and two more of its own have
   * passed. Ready falls only on the clock after a word is taken.
   *
   * @param depth a power of two from 4; one more word waits in the output register
   */
  public static Stream cross(Component parent, String name, Stream in, Clock reader, int depth) {
    if (Integer.bitCount(depth) != 1 || depth < 4) {
      throw new IllegalArgumentException(
          "an asynchronous FIFO's depth must be a power of two from 4, got " + depth);
    }
    int addressBits = Integer.numberOfTrailingZeros(depth);
    Component writing =
        parent.child(name, "async_fifo", "FIFO of " + depth + " words between two clocks.");
    Component reading = writing.on(reader);
    Stream words = writing.input("s_axis", in);

    Reg room = writing.flag("room");
    words.ready().drive(room);
    Value pushes = words.valid().and(room).named("pushes");
    Pointer write = Pointer.of(writing, "write", pushes, addressBits);

    Reg stored = reading.flag("stored");
    Reg headValid = reading.flag("head_valid");
    Wire taken = reading.wire("taken", Range.BIT);
    Value headMoves = taken.or(headValid.not()).named("head_moves");
    Value pops = stored.and(headMoves).named("pops");
    Pointer read = Pointer.of(reading, "read", pops, addressBits);
    headValid.when(headMoves, stored);

    // A lap apart, two Gray codes differ in just their top two bits.
    Value lap = constant(3L << (addressBits - 1));
    room.next(write.nextGray().ne(writing.synchroniseGray("read_seen", read.gray()).xor(lap)));
    stored.next(read.nextGray().ne(reading.synchroniseGray("write_seen", write.gray())));

    Memory slots = writing.ram("slots", depth, in.data().range());
    slots.write(pushes, write.address(), words.data());
    Value head = slots.read("head", read.address(), pops);
    return reading.output("m_axis", new Stream(head, headValid, taken));
  }
}
