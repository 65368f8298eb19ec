// Counts items; wraps.
// Latency in clocks: 0.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_counter (
  input  wire         clk,
  input  wire         rst,
  input  wire         step,
  output wire [39:0]  count
);

  reg [19:0] low;  // stage 0
  reg low_is_full;  // stage 0
  reg [19:0] high;  // stage 0
  always @(posedge clk)
    if (rst) low <= 20'd0;
    else if (step) low <= low + 20'd1;
  always @(posedge clk)
    if (rst) low_is_full <= 1'b0;
    else if (step) low_is_full <= low == 20'hffffe;
  always @(posedge clk)
    if (rst) high <= 20'd0;
    else if (step & low_is_full) high <= high + 20'd1;
  assign count = {high, low};

endmodule

`default_nettype wire
