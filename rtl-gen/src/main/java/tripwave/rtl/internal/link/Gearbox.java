package tripwave.rtl.internal.link;

import static tripwave.rtl.hdl.Value.constant;

import java.util.stream.IntStream;
import tripwave.protocol.Frames;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;

/** Converts between a link's bytes and little-endian words. */
final class Gearbox {
  private Gearbox() {}

  /**
   * Packs bytes into words, and finds the word boundary again after a break. It cannot hold bytes
   * back: a word is on offer until it is taken or the next byte arrives.
   */
  static Stream pack(Component parent, Value arrives, Value arriving) {
    Component m = parent.child("packer", "packer", "Packs bytes into words; a break realigns it.");
    Value step = m.input("valid", arrives);
    Value octet = m.input("octet", arriving);
    Value isOnes = octet.eq(0xFF).named("is_ones");

    // Counting up, the first number with all of the limit's bits set is the limit itself.
    Value limit = constant(Frames.REALIGN_BYTES);
    Reg run = m.register("ones_run", Range.upTo(Frames.REALIGN_BYTES), 0);
    Value inBreak = run.and(limit).eq(limit).named("in_break");
    Value extendsRun = step.and(isOnes).asValid().reg("extends_run");
    Value endsRun = step.and(isOnes.not()).asValid().reg("ends_run");
    run.when(endsRun, 0).when(extendsRun.and(inBreak.not()), run.plus(1).assume(run.range()));

    Value realigns = inBreak.and(endsRun.not()).and(isOnes.not()).named("realigns");
    Reg index = m.register("index", Range.upTo(3), 0);
    index.when(step, realigns.mux(constant(1), index.plus(1).wrap(2)));
    Reg word = m.register("word", Range.unsigned(32), 0);
    word.when(step, octet.append(word.floorShift(8), 24));
    Reg whole = m.flag("whole");
    Stream out = m.stream("words", word, whole);
    whole.when(step, index.eq(3).and(realigns.not())).when(out.ready(), 0);
    return m.output("m_axis", out);
  }

  /** Returns the bytes of each word, one on every clock. */
  static Stream unpack(Component parent, Stream words) {
    Component m = parent.child("splitter", "splitter", "Splits words into bytes.");
    Stream in = m.input("s_axis", words);
    Reg index = m.register("index", Range.upTo(3), 0);
    Value octet =
        index.select(IntStream.range(0, 4).mapToObj(n -> in.data().bits(8 * n, 8)).toList());
    Stream out = m.stream("octets", octet.named("octet"), in.valid());
    index.when(out.fires(), index.plus(1).wrap(2));
    in.ready().drive(out.ready().and(index.eq(3)));
    return m.output("m_axis", out);
  }
}
