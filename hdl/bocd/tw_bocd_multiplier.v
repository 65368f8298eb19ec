// Pipelined multiplier.
// Latency in clocks: 2.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_multiplier (
  input  wire         clk,
  input  wire [17:0]  a,
  input  wire [6:0]   b,
  output wire [23:0]  product
);

  reg [17:0] a_held;  // stage 1
  always @(posedge clk) a_held <= a;
  reg [6:0] b_held;  // stage 1
  always @(posedge clk) b_held <= b;
  wire [23:0] full_t = {6'd0, a_held} * {17'd0, b_held};
  reg [23:0] full;  // stage 2
  always @(posedge clk) full <= full_t;
  assign product = full;

endmodule

`default_nettype wire
