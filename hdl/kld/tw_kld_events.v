// Threshold with hysteresis; tracks each event's peak.
// Latency in clocks: 3.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_events (
  input  wire         clk,
  input  wire         rst,
  input  wire [27:0]  sum,
  input  wire [26:0]  threshold,
  input  wire [26:0]  release_level,
  input  wire         valid,
  output wire         is_change,
  output wire         ended,
  output wire         open,
  output wire [26:0]  peak,
  output wire [23:0]  peak_age
);

  reg above_high;  // stage 1
  always @(posedge clk) above_high <= $signed({1'b0, threshold[26:14]}) < $signed(sum[27:14]);
  reg above_tied;  // stage 1
  always @(posedge clk) above_tied <= sum[27:14] == {1'b0, threshold[26:14]};
  reg above_low;  // stage 1
  always @(posedge clk) above_low <= threshold[13:0] < sum[13:0];
  reg above;  // stage 2
  always @(posedge clk) above <= above_high | (above_tied & above_low);
  reg stays_high;  // stage 1
  always @(posedge clk) stays_high <= $signed({1'b0, release_level[26:14]}) < $signed(sum[27:14]);
  reg stays_tied;  // stage 1
  always @(posedge clk) stays_tied <= sum[27:14] == {1'b0, release_level[26:14]};
  reg stays_low;  // stage 1
  always @(posedge clk) stays_low <= release_level[13:0] < sum[13:0];
  reg stays;  // stage 2
  always @(posedge clk) stays <= stays_high | (stays_tied & stays_low);
  reg in_event;  // stage 2
  wire opens = in_event ? stays : above;
  reg valid_q1;  // stage 1
  always @(posedge clk)
    if (rst) valid_q1 <= 1'b0;
    else valid_q1 <= valid;
  reg valid_q2;  // stage 2
  always @(posedge clk)
    if (rst) valid_q2 <= 1'b0;
    else valid_q2 <= valid_q1;
  always @(posedge clk)
    if (rst) in_event <= 1'b0;
    else if (valid_q2) in_event <= opens;
  reg is_edge;  // stage 3
  always @(posedge clk)
    if (rst) is_edge <= 1'b0;
    else is_edge <= valid_q2 & (in_event ^ opens);
  reg is_end;  // stage 3
  always @(posedge clk)
    if (rst) is_end <= 1'b0;
    else is_end <= (valid_q2 & in_event) & ~stays;
  wire [26:0] height = sum[26:0];
  reg [26:0] height_q1;  // stage 1
  always @(posedge clk) height_q1 <= height;
  reg [26:0] highest;  // stage 2
  reg just_taken;  // stage 2
  reg [26:0] height_q2;  // stage 2
  always @(posedge clk) height_q2 <= height_q1;
  reg beats_ahead;  // stage 2
  always @(posedge clk) beats_ahead <= height_q2 < height_q1;
  reg beats_older;  // stage 2
  always @(posedge clk) beats_older <= highest < height_q1;
  wire higher = ~in_event | (just_taken ? beats_ahead : beats_older);
  wire takes = valid_q2 & higher;
  always @(posedge clk)
    if (rst) highest <= 27'd0;
    else if (takes) highest <= height_q2;
  always @(posedge clk)
    if (rst) just_taken <= 1'b0;
    else just_taken <= takes;
  reg renewed;  // stage 3
  always @(posedge clk)
    if (rst) renewed <= 1'b0;
    else renewed <= takes;
  reg [24:0] age;  // stage 3
  reg valid_q3;  // stage 3
  always @(posedge clk)
    if (rst) valid_q3 <= 1'b0;
    else valid_q3 <= valid_q2;
  always @(posedge clk)
    if (rst) age <= 25'd0;
    else if (renewed) age <= 25'd0;
    else age <= age + {24'd0, (valid_q3 & ~age[24])};
  assign is_change = is_edge;
  assign ended = is_end;
  assign open = in_event;
  assign peak = highest;
  assign peak_age = (age[24] != 1'b0) ? 24'hffffff : age[23:0];

endmodule

`default_nettype wire
