// A stand-in for the Artix-7's PLL.

`default_nettype none

module PLLE2_BASE #(
  parameter real CLKIN1_PERIOD = 0.0,
  parameter [31:0] DIVCLK_DIVIDE = 1,
  parameter [31:0] CLKFBOUT_MULT = 1,
  parameter [31:0] CLKOUT0_DIVIDE = 1
) (
  input  wire CLKIN1,
  input  wire CLKFBIN,
  input  wire RST,
  input  wire PWRDWN,
  output wire CLKFBOUT,
  output wire CLKOUT0,
  output wire LOCKED
);

  tw_pll_stand_in u_pll (.clk_in(CLKIN1), .rst(RST || PWRDWN), .clk_out(CLKOUT0), .locked(LOCKED));
  assign CLKFBOUT = CLKIN1;
  wire unused =
    &{1'b0, CLKFBIN, CLKIN1_PERIOD > 0.0, DIVCLK_DIVIDE, CLKFBOUT_MULT, CLKOUT0_DIVIDE};

endmodule

`default_nettype wire
