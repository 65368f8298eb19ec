package tripwave.rtl.internal.link;

import static tripwave.rtl.hdl.Value.constant;

import tripwave.protocol.Frames;
import tripwave.protocol.MailboxRegister;
import tripwave.protocol.Register;
import tripwave.rtl.core.AxiLiteWrapper;
import tripwave.rtl.core.Core;
import tripwave.rtl.core.Extra;
import tripwave.rtl.core.Packaging;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Design;
import tripwave.rtl.hdl.Fabric;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Verilog;
import tripwave.rtl.hdl.Wire;
import tripwave.rtl.internal.shell.Shell;
import tripwave.rtl.internal.shell.ShellSizes;
import tripwave.rtl.parts.Fifo;

/** The wire protocol through two queues on AXI4-Lite, for a radio that has a processor. */
public final class Mailbox {
  private Mailbox() {}

  /** Returns the shell and its mailbox as a top module, {@code NAME_mailbox}. */
  public static Verilog verilog(Packaging packaging, Fabric fabric, String origin) {
    Core core = packaging.core();
    Design design = new Design(fabric);
    Component m =
        design
            .outside()
            .child(
                "mailbox",
                core.name() + "_mailbox",
                "Behind the wire protocol, through a mailbox on AXI4-Lite:\n" + core.description());
    if (packaging.has(Extra.RESET_LOW)) {
      m = m.on(m.withReset("low", m.pin("rst_n", Range.BIT).not()));
    }
    build(m, core, AxiLiteWrapper.Requests.external(design.outside()).into(m));
    return design.elaborate(core.name(), origin, packaging.name());
  }

  private static void build(Component m, Core core, AxiLiteWrapper.Requests axi) {
    Reg wrote = m.flag("wrote");
    Reg takesWrite = m.flag("takes_write");
    takesWrite.next(axi.awvalid().and(axi.wvalid()).and(takesWrite.or(wrote).not()));
    wrote.when(takesWrite, 1).when(axi.bready(), 0);
    Reg answered = m.flag("answered");
    Reg takesRead = m.flag("takes_read");
    takesRead.next(axi.arvalid().and(takesRead.or(answered).not()));
    answered.when(takesRead, 1).when(axi.rready(), 0);

    m.note("A word with no room is dropped, and the frame's check then fails.");
    Reg room = m.register("room", Range.upTo(MailboxRegister.WORDS), MailboxRegister.WORDS);
    Value pushes =
        takesWrite
            .and(isAt(axi.awaddr(), MailboxRegister.TO_DEVICE))
            .and(room.ne(0))
            .named("pushes");
    Stream toDevice =
        Fifo.collect(m, "to_device", pushes, axi.wdata(), 2 * MailboxRegister.WORDS, 0).out();
    room.when(pushes.xor(toDevice.fires()), room.plus(pushes.mux(-1, 1)).assume(room.range()));
    Shell shell = Shell.build(m, core, ShellSizes.DEFAULT, toDevice, null);

    m.note("A word counts as waiting once it has had time to reach the head of its queue.");
    Stream toHost = Fifo.buffer(m, "to_host", shell.toHost(), 2 * MailboxRegister.WORDS);
    Value arrived = shell.toHost().fires().atStage(0).asValid().delayedTo(4).unstaged();
    Reg waiting = m.register("waiting", Range.upTo(4L * MailboxRegister.WORDS), 0);
    Value pops =
        takesRead
            .and(isAt(axi.araddr(), MailboxRegister.FROM_DEVICE))
            .and(waiting.ne(0))
            .named("pops");
    toHost.ready().drive(pops);
    waiting.when(arrived.xor(pops), waiting.plus(pops.mux(-1, 1)).assume(waiting.range()));

    Value word =
        isAt(axi.araddr(), MailboxRegister.IDENTITY)
            .gate(constant(MailboxRegister.IDENTITY_VALUE))
            .or(isAt(axi.araddr(), MailboxRegister.ROOM).gate(room))
            .or(isAt(axi.araddr(), MailboxRegister.WAITING).gate(waiting))
            .or(
                isAt(axi.araddr(), MailboxRegister.FROM_DEVICE)
                    .gate(
                        waiting
                            .eq(0)
                            .mux(constant(Integer.toUnsignedLong(Frames.FILLER)), toHost.data())));
    Wire okay = m.wire("okay", Range.unsigned(2));
    okay.drive(constant(0));
    m.output("s_axil_awready", takesWrite);
    m.output("s_axil_wready", takesWrite);
    m.output("s_axil_bresp", okay);
    m.output("s_axil_bvalid", wrote);
    m.output("s_axil_arready", takesRead);
    m.output("s_axil_rdata", m.register("read_word", Range.unsigned(32), 0).when(takesRead, word));
    m.output("s_axil_rresp", okay);
    m.output("s_axil_rvalid", answered);
    m.output("alarm", shell.alarm());
  }

  private static Value isAt(Value address, Register register) {
    return address.floorShift(2).eq(register.spec().address());
  }
}
