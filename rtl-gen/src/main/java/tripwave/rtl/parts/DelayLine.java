package tripwave.rtl.parts;

import static tripwave.rtl.hdl.Value.constant;

import java.util.ArrayList;
import java.util.List;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Memory;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Value;

/** Delays a stream by a number of items that is set at run time, in block RAM. */
public final class DelayLine {
  /** About a quarter of an UltraPlus's dual-port RAM. Longer lines go to its single-port RAM. */
  private static final int MOST_BLOCK_RAM_BITS = 32_768;

  /** The deepest that one block RAM can be on an ECP5. */
  private static final int BANK_WORDS = 16_384;

  private static final int MOST_BANKS = 4;

  private DelayLine() {}

  /**
   * Returns the item that came {@code length} items before this one, or 0 if there was none since
   * reset. The length is from 1 up, and must be steady for two clocks of reset.
   */
  public static Value delay(Component parent, String name, Value valid, Value data, Value length) {
    Component m = parent.child(name, "delay_line", "Delays by `length` items. Gives 0 until full.");
    Value item = m.input("data", data);
    Value step = m.input("valid", valid.delayedTo(data.stage()));
    Value items = m.input("length", length);

    int most = items.range().max().intValueExact();
    if (m.fabric().singlePortRam() && (long) most * item.width() > MOST_BLOCK_RAM_BITS) {
      return m.output("delayed", inTwoBanks(m, step, item, items));
    }

    Cycle ring = Cycle.count(m, "ring", step, items);
    Reg full = m.at(step.stage()).flag("full").when(step.and(ring.last()), 1);
    Value address = ring.index().reg("address");

    // Each word is replaced a clock after it is read, so the two ports never meet, except in a
    // ring of one word. A register stands in for that.
    Value stored = inBanks(m, step, item, address, most);
    Reg previous = m.at(stored.stage()).register("previous", item.range()).when(step, item);

    Value single = items.eq(1).reg("single");
    return m.output("delayed", full.gate(single.mux(previous, stored)).reg("result"));
  }

  /**
   * Returns {@code value.delayedTo(stage)}, but through block RAM, which for a wide value and a
   * long way takes far less logic. It is unknown until that many clocks after reset.
   */
  public static Value toStage(Component m, String name, Value value, int stage) {
    if (value.stage() == Value.NO_STAGE || stage - value.stage() < 3) {
      return value.delayedTo(stage);
    }
    int wait = stage - value.stage() - 2;
    Range addresses = Range.unsigned(Range.upTo(wait).width());
    Memory line = m.ram(name + "_line", 1 << addresses.width(), value.range());
    Reg tail = m.at(Value.NO_STAGE).register(name + "_tail", addresses, 0);
    Reg head = m.at(Value.NO_STAGE).register(name + "_head", addresses, wait);
    tail.next(tail.plus(1).wrap(addresses.width()));
    head.next(head.plus(1).wrap(addresses.width()));
    line.write(constant(1), head, value.unstaged());
    return line.read(name + "_fetched", tail).reg(name + "_late").atStage(stage);
  }

  /** Block RAM's output is slow, so each bank has a register before they are chosen among. */
  private static Value inBanks(Component m, Value step, Value item, Value address, int words) {
    int each = Math.max(BANK_WORDS, Integer.highestOneBit(2 * words - 1) / MOST_BANKS);
    int bits = Integer.numberOfTrailingZeros(each);
    int banks = (words + each - 1) / each;
    Value written = address.reg("write_address");
    List<Value> found = new ArrayList<>();
    for (int bank = 0; bank < banks; bank++) {
      String suffix = banks == 1 ? "" : Integer.toString(bank);
      // The last bank may be short. An address of another bank then reads any word of it.
      int depth =
          banks == 1
              ? words
              : Math.max(2, Integer.highestOneBit(2 * Math.min(each, words - bank * each) - 1));
      int low = Math.min(bits, Range.upTo(depth - 1L).width());
      Memory ram = m.ram("words" + suffix, depth, item.range());
      found.add(
          ram.read("oldest" + suffix, banks == 1 ? address : address.wrap(low))
              .reg("stored" + suffix));
      Value writes =
          banks == 1 ? step : step.and(address.floorShift(bits).eq(bank)).reg("writes" + suffix);
      ram.write(writes, banks == 1 ? written : written.wrap(low), item);
    }
    return banks == 1 ? found.get(0) : address.floorShift(bits).select(found).reg("stored");
  }

  /**
   * Items go to two single-port RAMs in turn. The read is always an odd number of items behind the
   * write, so the two fall in different banks; an even length takes one register more.
   */
  private static Value inTwoBanks(Component m, Value step, Value item, Value length) {
    int bits = Math.max(2, Range.upTo(length.range().max().longValueExact() - 1).width());
    int readBits = length.width() + 1;
    Value odd = length.bit(0);
    Component here = m.at(step.stage());
    // These start at -1 (or -2) and at -1 - length. The read's sign says that the line is filling.
    Reg write =
        here.register("write", Range.unsigned(bits), constant(-1).wrap(bits - 1).append(odd, 1));
    Reg read = here.register("read", Range.unsigned(readBits), length.invert(readBits));
    write.when(step, write.plus(1).wrap(bits));
    read.when(step, read.plus(1).wrap(readBits));
    Value filled = read.after().bit(readBits - 1).not();
    Reg wasFull = m.at(filled.stage()).flag("was_full").when(filled, 1);

    List<Value> found = new ArrayList<>();
    for (int bank = 0; bank < 2; bank++) {
      Value writing = write.bit(0).eq(bank).named("writing" + bank);
      Value address = writing.mux(write.floorShift(1), read.bits(1, bits - 1));
      found.add(
          m.ram("bank" + bank, 1 << (bits - 1), item.range())
              .readOrWrite("found" + bank, address, step, writing, item));
    }
    Value stored = write.bit(0).mux(found.get(0), found.get(1)).reg("stored");
    Reg previous = m.at(stored.stage()).register("previous", item.range()).when(step, stored);
    return filled.or(wasFull).gate(odd.mux(stored, previous)).reg("result");
  }
}
