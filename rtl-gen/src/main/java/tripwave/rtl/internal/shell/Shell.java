package tripwave.rtl.internal.shell;

import static tripwave.rtl.hdl.Value.constant;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tripwave.protocol.Frames;
import tripwave.protocol.Register;
import tripwave.protocol.ShellRegister;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.RegisteredCore;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.parts.Fields;
import tripwave.rtl.parts.SkidBuffer;
import tripwave.rtl.parts.Timer;

/**
 * A core behind one stream of 32-bit words in each direction, speaking the protocol of {@link
 * Frames}. It moves a word each way on every clock; behind a {@link Regrouper}, several of data.
 *
 * @param toHost the words for the link
 * @param alarm set while the core sees an anomaly
 * @param busy whether a frame from the host is still being worked on
 */
public record Shell(Stream toHost, Value alarm, Value busy) {
  private static final int COUNTER_BITS = 16;

  /** Returns the shell as a top module with AXI4-Stream ports, which is what simulators run. */
  public static Verilog verilog(Core core, ShellSizes sizes, Fabric fabric, String origin) {
    Design design = new Design(fabric);
    Stream fromHost = design.externalStream("from_host", Range.unsigned(32));
    build(design.outside(), core, sizes, fromHost, null);
    return design.elaborate(core.name(), origin);
  }

  /**
   * Builds the shell, with the core in it.
   *
   * @param lostByte for a link that cannot be held back, a pulse for each byte that it lost; null
   *     for a link that waits until the shell is ready
   */
  public static Shell build(
      Component parent, Core core, ShellSizes sizes, Stream fromHost, @Nullable Value lostByte) {

    Component m =
        parent.child("shell", "shell", "Behind the tripwave wire protocol:\n" + core.description());
    Stream in = m.input("s_axis", fromHost);
    Wire room = m.wire("room", Range.BIT);
    Value arrives = in.fires().atStage(0).asValid().reg("arrives");
    Value fitted = room.atStage(0).reg("fitted");
    Value word = in.data().atStage(0).reg("word");
    int group = Regrouper.groupOf(word);
    Value grouped = Regrouper.isGrouped(word);
    Value filler =
        grouped
            .mux(
                word.invert(word.width()).eq(0),
                word.wrap(32).eq(Integer.toUnsignedLong(Frames.FILLER)))
            .reg("filler");

    // A break resets everything but the counters and the last register towards the link.
    Value breaks = detectBreak(m, arrives, filler, grouped.mux(group, 1));
    Reg opened = m.flag("opened").when(breaks, 1);
    Component session = m.on(m.withReset("session", m.reset().or(m.flag("closing").next(breaks))));

    // Delayed out here, so that the reset spares the word right behind the break.
    Value kept = arrives.and(fitted).named("kept").delayedTo(Receiver.STAGE);
    Receiver frames = Receiver.build(session, kept, word, filler, opened, sizes);
    room.drive(frames.room());
    Value overflows = arrives.and(fitted.not()).unstaged().named("overflows");
    Value linkError = lostByte == null ? overflows : overflows.or(m.input("lost_byte", lostByte));
    Wire activity = m.wire("activity", Range.BIT);
    Wire accessDone = m.wire("access_done", Range.BIT);
    Wire answerSent = m.wire("answer_sent", Range.BIT);
    Executor executor = Executor.build(session, frames, sizes, activity, accessDone, answerSent);

    Map<Register, Value> own = new LinkedHashMap<>();
    own.put(ShellRegister.BUFFER_WORDS, constant(sizes.credit()));
    own.put(ShellRegister.MAX_PAYLOAD, constant(sizes.maxPayload()));
    own.put(ShellRegister.FAULTS, tally(m, "faults", frames.failed()));
    own.put(ShellRegister.DROPPED_WORDS, tally(m, "dropped_words", frames.dropped()));
    own.put(ShellRegister.LINK_ERRORS, tally(m, "link_errors", linkError));
    Stream items = Items.unpack(session, executor.data(), core.shape());
    RegisteredCore inner = RegisteredCore.build(session, core, items, executor.bus(), own);
    accessDone.drive(inner.done());

    Value greeting =
        new Fields()
            .put(Frames.HELLO_NONCE, Fields.get(executor.bus().data(), Frames.HELLO_NONCE))
            .put(Frames.HELLO_VERSION, constant(Frames.VERSION))
            .pack();
    Sender.Notices notices =
        new Sender.Notices(
            executor.consumed(),
            executor.answer(),
            executor.hello(),
            executor.hello().mux(greeting, inner.readData()),
            frames.failed(),
            frames.faults());
    Sender sender =
        Sender.build(session, Items.serialise(session, inner.results(), core.shape()), notices);
    answerSent.drive(sender.answerSent());
    // Results that no data of the host's caused, such as a converter's, may never stop.
    Reg fed = session.flag("fed").when(items.valid(), 1).when(inner.done(), 0);
    activity.drive(
        items
            .valid()
            .or(inner.busy())
            .or(fed.and(inner.results().valid().or(sender.holdsResults()))));

    // Words that find no room are dropped if the link cannot wait, or if the shell has jammed.
    // Either way a break gets in.
    in.ready().drive(lostByte == null ? room.or(jammed(m, room, sender, sizes)) : constant(1));

    return new Shell(
        m.output("m_axis", SkidBuffer.of(m, "to_host", sender.words())),
        m.output("alarm", inner.alarm()),
        m.output("busy", executor.busy()));
  }

  /** Returns a pulse for each filler of a run that is too long to be part of a frame. */
  private static Value detectBreak(Component m, Value arrives, Value filler, Value words) {
    Range lengths = Range.upTo(Frames.BREAK_WORDS - 1 + words.range().max().longValue());
    Reg run = m.at(filler.stage()).register("filler_run", lengths, 1);
    Value complete = run.bit(run.width() - 1);
    run.when(arrives.and(filler.not()), 1)
        .when(arrives.and(complete.not()), run.plus(words).assume(run.range()));
    return arrives.and(filler).and(complete).unstaged().named("breaks");
  }

  /** Returns whether the buffer has long been full, though the host has nothing left to read. */
  private static Value jammed(Component m, Value room, Sender sender, ShellSizes sizes) {
    Value alive = room.or(sender.words().valid()).reg("alive");
    return Timer.runningAfter(m, "patient", alive, sizes.patienceClocks()).not();
  }

  private static Value tally(Component m, String name, Value pulse) {
    Reg count = m.register(name, Range.unsigned(COUNTER_BITS), 0);
    return count.when(pulse, count.plus(1).wrap(COUNTER_BITS));
  }
}
