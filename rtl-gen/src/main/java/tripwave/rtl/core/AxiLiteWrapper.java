package tripwave.rtl.core;

import static tripwave.rtl.hdl.Value.constant;

import java.util.Map;
import tripwave.protocol.Register;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Reg;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.hdl.Wire;

/** A core with AXI4-Lite registers, for people who bring their own system. */
public final class AxiLiteWrapper {
  private static final Range BYTE_ADDRESS = Range.unsigned(Register.ADDRESS_BITS + 2);
  private static final Range OKAY = Range.unsigned(2);

  /** What an AXI4-Lite manager drives. Byte strobes are ignored: every write is a whole word. */
  public record Requests(
      Value awaddr,
      Value awvalid,
      Value wdata,
      Value wstrb,
      Value wvalid,
      Value bready,
      Value araddr,
      Value arvalid,
      Value rready) {
    /** Returns undriven wires, which become ports when the wrapper is a top module. */
    static Requests external(Component outside) {
      return new Requests(
          outside.wire("awaddr", BYTE_ADDRESS),
          outside.wire("awvalid", Range.BIT),
          outside.wire("wdata", Range.unsigned(32)),
          outside.wire("wstrb", Range.unsigned(4)),
          outside.wire("wvalid", Range.BIT),
          outside.wire("bready", Range.BIT),
          outside.wire("araddr", BYTE_ADDRESS),
          outside.wire("arvalid", Range.BIT),
          outside.wire("rready", Range.BIT));
    }
  }

  /** What the wrapper drives. */
  public record Outputs(
      Stream results,
      Value busy,
      Value alarm,
      Value awready,
      Value wready,
      Value bvalid,
      Value arready,
      Value rdata,
      Value rvalid) {}

  private AxiLiteWrapper() {}

  /** Builds the wrapper, with the core in it. */
  public static Outputs build(Component parent, Core core, Stream items, Requests axi) {
    Component m =
        parent.child(
            "wrapper", core.name() + "_axil", "With AXI4-Lite registers:\n" + core.description());
    Value awaddr = m.input("s_axil_awaddr", axi.awaddr());
    Value awvalid = m.input("s_axil_awvalid", axi.awvalid());
    Value wdata = m.input("s_axil_wdata", axi.wdata());
    m.input("s_axil_wstrb", axi.wstrb());
    Value wvalid = m.input("s_axil_wvalid", axi.wvalid());
    Value bready = m.input("s_axil_bready", axi.bready());
    Value araddr = m.input("s_axil_araddr", axi.araddr());
    Value arvalid = m.input("s_axil_arvalid", axi.arvalid());
    Value rready = m.input("s_axil_rready", axi.rready());

    // One access at a time. When both kinds wait they take turns, so that neither starves.
    Reg occupied = m.flag("occupied");
    Reg writing = m.flag("writing");
    Value wantsWrite = awvalid.and(wvalid).and(arvalid.and(writing).not()).named("wants_write");
    Value starts = occupied.not().and(wantsWrite.or(arvalid)).named("starts");
    writing.when(starts, wantsWrite);
    Reg write = m.flag("write").next(starts.and(wantsWrite));
    Reg read = m.flag("read").next(starts.and(wantsWrite.not()));
    Reg address = m.register("address", Range.unsigned(Register.ADDRESS_BITS));
    address.when(occupied.not(), wantsWrite.mux(awaddr.floorShift(2), araddr.floorShift(2)));
    Reg data = m.register("data", Range.unsigned(32)).when(occupied.not(), wdata);

    RegisterBus bus = new RegisterBus(address, data, write, read);
    RegisteredCore inner = RegisteredCore.build(m, core, m.input("s_axis", items), bus, Map.of());

    Reg bvalid = m.flag("write_done").when(inner.done().and(writing), 1).when(bready, 0);
    Reg rvalid = m.flag("read_done").when(inner.done().and(writing.not()), 1).when(rready, 0);
    occupied.when(starts, 1).when(bvalid.and(bready).or(rvalid.and(rready)), 0);

    Wire okay = m.wire("okay", OKAY);
    okay.drive(constant(0));
    m.output("s_axil_bresp", okay);
    m.output("s_axil_rresp", okay);
    return new Outputs(
        m.output("m_axis", inner.results()),
        m.output("busy", inner.busy()),
        m.output("alarm", inner.alarm()),
        m.output("s_axil_awready", write),
        m.output("s_axil_wready", write),
        m.output("s_axil_bvalid", bvalid),
        m.output("s_axil_arready", read),
        m.output("s_axil_rdata", inner.readData()),
        m.output("s_axil_rvalid", rvalid));
  }
}
