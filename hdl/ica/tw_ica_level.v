// Log power of an I/Q word, in 64ths of an octave.
// Latency in clocks: 12.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica_level (
  input  wire         clk,
  input  wire [31:0]  iq,
  output wire [10:0]  level
);

  reg [14:0] i_folded;  // stage 1
  always @(posedge clk) i_folded <= iq[15] ? ~iq[14:0] : iq[14:0];
  reg [14:0] q_folded;  // stage 1
  always @(posedge clk) q_folded <= iq[31] ? ~iq[30:16] : iq[30:16];
  wire [31:0] i_squared_square;
  tw_ica_squarer u_i_squared (
    .clk(clk),
    .a({i_folded, 1'b1}),
    .square(i_squared_square)
  );
  wire [31:0] q_squared_square;
  tw_ica_squarer u_q_squared (
    .clk(clk),
    .a({q_folded, 1'b1}),
    .square(q_squared_square)
  );
  wire [32:0] power_t = {1'b0, i_squared_square} + {1'b0, q_squared_square};
  reg [31:0] power;  // stage 4
  always @(posedge clk) power <= power_t[32:1];
  wire [10:0] log_log2;
  tw_ica_log2 u_log (
    .clk(clk),
    .operand(power),
    .log2(log_log2)
  );
  assign level = log_log2;
  wire unused_bits = &{1'b0, power_t[0]};

endmodule

`default_nettype wire
