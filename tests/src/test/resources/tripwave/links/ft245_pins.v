// The board's traces between the FT245 and the FPGA. The data bus is resolved here, since
// a tristate port cannot be passed to C++.

module ft245_pins (
  input clk, rst, ft_clk, rxf_n, txe_n,
  input [7:0] chip_data,
  output [7:0] bus,
  output rd_n, wr_n, oe_n, siwu_n, fpga_drives, busy
);
  wire [7:0] data = oe_n ? 8'bz : chip_data;
  assign bus = data;
  assign fpga_drives = fpga.ft245_drives;

  tw_kld_ft245_top fpga (
    .clk(clk), .rst(rst), .busy(busy), .ft_clk(ft_clk), .ft_data(data),
    .ft_rxf_n(rxf_n), .ft_txe_n(txe_n),
    .ft_rd_n(rd_n), .ft_wr_n(wr_n), .ft_oe_n(oe_n), .ft_siwu_n(siwu_n)
  );
endmodule
