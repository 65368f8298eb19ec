// Pipelined squarer.
// Latency in clocks: 2.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_squarer (
  input  wire         clk,
  input  wire [15:0]  a,
  output wire [31:0]  square
);

  reg [15:0] a_held;  // stage 1
  always @(posedge clk) a_held <= a;
  wire [31:0] full_t = {16'd0, a_held} * {16'd0, a_held};
  reg [31:0] full;  // stage 2
  always @(posedge clk) full <= full_t;
  assign square = full;

endmodule

`default_nettype wire
