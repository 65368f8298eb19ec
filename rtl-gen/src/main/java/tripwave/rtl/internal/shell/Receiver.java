package tripwave.rtl.internal.shell;

import static tripwave.rtl.hdl.Value.constant;
import static tripwave.rtl.parts.Fields.get;

import java.util.EnumMap;
import java.util.Map;
import tripwave.protocol.Frames;
import tripwave.protocol.Frames.Fault;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Crc32;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Fifo;

/**
 * Checks incoming frames and buffers them, so that nothing damaged reaches the core. After a fault
 * it passes nothing until it is reset.
 *
 * @param words headers and payloads; a frame may be read once it has been passed
 * @param room whether the link may bring a word
 * @param passed a pulse for each sound frame
 * @param faults the bits of each {@link Fault} seen
 * @param failed a pulse for the first fault
 * @param dropped a pulse for each word ignored after it
 */
record Receiver(Stream words, Value room, Value passed, Value faults, Value failed, Value dropped) {
  /** Buffer words that the host must leave free, for the pipeline and the late room flag. */
  static final int RESERVE = 16;

  /** The stage at which a word is judged, counted from the link. */
  static final int STAGE = 3;

  static Receiver build(
      Component parent,
      Value arrives,
      Value arriving,
      Value isFiller,
      Value opened,
      ShellSizes sizes) {
    Component m =
        parent.child("receiver", "receiver", "Checks frames from the host, and buffers them.");
    Value valid = m.input("valid", arrives);
    Value words = m.input("word", arriving);
    int group = Regrouper.groupOf(words);
    Value word = words.wrap(32);
    Value filler = m.input("filler", isFiller);

    Value length = get(word, Frames.LENGTH);
    Value marked =
        get(word, Frames.MARK)
            .eq(Frames.MARK_VALUE)
            .and(get(word, Frames.TYPE).floorShift(2).eq(0))
            .reg("marked");
    Value whole = Regrouper.isWhole(length, group).or(Regrouper.isData(word).not());
    Value fits = length.ne(0).and(length.le(sizes.maxPayload())).and(whole).reg("fits");
    Value isHeader = marked.and(fits).reg("is_header");
    Value all = words.delayedTo(isHeader.stage());
    Value current = all.wrap(32);
    Value grouped = Regrouper.isGrouped(all);
    Value count = grouped.mux(group, 1);
    Value step = valid.delayedTo(isHeader.stage());

    Component here = m.at(isHeader.stage());
    Reg between = here.register("between", Range.BIT, 1);
    Reg atCheck = here.flag("at_check");
    Reg remaining = here.register("remaining", length.range());
    Value starts = between.and(isHeader).named("starts");
    Value stored = starts.or(between.or(atCheck).not()).named("stored");
    between.when(step, stored.not());
    atCheck.when(step, between.or(atCheck).not().and(remaining.eq(count)));
    remaining.when(
        step,
        between.mux(get(current, Frames.LENGTH), remaining.minus(count).wrap(length.width())));

    Reg expected = here.register("expected", Range.upTo(Frames.SEQUENCE.max()), 0);
    expected.when(step.and(atCheck), expected.plus(1).wrap(expected.width()));
    Value inTurn = get(current, Frames.SEQUENCE).eq(expected).reg("in_turn");
    Value crc = Crc32.of(m, "crc", step, all.wrap(32 * group), grouped, stored.not());
    Value intact = sameInSteps(crc, current);
    Value checked = step.and(atCheck).named("checked");

    Value meaningful = step.and(filler.not()).named("meaningful");
    Map<Fault, Value> signs = new EnumMap<>(Fault.class);
    signs.put(Fault.NOT_OPEN, meaningful.and(m.input("opened", opened).not()));
    signs.put(Fault.BAD_HEADER, meaningful.and(between).and(isHeader.not()));
    signs.put(Fault.BAD_CRC, checked.and(intact.not()));
    signs.put(Fault.BAD_SEQUENCE, step.and(starts).and(inTurn.not()));
    // Each is delayed alone, since reset clears the delays of single valid bits but not of words.
    Fields bits = new Fields();
    signs.forEach((fault, sign) -> bits.put(fault.field(), sign.delayedTo(intact.stage())));
    Value found = bits.pack().named("found");
    Reg seen = m.at(found.stage()).register("seen", Range.unsigned(Fault.values().length), 0);
    Value sound = seen.eq(0).named("sound");
    seen.when(sound, found);

    Value push = step.and(stored).and(sound.unstaged()).reg("push");
    Fifo buffer =
        Fifo.collect(m, "buffer", push, all.wrap(32 * group), sizes.bufferWords(), push.stage());
    return new Receiver(
        m.output("m_axis", buffer.out()),
        m.output("room", buffer.room()),
        m.output("passed", checked.and(intact).and(sound).reg("passes").unstaged()),
        m.output("faults", seen.unstaged()),
        m.output("failed", sound.and(found.ne(0)).asValid().reg("fails").unstaged()),
        m.output("dropped", meaningful.and(sound.not()).reg("drops").unstaged()));
  }

  private static Value sameInSteps(Value first, Value second) {
    Value same = constant(1);
    for (int low = 0; low < 32; low += 8) {
      same = same.and(first.bits(low, 8).eq(second.bits(low, 8)).reg("same" + low));
    }
    return same.reg("intact");
  }
}
