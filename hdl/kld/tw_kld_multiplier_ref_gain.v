// Pipelined multiplier.
// Latency in clocks: 2.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_multiplier_ref_gain (
  input  wire         clk,
  input  wire [10:0]  a,
  input  wire [13:0]  b,
  output wire [23:0]  product
);

  reg [10:0] a_held;  // stage 1
  always @(posedge clk) a_held <= a;
  reg [13:0] b_held;  // stage 1
  always @(posedge clk) b_held <= b;
  wire [23:0] full_t = {13'd0, a_held} * {10'd0, b_held};
  reg [23:0] full;  // stage 2
  always @(posedge clk) full <= full_t;
  assign product = full;

endmodule

`default_nettype wire
