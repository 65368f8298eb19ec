package tripwave.rtl.adc;

import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.StateMachine;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/**
 * Keeps the latest items. A trigger freezes it once the rest of it has filled, and it is then read
 * out, the oldest first. It is armed again when it holds the items that come before a trigger.
 *
 * @param words the items of a frozen ring
 * @param armed whether a trigger on this clock is taken; an item that comes with it is the first
 *     after it
 * @param frozen set from the last item kept until the last has been read out
 */
public record Ring(Stream words, Value armed, Value frozen) {
  private enum State {
    FILLING,
    WAITING,
    FINISHING,
    FETCHING,
    OFFERING
  }

  /**
   * Builds a ring of {@code depth} items, a power of two.
   *
   * @param before how many come before the trigger: from 1 to one less than the depth
   */
  public static Ring of(
      Component parent, Value valid, Value item, Value trigger, Value before, int depth) {
    Component m =
        parent.child("ring", "ring", "The latest " + depth + " items, frozen about a trigger.");
    Value comes = m.input("valid", valid);
    Value fires = m.input("trigger", trigger);
    Value wanted = m.input("items_before", before);
    int bits = Integer.numberOfTrailingZeros(depth);
    StateMachine<State> state = m.stateMachine(State.FILLING);
    Value frozen = state.is(State.FETCHING).or(state.is(State.OFFERING)).named("is_frozen");
    Value writes = comes.and(frozen.not()).named("writes");
    Wire taken = m.wire("taken", Range.BIT);
    Value leaves = state.is(State.OFFERING).and(taken).named("leaves");

    m.note("The count goes round once for the items that are kept, and once as they are read.");
    Reg address = m.register("address", Range.unsigned(bits), 0);
    address.when(writes.or(leaves), address.plus(1).wrap(bits));
    Reg count = m.register("count", Range.unsigned(bits), 0);
    Value counts = writes.and(state.is(State.WAITING).not().or(fires)).or(leaves).named("counts");
    count.when(counts, count.plus(1).wrap(bits));
    Value full = count.eq(depth - 1L).named("at_end");
    state
        .go(
            State.FILLING,
            comes.and(count.eq(wanted.minus(1).wrap(bits).reg("last_before"))),
            State.WAITING)
        .go(State.WAITING, fires.and(comes).and(full), State.FETCHING)
        .go(State.WAITING, fires, State.FINISHING)
        .go(State.FINISHING, comes.and(full), State.FETCHING)
        .go(State.FETCHING, State.OFFERING)
        .go(State.OFFERING, taken.and(full), State.FILLING)
        .go(State.OFFERING, taken, State.FETCHING);

    Memory slots = m.ram("slots", depth, item.range());
    slots.write(writes, address, m.input("item", item));
    Value word = slots.read("word", address, state.is(State.FETCHING));
    return new Ring(
        m.output("m_axis", new Stream(word, state.is(State.OFFERING), taken)),
        m.output("armed", state.is(State.WAITING)),
        m.output("frozen", frozen));
  }
}
