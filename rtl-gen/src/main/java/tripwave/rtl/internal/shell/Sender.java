package tripwave.rtl.internal.shell;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.protocol.Frames;
import tripwave.protocol.Frames.Reply;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Crc32;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.Fifo;

/**
 * Frames what goes to the host. A results frame takes all the words that are waiting, so frames are
 * prompt on an idle link and long on a busy one.
 *
 * @param words the frames
 * @param answerSent a pulse as the answer's value leaves
 * @param holdsResults whether a result is not yet in a frame
 */
record Sender(Stream words, Value answerSent, Value holdsResults) {
  private static final int DEPTH = 256;

  /**
   * What there is to say besides results.
   *
   * @param consumed a pulse for each frame to acknowledge
   * @param answer set while an answer waits
   * @param hello whether it answers a hello
   * @param value the answer
   * @param failed a pulse to report the faults
   * @param faults what went wrong
   */
  record Notices(
      Value consumed, Value answer, Value hello, Value value, Value failed, Value faults) {}

  static Sender build(Component parent, Stream results, Notices notices) {
    Component m = parent.child("sender", "sender", "Frames results and notices for the host.");
    Stream in = m.input("s_axis", results);
    Value consumed = m.input("consumed", notices.consumed());
    Wire advance = m.wire("advance", Range.BIT);

    Value pushed = in.fires().asValid().reg("pushed");
    Fifo queue = Fifo.collect(m, "queue", pushed, in.data().reg("pushed_word"), DEPTH, 1);
    in.ready().drive(queue.room());

    Reg idle = m.register("idle", Range.BIT, 1);
    Reg atHeader = m.flag("at_header");
    Reg inResults = m.flag("in_results");
    Reg inNotice = m.flag("in_notice");
    Reg atCheck = m.flag("at_check");
    Reg owesAck = m.flag("owes_ack");
    Reg owesResults = m.flag("owes_results");
    Reg owesFault = m.flag("owes_fault");
    Value answer = m.input("answer", notices.answer());

    // Acknowledgements go before results, to keep the host sending. A fault goes last.
    Reg type = m.register("kind", Range.upTo(Reply.FAULT.code()));
    Value answerType =
        m.input("hello", notices.hello()).mux(Reply.HELLO.code(), Reply.VALUE.code());
    Value otherType =
        owesAck.mux(
            constant(Reply.ACK.code()), owesResults.mux(Reply.RESULTS.code(), Reply.FAULT.code()));
    type.when(idle, answer.mux(answerType, otherType));
    Value unasked = idle.and(answer.not()).named("unasked");
    Value claims = unasked.and(owesAck.not()).and(owesResults).named("claims");
    Value starts = idle.and(answer.or(owesAck).or(owesResults).or(owesFault)).named("starts");
    owesAck.when(consumed, 1).when(unasked, 0);
    owesResults.when(pushed, 1).when(claims, 0);
    owesFault
        .when(m.input("failed", notices.failed()), 1)
        .when(unasked.and(owesAck.or(owesResults).not()), 0);

    Range lengths = Range.upTo(DEPTH + 2L);
    Reg unclaimed = m.register("unclaimed", lengths, 0);
    unclaimed.when(claims, pushed).when(pushed, unclaimed.plus(1).assume(lengths));
    Reg remaining = m.register("remaining", lengths);
    Value streams = inResults.and(advance).named("streams");
    queue.out().ready().drive(streams);
    Value moves = streams.and(queue.out().valid()).named("moves");
    remaining
        .when(idle, claims.mux(unclaimed, constant(1)))
        .when(moves, remaining.minus(1).assume(lengths));

    Value isResults = type.eq(Reply.RESULTS.code()).named("is_results");
    Value resultsEnd = queue.out().valid().and(remaining.eq(1)).named("results_end");
    idle.when(starts, 0).when(advance.and(atCheck), 1);
    atHeader.when(starts, 1).when(advance, 0);
    inResults.when(advance, atHeader.mux(isResults, inResults.and(resultsEnd.not())));
    inNotice.when(advance, atHeader.and(isResults.not()));
    atCheck.when(advance, inNotice.or(inResults.and(resultsEnd)));

    Range counts = Range.upTo(Frames.SEQUENCE.max());
    Reg sequence = m.register("frames_sent", counts, 0);
    sequence.when(advance.and(atCheck), sequence.plus(1).wrap(counts.width()));
    Reg acknowledged = m.register("frames_consumed", counts, 0);
    acknowledged.when(consumed, acknowledged.plus(1).wrap(counts.width()));
    Value header =
        new Fields()
            .put(Frames.MARK, constant(Frames.MARK_VALUE))
            .put(Frames.SEQUENCE, sequence)
            .put(Frames.LENGTH, remaining)
            .put(Frames.TYPE, type)
            .pack();
    Value isAck = type.eq(Reply.ACK.code()).named("is_ack");
    Value isFault = type.eq(Reply.FAULT.code()).named("is_fault");
    Value notice =
        isAck
            .mux(
                acknowledged,
                isFault.mux(m.input("faults", notices.faults()), m.input("value", notices.value())))
            .reg("notice");

    Reg word = m.register("word", Range.unsigned(32));
    word.when(advance, atHeader.mux(header, inResults.mux(queue.out().data(), notice)));
    Reg valid = m.flag("word_valid");
    valid.when(advance, atHeader.or(inNotice).or(atCheck).or(inResults.and(queue.out().valid())));
    Reg isCheck = m.flag("is_check").when(advance, atCheck);
    Value crc = Crc32.of(m, "crc", valid.and(advance), word, isCheck);

    return new Sender(
        m.output("m_axis", new Stream(isCheck.mux(crc, word), valid, advance)),
        m.output("answer_sent", advance.and(inNotice).and(isAck.or(isFault).not())),
        m.output("holds_results", owesResults.or(inResults)));
  }
}
