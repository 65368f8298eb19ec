// A counter for each bin, in block RAM.
// Latency in clocks: 6.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica_counts (
  input  wire         clk,
  input  wire         rst,
  input  wire         learns,
  input  wire [5:0]   chore_bin,
  input  wire         starts_sweep,
  input  wire         sweeps,
  input  wire         clears,
  input  wire         visits,
  input  wire         adds,
  input  wire [28:0]  amount,
  input  wire [5:0]   bin,
  output wire [29:0]  count,
  output wire [29:0]  total,
  output wire [29:0]  fetched
);

  wire is_chore = sweeps | visits;
  reg [5:0] address;  // stage 1
  always @(posedge clk) address <= is_chore ? chore_bin : bin;
  reg writes;  // stage 1
  always @(posedge clk)
    if (rst) writes <= 1'b0;
    else writes <= learns | is_chore;
  (* no_rw_check *)
  reg [29:0] words [0:63];
  wire [29:0] just_written;
  reg [5:0] address_q1;  // stage 2
  always @(posedge clk) address_q1 <= address;
  reg [5:0] address_q2;  // stage 3
  always @(posedge clk) address_q2 <= address_q1;
  reg [5:0] address_q3;  // stage 4
  always @(posedge clk) address_q3 <= address_q2;
  reg writes_q1;  // stage 2
  always @(posedge clk)
    if (rst) writes_q1 <= 1'b0;
    else writes_q1 <= writes;
  reg writes_q2;  // stage 3
  always @(posedge clk)
    if (rst) writes_q2 <= 1'b0;
    else writes_q2 <= writes_q1;
  reg writes_q3;  // stage 4
  always @(posedge clk)
    if (rst) writes_q3 <= 1'b0;
    else writes_q3 <= writes_q2;
  reg same_bin3;  // stage 2
  always @(posedge clk)
    if (rst) same_bin3 <= 1'b0;
    else same_bin3 <= writes_q3 & (address_q3 == address);
  reg [29:0] stored;
  reg [29:0] base;  // stage 3
  always @(posedge clk) base <= same_bin3 ? just_written : stored;
  reg learns_q1;  // stage 1
  always @(posedge clk)
    if (rst) learns_q1 <= 1'b0;
    else learns_q1 <= learns;
  reg learns_q2;  // stage 2
  always @(posedge clk)
    if (rst) learns_q2 <= 1'b0;
    else learns_q2 <= learns_q1;
  reg same_bin1;  // stage 2
  always @(posedge clk)
    if (rst) same_bin1 <= 1'b0;
    else same_bin1 <= learns_q2 & (address_q1 == address);
  reg learns_q3;  // stage 3
  always @(posedge clk)
    if (rst) learns_q3 <= 1'b0;
    else learns_q3 <= learns_q2;
  reg same_bin2;  // stage 2
  always @(posedge clk)
    if (rst) same_bin2 <= 1'b0;
    else same_bin2 <= learns_q3 & (address_q2 == address);
  reg adds_q1;  // stage 1
  always @(posedge clk)
    if (rst) adds_q1 <= 1'b0;
    else adds_q1 <= adds;
  reg adds_q2;  // stage 2
  always @(posedge clk)
    if (rst) adds_q2 <= 1'b0;
    else adds_q2 <= adds_q1;
  reg [28:0] gain;  // stage 3
  always @(posedge clk) gain <= adds_q2 ? amount : {27'd0, (({1'b0, same_bin1} + {1'b0, same_bin2})
      + {1'b0, learns_q2})};
  reg [29:0] sum;  // stage 4
  always @(posedge clk) sum <= base + {1'b0, gain};
  reg halves;  // stage 1
  always @(posedge clk)
    if (rst) halves <= 1'b0;
    else halves <= sweeps & ~clears;
  reg halves_q1;  // stage 2
  always @(posedge clk)
    if (rst) halves_q1 <= 1'b0;
    else halves_q1 <= halves;
  reg halves_q2;  // stage 3
  always @(posedge clk)
    if (rst) halves_q2 <= 1'b0;
    else halves_q2 <= halves_q1;
  reg halves_q3;  // stage 4
  always @(posedge clk)
    if (rst) halves_q3 <= 1'b0;
    else halves_q3 <= halves_q2;
  reg clears_q1;  // stage 1
  always @(posedge clk) clears_q1 <= clears;
  reg clears_q2;  // stage 2
  always @(posedge clk) clears_q2 <= clears_q1;
  reg clears_q3;  // stage 3
  always @(posedge clk) clears_q3 <= clears_q2;
  reg clears_q4;  // stage 4
  always @(posedge clk) clears_q4 <= clears_q3;
  wire [29:0] word = clears_q4 ? 30'd0 : (halves_q3 ? {1'b0, sum[29:1]} : sum);
  always @(posedge clk)
    if (writes_q3) words[address_q3] <= word;
  always @(posedge clk) begin
    stored <= words[address];
`ifndef SYNTHESIS
    if ((writes_q3) && (address_q3) == (address)) stored <= 30'bx;  // undefined in block RAM
`endif
  end
  reg [29:0] written;  // stage 5
  always @(posedge clk) written <= word;
  assign just_written = written;
  reg adds_q3;  // stage 3
  always @(posedge clk)
    if (rst) adds_q3 <= 1'b0;
    else adds_q3 <= adds_q2;
  reg adds_q4;  // stage 4
  always @(posedge clk)
    if (rst) adds_q4 <= 1'b0;
    else adds_q4 <= adds_q3;
  reg learns_q4;  // stage 4
  always @(posedge clk)
    if (rst) learns_q4 <= 1'b0;
    else learns_q4 <= learns_q3;
  reg [28:0] term;  // stage 5
  always @(posedge clk) term <= halves_q3 ? sum[29:1] : (adds_q4 ? amount : {28'd0, learns_q4});
  reg [29:0] running_total;  // stage 5
  reg zeroes_total;  // stage 1
  always @(posedge clk) zeroes_total <= starts_sweep | clears;
  reg zeroes_total_q1;  // stage 2
  always @(posedge clk) zeroes_total_q1 <= zeroes_total;
  reg zeroes_total_q2;  // stage 3
  always @(posedge clk) zeroes_total_q2 <= zeroes_total_q1;
  reg zeroes_total_q3;  // stage 4
  always @(posedge clk) zeroes_total_q3 <= zeroes_total_q2;
  reg zeroes_total_q4;  // stage 5
  always @(posedge clk) zeroes_total_q4 <= zeroes_total_q3;
  always @(posedge clk)
    if (zeroes_total_q4) running_total <= 30'd0;
    else running_total <= running_total + {1'b0, term};
  reg [29:0] visited;  // stage 5
  assign count = sum;
  assign total = running_total;
  reg visits_q1;  // stage 1
  always @(posedge clk)
    if (rst) visits_q1 <= 1'b0;
    else visits_q1 <= visits;
  reg visits_q2;  // stage 2
  always @(posedge clk)
    if (rst) visits_q2 <= 1'b0;
    else visits_q2 <= visits_q1;
  reg visits_q3;  // stage 3
  always @(posedge clk)
    if (rst) visits_q3 <= 1'b0;
    else visits_q3 <= visits_q2;
  reg visits_q4;  // stage 4
  always @(posedge clk)
    if (rst) visits_q4 <= 1'b0;
    else visits_q4 <= visits_q3;
  reg visits_q5;  // stage 5
  always @(posedge clk)
    if (rst) visits_q5 <= 1'b0;
    else visits_q5 <= visits_q4;
  always @(posedge clk)
    if (rst) visited <= 30'd0;
    else if (visits_q5) visited <= written;
  assign fetched = visited;

endmodule

`default_nettype wire
