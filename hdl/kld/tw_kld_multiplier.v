// Pipelined multiplier.
// Latency in clocks: 2.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_multiplier (
  input  wire         clk,
  input  wire [11:0]  a,
  input  wire [10:0]  b,
  output wire [22:0]  product
);

  reg [11:0] a_held;
  always @(posedge clk) a_held <= a;
  reg [10:0] b_held;  // stage 1
  always @(posedge clk) b_held <= b;
  wire [22:0] full_t = {11'd0, a_held} * {12'd0, b_held};
  reg [22:0] full;  // stage 2
  always @(posedge clk) full <= full_t;
  assign product = full;

endmodule

`default_nettype wire
