package tripwave.rtl.internal.shell;

import static tripwave.rtl.parts.Fields.get;

import tripwave.protocol.Frames;
import tripwave.protocol.Frames.Request;
import tripwave.protocol.Register;
import tripwave.rtl.core.RegisterBus;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.parts.Timer;

/**
 * Carries out sound frames in order.
 *
 * @param data payload words, each under its frame's {@code LAST} and {@code HALF} if it is the last
 * @param bus register accesses
 * @param consumed a pulse for each frame that has left the buffer
 * @param answer set while an answer waits to be sent
 * @param hello whether that is the answer to a hello
 * @param busy whether any frame is unfinished
 */
record Executor(
    Stream data, RegisterBus bus, Value consumed, Value answer, Value hello, Value busy) {
  /** Longer than any gap between the signs that an item is on its way through. */
  private static final int QUIET_CLOCKS = 12;

  static Executor build(
      Component parent,
      Receiver frames,
      ShellSizes sizes,
      Value activity,
      Value accessDone,
      Value answerSent) {
    Component m =
        parent.child("executor", "executor", "Carries out frames from the host, in order.");
    Stream in = m.input("s_axis", frames.words());
    Value passed = m.input("passed", frames.passed());
    Value done = m.input("access_done", accessDone);
    Value sent = m.input("answer_sent", answerSent);
    int group = Regrouper.groupOf(in.data());
    Value word = in.data().wrap(32);

    Reg idle = m.register("idle", Range.BIT, 1);
    Reg streaming = m.flag("streaming");
    Reg decoding = m.flag("decoding");
    Reg waiting = m.flag("waiting");
    Reg answering = m.flag("answering");

    // One less than the frames that may be read. It drops a clock late, which no frame is short
    // enough to notice.
    Reg backlog = m.register("backlog", Range.of(-1, sizes.bufferWords() / 2), -1);
    Value mayStart = idle.and(backlog.ge(0)).named("may_start");
    Value starts = mayStart.and(in.valid()).named("starts");
    Value started = starts.asValid().reg("started");
    backlog.when(passed.xor(started), backlog.plus(passed.mux(1, -1)).assume(backlog.range()));

    Reg type = m.register("kind", Range.unsigned(2)).when(idle, get(word, Frames.TYPE).wrap(2));
    Reg flags = m.register("flags", Range.unsigned(2));
    flags.when(idle, get(word, Frames.LAST).append(get(word, Frames.HALF), 1));
    Reg remaining = m.register("remaining", Range.upTo(Frames.LENGTH.max()));
    Reg lastWord = m.register("last_word", Range.BIT);
    Stream out =
        m.stream(
            "payload",
            lastWord.gate(flags).append(in.data(), 32 * group),
            streaming.and(in.valid()));

    Value takesPayload = decoding.or(streaming.and(out.ready())).named("takes_payload");
    in.ready().drive(mayStart.or(takesPayload));
    Value moves = takesPayload.and(in.valid()).named("moves");
    Value ends = moves.and(lastWord).named("ends");
    Value isData = Regrouper.isData(word).named("is_data");
    Value length = get(word, Frames.LENGTH);
    if (group > 1) {
      length = isData.mux(length.floorShift(Integer.numberOfTrailingZeros(group)), length);
    }
    remaining.when(idle, length).when(moves, remaining.minus(1).wrap(length.width()));
    lastWord.when(idle, length.eq(1)).when(moves, remaining.eq(2));

    Reg value = m.register("value", Range.unsigned(32)).when(decoding.and(in.valid()), word);
    Reg address = m.register("register_address", Range.unsigned(Register.ADDRESS_BITS));
    address.when(decoding.and(in.valid()), value.wrap(Register.ADDRESS_BITS));

    Value stirring = m.input("activity", activity).or(streaming).or(done).reg("stirring");
    Value quiet = Timer.runningAfter(m, "settling", stirring, QUIET_CLOCKS).not();
    Value accesses = waiting.and(quiet).named("accesses");
    Value isWrite = type.eq(Request.WRITE.code()).named("is_write");

    streaming.when(starts, isData).when(ends, 0);
    decoding.when(starts, isData.not()).when(ends, 0);
    waiting.when(ends.and(decoding), 1).when(quiet, 0);
    answering.when(done, isWrite.not()).when(sent, 0);
    idle.when(starts, 0).when(ends.and(streaming).or(done.and(isWrite)).or(sent), 1);

    return new Executor(
        m.output("m_axis", out),
        new RegisterBus(
            m.output("address", address),
            m.output("data", value),
            m.output("write", m.flag("writes").next(accesses.and(isWrite))),
            m.output("read", m.flag("reads").next(accesses.and(isWrite.not())))),
        m.output("consumed", ends.asValid().reg("ended")),
        m.output("answer", answering),
        m.output("hello", type.eq(Request.HELLO.code())),
        m.output("busy", idle.not().or(backlog.ge(0)).or(quiet.not())));
  }
}
