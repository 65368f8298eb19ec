// Keeps the first of every `factor` items.
// Latency in clocks: 2.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_decimator (
  input  wire         clk,
  input  wire         rst,
  input  wire         valid,
  input  wire [15:0]  factor,
  output wire         kept
);

  reg step;  // stage 1
  always @(posedge clk)
    if (rst) step <= 1'b0;
    else step <= valid;
  wire [15:0] phase_index;
  wire phase_last;
  tw_kld_cycle u_phase (
    .clk(clk),
    .rst(rst),
    .step(step),
    .length(factor),
    .index(phase_index),
    .last(phase_last)
  );
  reg first;  // stage 1
  always @(posedge clk)
    if (rst) first <= 1'b1;
    else if (step) first <= phase_last;
  reg keep;  // stage 2
  always @(posedge clk)
    if (rst) keep <= 1'b0;
    else keep <= step & first;
  assign kept = keep;
  wire unused_bits = &{1'b0, phase_index};

endmodule

`default_nettype wire
