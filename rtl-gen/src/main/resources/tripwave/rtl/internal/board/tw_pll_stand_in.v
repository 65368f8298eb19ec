// The behaviour of every PLL's stand-in. The clock passes straight through, so a simulator drives
// the input at the output's rate. Lock comes eight clocks after reset.

`default_nettype none

module tw_pll_stand_in (
  input  wire clk_in,
  input  wire rst,
  output wire clk_out,
  output wire locked
);

  reg [3:0] age = 4'd0;
  always @(posedge clk_in)
    if (rst) age <= 4'd0;
    else if (!locked) age <= age + 4'd1;

  assign clk_out = clk_in;
  assign locked = age[3];

endmodule

`default_nettype wire
