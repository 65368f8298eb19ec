// Finds runs of surprising events, and their peaks.
// Latency in clocks: 4.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica_runs (
  input  wire         clk,
  input  wire         rst,
  input  wire [12:0]  information,
  input  wire         valid,
  input  wire         last,
  input  wire [12:0]  threshold,
  input  wire [8:0]   run_length,
  output wire         alarm,
  output wire         begins,
  output wire         ends,
  output wire         open,
  output wire [12:0]  peak
);

  reg above;  // stage 1
  always @(posedge clk) above <= threshold < information;
  reg continues;  // stage 1
  wire continues_t = ~last;
  reg continues_t_q1;  // stage 1
  always @(posedge clk) continues_t_q1 <= continues_t;
  reg valid_q1;  // stage 1
  always @(posedge clk)
    if (rst) valid_q1 <= 1'b0;
    else valid_q1 <= valid;
  always @(posedge clk)
    if (rst) continues <= 1'b0;
    else if (valid_q1) continues <= above & continues_t_q1;
  reg [8:0] streak;  // stage 1
  always @(posedge clk)
    if (rst) streak <= 9'd0;
    else if (valid_q1) streak <= above ? (continues ? (streak + {8'd0, ~streak[8]}) : 9'd1) : 9'd0;
  reg long_enough;  // stage 3
  always @(posedge clk) long_enough <= streak >= run_length;
  reg in_alarm;  // stage 3
  wire in_alarm_t = ~last;
  reg in_alarm_t_q1;  // stage 1
  always @(posedge clk) in_alarm_t_q1 <= in_alarm_t;
  reg in_alarm_t_q2;  // stage 2
  always @(posedge clk) in_alarm_t_q2 <= in_alarm_t_q1;
  reg in_alarm_t_q3;  // stage 3
  always @(posedge clk) in_alarm_t_q3 <= in_alarm_t_q2;
  reg valid_q2;  // stage 2
  always @(posedge clk)
    if (rst) valid_q2 <= 1'b0;
    else valid_q2 <= valid_q1;
  reg valid_q3;  // stage 3
  always @(posedge clk)
    if (rst) valid_q3 <= 1'b0;
    else valid_q3 <= valid_q2;
  always @(posedge clk)
    if (rst) in_alarm <= 1'b0;
    else if (valid_q3) in_alarm <= long_enough & in_alarm_t_q3;
  reg is_first;  // stage 4
  always @(posedge clk)
    if (rst) is_first <= 1'b0;
    else is_first <= (valid_q3 & long_enough) & ~in_alarm;
  reg last_q1;  // stage 1
  always @(posedge clk) last_q1 <= last;
  reg last_q2;  // stage 2
  always @(posedge clk) last_q2 <= last_q1;
  reg last_q3;  // stage 3
  always @(posedge clk) last_q3 <= last_q2;
  reg is_end;  // stage 4
  always @(posedge clk)
    if (rst) is_end <= 1'b0;
    else is_end <= valid_q3 & (long_enough ? last_q3 : in_alarm);
  assign alarm = long_enough;
  assign begins = is_first;
  assign ends = is_end;
  assign open = in_alarm;
  reg surprises;  // stage 2
  always @(posedge clk)
    if (rst) surprises <= 1'b0;
    else surprises <= valid_q1 & above;
  reg [12:0] information_q1;  // stage 1
  always @(posedge clk) information_q1 <= information;
  reg [12:0] highest;  // stage 2
  reg replaced;  // stage 2
  reg [12:0] information_q2;  // stage 2
  always @(posedge clk) information_q2 <= information_q1;
  reg over_ahead;  // stage 2
  always @(posedge clk) over_ahead <= information_q2 < information_q1;
  reg over_peak;  // stage 2
  always @(posedge clk) over_peak <= highest < information_q1;
  reg fresh;  // stage 2
  always @(posedge clk) fresh <= ~continues;
  wire replaces = surprises & ((replaced ? over_ahead : over_peak) | fresh);
  always @(posedge clk)
    if (rst) replaced <= 1'b0;
    else replaced <= replaces;
  always @(posedge clk)
    if (rst) highest <= 13'd0;
    else if (replaces) highest <= information_q2;
  assign peak = highest;

endmodule

`default_nettype wire
