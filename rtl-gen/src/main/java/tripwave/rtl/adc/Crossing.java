package tripwave.rtl.adc;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/**
 * Brings items that cannot wait to the core's clock. The writer goes round a memory and never looks
 * back. The reader follows its count, and jumps half the memory when it is that far behind, so it
 * knows exactly what it has missed and never reads a word that is being replaced.
 *
 * @param items the items that are kept
 * @param item a copy of the one that has {@code arrived}, a clock away from the slow memory
 * @param arrived a pulse for each item that will be kept
 * @param skipped a pulse for each jump, in its place among those
 * @param coming how many more items the writer had written by this clock
 */
public record Crossing(Stream items, Value item, Value arrived, Value skipped, Value coming) {
  /**
   * The core's reset must last six clocks, and drops what was waiting. In seven of the core's
   * clocks the writer must not fill half the memory.
   *
   * @param depth words in the memory, a power of two
   */
  public static Crossing of(Component parent, Clock writer, Value valid, Value item, int depth) {
    Component m =
        parent.child(
            "crossing", "crossing", "From the converter's clock, with every loss counted.");
    int bits = Integer.numberOfTrailingZeros(depth);
    Component writing = m.on(writer);
    Value writes = m.input("valid", valid);
    Reg count = writing.register("count", Range.unsigned(bits)).zeroAtPowerUp();
    count.when(writes, count.plus(1).wrap(bits));
    Reg gray =
        writing
            .register("gray", count.range())
            .zeroAtPowerUp()
            .next(count.xor(count.floorShift(1)));
    Memory slots = writing.ram("slots", depth, item.range());
    slots.write(writes, count, m.input("item", item));

    Value seen = m.synchroniseGray("gray_seen", gray);
    Value binary = constant(0);
    for (int bit = bits - 1; bit >= 0; bit--) {
      binary = binary.append(seen.floorShift(bit).parity(), 1);
    }
    Value written = binary.reg("written");
    Value before = written.reg("written_before");
    Value coming = written.minus(before).wrap(bits).wrap(bits - 1).reg("more");

    m.note("One less than the words that wait, so that its top bits say none, and too many.");
    Reg spare = m.register("spare", Range.signed(bits + 1), -1);
    Reg next = m.register("next_address", count.range(), before);
    Reg headValid = m.flag("head_valid");
    Wire taken = m.wire("taken", Range.BIT);
    Value any = spare.ge(0);
    Value skips = any.and(spare.wrap(bits).bit(bits - 1)).named("skips");
    Value pops = any.and(skips.not()).and(taken.or(headValid.not())).named("pops");
    Value grown = spare.plus(coming);
    spare.next(
        skips.mux(grown.minus(depth / 2), pops.mux(grown.minus(1), grown)).wrapSigned(bits + 1));
    next.when(skips, next.plus(depth / 2).wrap(bits)).when(pops, next.plus(1).wrap(bits));
    headValid.when(pops, 1).when(taken, 0);
    Value head = slots.read("head", next, pops);
    return new Crossing(
        m.output("m_axis", new Stream(head, headValid, taken)),
        m.output("kept", head.reg("head_copy")),
        m.output("arrived", pops.asValid().reg("popped").reg("copied")),
        m.output("skipped", skips.asValid().reg("jumped").reg("had_jumped")),
        m.output("coming", coming));
  }
}
