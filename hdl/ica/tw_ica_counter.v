// Counts items; wraps.
// Latency in clocks: 0.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica_counter (
  input  wire         clk,
  input  wire         rst,
  input  wire         step,
  output wire [31:0]  count
);

  reg [15:0] low;  // stage 0
  reg low_is_full;  // stage 0
  reg [15:0] high;  // stage 0
  always @(posedge clk)
    if (rst) low <= 16'd0;
    else if (step) low <= low + 16'd1;
  always @(posedge clk)
    if (rst) low_is_full <= 1'b0;
    else if (step) low_is_full <= low == 16'd65534;
  always @(posedge clk)
    if (rst) high <= 16'd0;
    else if (step & low_is_full) high <= high + 16'd1;
  assign count = {high, low};

endmodule

`default_nettype wire
