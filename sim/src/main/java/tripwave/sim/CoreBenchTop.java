package tripwave.sim;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.protocol.BitField;
import tripwave.rtl.core.AxiLiteWrapper;
import tripwave.rtl.core.Core;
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
import tripwave.rtl.parts.Timer;

/**
 * The hardware half of {@link CoreBench}. Items and results pass straight between the harness and
 * the core, so that the core meets every stall; other commands go over AXI4-Lite.
 *
 * <p>Each output beat is a result under one more word. That word is 0, or odd for the mark that
 * ends each command but an item, once the core has gone quiet; a mark's first word is its value.
 */
final class CoreBenchTop {
  static final BitField ADDRESS = new BitField(0, 8);
  static final BitField LAST = new BitField(8, 1);
  static final BitField ITEM = new BitField(9, 1);
  static final BitField WRITE = new BitField(10, 1);
  static final BitField READ = new BitField(11, 1);
  static final BitField RESET = new BitField(12, 1);

  /** In the top word of a mark. */
  static final BitField ALARM = new BitField(1, 1);

  /** Likewise: output has outlasted a reset, or a core at rest has become busy. */
  static final BitField UNBIDDEN = new BitField(2, 1);

  private static final int QUIET_CLOCKS = 12;

  private CoreBenchTop() {}

  /** A command is one word of the fields above, and then this many of data. */
  static int dataWords(Core core) {
    return Math.max(1, core.shape().itemBytes() / 4);
  }

  static Verilog around(Core core, Fabric fabric) {
    Design design = new Design(fabric);
    Component m =
        design.outside().child("bench", "bench", "Drives a core from a stream of commands.");
    Stream commands =
        m.input(
            "s_axis", design.externalStream("commands", Range.unsigned(32 + 32 * dataWords(core))));
    Value command = commands.data();
    Value isItem = Fields.get(command, ITEM);
    Value isRead = Fields.get(command, READ);
    Value isWrite = Fields.get(command, WRITE);
    Value control = commands.valid().and(isItem.not()).named("control");

    Reg issued = m.flag("issued");
    Reg marking = m.flag("marking");
    Reg held = m.flag("held");
    Value issuing = control.and(issued.not()).named("issuing");
    // The harness would rightly object to a reset that withdrew a result on offer.
    Value resets = issuing.and(Fields.get(command, RESET)).and(held.not()).named("resets");
    Value address = Fields.get(command, ADDRESS);
    Value data = command.bits(32, 32);
    Wire strobes = m.wire("strobes", Range.unsigned(4));
    strobes.drive(constant(15));
    AxiLiteWrapper.Requests axi =
        new AxiLiteWrapper.Requests(
            address,
            issuing.and(isWrite),
            data,
            strobes,
            issuing.and(isWrite),
            issued,
            address,
            issuing.and(isRead),
            issued);
    Stream items = items(m, core, command, commands.valid().and(isItem).named("offers"));
    Component resettable = m.on(m.withReset("commanded", m.reset().or(resets)));
    AxiLiteWrapper.Outputs out = AxiLiteWrapper.build(resettable, core, items, axi);

    // A command with no other bit set gives the clocks on which an item was on offer.
    Reg offered = m.register("offered", Range.unsigned(32), 0);
    Reg value =
        m.register("value", Range.unsigned(32), 0)
            .when(out.rvalid(), out.rdata())
            .when(issuing, offered);
    Value counts = isRead.or(isWrite).or(Fields.get(command, RESET)).not();
    offered.when(issuing.and(counts), 0).when(items.valid(), offered.plus(1).wrap(32));

    Reg owed = m.flag("response_owed").when(out.awready(), 1).when(out.bvalid(), 0);
    Value stirring =
        issued.not().or(out.busy()).or(out.results().valid()).or(owed).or(out.rvalid());
    Value quiet = Timer.runningAfter(m, "settling", stirring, QUIET_CLOCKS).not();
    int resultBits = 32 * core.shape().resultWords();
    Reg alarm = m.flag("alarm_seen").when(marking.not(), out.alarm());
    Value outlasts = m.flag("was_reset").next(resets).and(out.alarm().or(out.results().valid()));
    Reg resting = m.flag("resting");
    resting.when(items.valid().or(out.awready()).or(resets), 0).when(marking, 1);
    Reg unbidden = m.flag("unbidden").when(outlasts.or(resting.and(out.busy())), 1);
    Value beat =
        marking
            .gate(unbidden.append(alarm, 1))
            .append(marking, 1)
            .append(marking.mux(value, out.results().data()), resultBits)
            .assume(Range.unsigned(resultBits + 32));
    Stream beats = m.stream("beats", beat, marking.or(out.results().valid().and(resets.not())));
    out.results().ready().drive(beats.ready().and(marking.not()));
    held.next(beats.valid().and(beats.ready().not()));
    Value marked = marking.and(beats.ready()).named("marked");
    issued
        .when(marked, 0)
        .when(out.awready().or(out.arready()).or(resets).or(issuing.and(counts)), 1);
    marking.when(marked, 0).when(issued.and(quiet), 1);
    commands.ready().drive(isItem.mux(items.ready(), marked));

    m.output("m_axis", beats);
    m.output("busy", out.busy());
    m.output("alarm", out.alarm());
    return design.elaborate(core.name(), "");
  }

  /** Between items the data is noise, so that a core which heeds it then is caught. */
  private static Stream items(Component m, Core core, Value command, Value offers) {
    int bits = 8 * core.shape().itemBytes();
    Reg noise = m.register("noise", Range.unsigned(bits + 1), 1);
    noise.next(noise.shiftLeft(7).plus(noise).plus(0x2F6B_5C91).wrap(noise.width()));
    return new Stream(
        offers.mux(command.bits(32, bits), noise.wrap(bits)),
        offers,
        m.wire("item_taken", Range.BIT),
        core.shape().framed() ? offers.mux(Fields.get(command, LAST), noise.bit(bits)) : null);
  }
}
