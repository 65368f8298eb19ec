// A stand-in for the ECP5's PLL.

`default_nettype none

module EHXPLLL #(
  parameter FEEDBK_PATH = "CLKOP",
  parameter PLLRST_ENA = "DISABLED",
  parameter [31:0] CLKI_DIV = 1,
  parameter [31:0] CLKFB_DIV = 1,
  parameter [31:0] CLKOP_DIV = 1,
  parameter [31:0] CLKOP_CPHASE = 1,
  parameter CLKOS_ENABLE = "DISABLED",
  parameter [31:0] CLKOS_DIV = 1,
  parameter [31:0] CLKOS_CPHASE = 1,
  parameter [31:0] CLKOS_FPHASE = 0
) (
  input  wire CLKI,
  input  wire CLKFB,
  input  wire RST,
  input  wire STDBY,
  output wire CLKOP,
  output wire CLKOS,
  output wire LOCK
);

  tw_pll_stand_in u_pll (.clk_in(CLKI), .rst(RST || STDBY), .clk_out(CLKOP), .locked(LOCK));
  assign CLKOS = CLKOP;
  wire unused_phase = &{1'b0, CLKOS_ENABLE, CLKOS_DIV, CLKOS_CPHASE, CLKOS_FPHASE};
  wire unused =
    &{1'b0, CLKFB, FEEDBK_PATH, PLLRST_ENA, CLKI_DIV, CLKFB_DIV, CLKOP_DIV, CLKOP_CPHASE};

endmodule

`default_nettype wire
