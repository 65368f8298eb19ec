package tripwave.rtl.internal.board;

import static tripwave.rtl.hdl.Value.constant;

import java.util.Objects;
import tripwave.rtl.hdl.Clock;
import tripwave.rtl.hdl.Component;
import tripwave.rtl.hdl.Primitive;
import tripwave.rtl.hdl.Range;
import tripwave.rtl.hdl.Stream;
import tripwave.rtl.hdl.Value;
import tripwave.rtl.internal.link.Xdma;

/** An instance of AMD's XDMA core as {@code xdma.tcl} sets it up, with its pins and adapter. */
final class XdmaBlock {
  /** The module that Vivado makes. */
  static final String MODULE = "tw_xdma_ip";

  private static final Range LANES = Range.unsigned(4);
  private static final int BEAT_BITS = 128;

  private XdmaBlock() {}

  static TopModule.Harness build(Component module) {
    Component pins = module.on(Clock.ASYNCHRONOUS);
    Value reference =
        module
            .primitive("IBUFDS_GTE2", "reference")
            .input("I", pins.pin("pcie_clk_p", Range.BIT))
            .input("IB", pins.pin("pcie_clk_n", Range.BIT))
            .input("CEB", constant(0))
            .output("O", Range.BIT, Clock.ASYNCHRONOUS);
    Primitive ip =
        module
            .primitive(MODULE, "xdma")
            .input("sys_clk", reference)
            .input("sys_rst_n", pins.pin("pcie_rst_n", Range.BIT))
            .input("pci_exp_rxp", pins.pin("pcie_rx_p", LANES))
            .input("pci_exp_rxn", pins.pin("pcie_rx_n", LANES))
            .input("usr_irq_req", constant(0));
    pins.output("pcie_tx_p", ip.output("pci_exp_txp", LANES, Clock.ASYNCHRONOUS));
    pins.output("pcie_tx_n", ip.output("pci_exp_txn", LANES, Clock.ASYNCHRONOUS));
    pins.output("pcie_clkreq_n", constant(0));

    Clock clock = module.newClock("core", ip.output("axi_aclk", Range.BIT, Clock.ASYNCHRONOUS));
    Value reset = ip.output("axi_aresetn", Range.BIT, clock).not().reg("link_reset");
    Component top = module.on(module.on(clock).withReset("core", reset));
    return new TopModule.Harness(top, streams(top, ip).port());
  }

  private static Xdma streams(Component top, Primitive ip) {
    Stream fromHost =
        top.stream(
            "from_host",
            ip.output("m_axis_h2c_tdata_0", Range.unsigned(BEAT_BITS), top.clock()),
            ip.output("m_axis_h2c_tvalid_0", Range.BIT, top.clock()));
    Value keep = ip.output("m_axis_h2c_tkeep_0", Range.unsigned(BEAT_BITS / 8), top.clock());
    Xdma adapter = Xdma.build(top, fromHost, keep);
    Stream toHost = adapter.toHost();
    ip.input("m_axis_h2c_tready_0", fromHost.ready())
        .input("s_axis_c2h_tdata_0", toHost.data(), BEAT_BITS)
        .input("s_axis_c2h_tkeep_0", adapter.toHostKeep(), BEAT_BITS / 8)
        .input("s_axis_c2h_tlast_0", Objects.requireNonNull(toHost.last()))
        .input("s_axis_c2h_tvalid_0", toHost.valid());
    toHost.ready().drive(ip.output("s_axis_c2h_tready_0", Range.BIT, top.clock()));
    return adapter;
  }
}
