// A stand-in for the iCE40's PLL, on its own pin.

`default_nettype none

module SB_PLL40_PAD #(
  parameter FEEDBACK_PATH = "SIMPLE",
  parameter DIVR = 4'd0,
  parameter DIVF = 7'd0,
  parameter DIVQ = 3'd0,
  parameter FILTER_RANGE = 3'd0
) (
  input  wire PACKAGEPIN,
  input  wire RESETB,
  input  wire BYPASS,
  output wire PLLOUTGLOBAL,
  output wire LOCK
);

  tw_pll_stand_in u_pll (
    .clk_in(PACKAGEPIN), .rst(!RESETB || BYPASS), .clk_out(PLLOUTGLOBAL), .locked(LOCK)
  );
  wire unused = &{1'b0, FEEDBACK_PATH, DIVR, DIVF, DIVQ, FILTER_RANGE};

endmodule

`default_nettype wire
