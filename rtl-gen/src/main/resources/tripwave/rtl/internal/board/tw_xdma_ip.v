// A stand-in for AMD's XDMA core, for lint and as Yosys's black box. It gives a clock and a reset,
// and its host is silent.

`default_nettype none

module tw_xdma_ip (
  input  wire         sys_clk,
  input  wire         sys_rst_n,
  input  wire [3:0]   pci_exp_rxp,
  input  wire [3:0]   pci_exp_rxn,
  output wire [3:0]   pci_exp_txp,
  output wire [3:0]   pci_exp_txn,
  input  wire         usr_irq_req,
  output wire         axi_aclk,
  output wire         axi_aresetn,
  output wire [127:0] m_axis_h2c_tdata_0,
  output wire [15:0]  m_axis_h2c_tkeep_0,
  output wire         m_axis_h2c_tvalid_0,
  input  wire         m_axis_h2c_tready_0,
  input  wire [127:0] s_axis_c2h_tdata_0,
  input  wire [15:0]  s_axis_c2h_tkeep_0,
  input  wire         s_axis_c2h_tlast_0,
  input  wire         s_axis_c2h_tvalid_0,
  output wire         s_axis_c2h_tready_0
);

  assign axi_aclk = sys_clk;
  assign axi_aresetn = sys_rst_n;
  assign pci_exp_txp = 4'h0;
  assign pci_exp_txn = 4'hF;
  assign m_axis_h2c_tdata_0 = 128'd0;
  assign m_axis_h2c_tkeep_0 = 16'd0;
  assign m_axis_h2c_tvalid_0 = 1'b0;
  assign s_axis_c2h_tready_0 = 1'b1;
  wire unused = &{1'b0, pci_exp_rxp, pci_exp_rxn, usr_irq_req, m_axis_h2c_tready_0,
    s_axis_c2h_tdata_0, s_axis_c2h_tkeep_0, s_axis_c2h_tlast_0, s_axis_c2h_tvalid_0};

endmodule

`default_nettype wire
