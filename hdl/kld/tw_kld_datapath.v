// KLD anomaly detector. Takes one I/Q sample per clock.
// 16-bit samples, up to 16 bins, windows to 4096, periods to 65536.
// Latency in clocks: 42.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_datapath (
  input  wire         clk,
  input  wire         rst,
  input  wire [31:0]  s_axis_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [16:0]  cfg_period,
  input  wire [12:0]  cfg_window,
  input  wire [15:0]  cfg_decimation,
  input  wire [10:0]  cfg_bin_offset,
  input  wire [11:0]  cfg_bin_scale,
  input  wire [3:0]   cfg_top_bin,
  input  wire [26:0]  cfg_threshold,
  input  wire [26:0]  cfg_release,
  input  wire         cfg_trace,
  input  wire         room,
  output wire         result_valid,
  output wire [127:0] result,
  output wire         busy,
  output wire         alarm,
  output wire         stat_alarm,
  output wire [26:0]  stat_peak,
  output wire [23:0]  stat_peak_age
);

  wire s_axis_ready;
  assign s_axis_tready = s_axis_ready;
  assign s_axis_ready = 1'b1;
  reg [31:0] item;  // stage 1
  always @(posedge clk) item <= s_axis_tdata;
  wire decimator_kept;
  tw_kld_decimator u_decimator (
    .clk(clk),
    .rst(rst),
    .valid(s_axis_tvalid),
    .factor(cfg_decimation),
    .kept(decimator_kept)
  );
  wire [10:0] meter_level;
  tw_kld_level u_meter (
    .clk(clk),
    .iq(item),
    .level(meter_level)
  );
  wire [3:0] binner_bin;
  tw_kld_binner u_binner (
    .clk(clk),
    .level(meter_level),
    .offset(cfg_bin_offset),
    .scale(cfg_bin_scale),
    .top_bin(cfg_top_bin),
    .bin(binner_bin)
  );
  reg decimator_kept_q1;  // stage 3
  always @(posedge clk)
    if (rst) decimator_kept_q1 <= 1'b0;
    else decimator_kept_q1 <= decimator_kept;
  reg decimator_kept_q2;  // stage 4
  always @(posedge clk)
    if (rst) decimator_kept_q2 <= 1'b0;
    else decimator_kept_q2 <= decimator_kept_q1;
  reg decimator_kept_q3;  // stage 5
  always @(posedge clk)
    if (rst) decimator_kept_q3 <= 1'b0;
    else decimator_kept_q3 <= decimator_kept_q2;
  reg decimator_kept_q4;  // stage 6
  always @(posedge clk)
    if (rst) decimator_kept_q4 <= 1'b0;
    else decimator_kept_q4 <= decimator_kept_q3;
  reg decimator_kept_q5;  // stage 7
  always @(posedge clk)
    if (rst) decimator_kept_q5 <= 1'b0;
    else decimator_kept_q5 <= decimator_kept_q4;
  reg decimator_kept_q6;  // stage 8
  always @(posedge clk)
    if (rst) decimator_kept_q6 <= 1'b0;
    else decimator_kept_q6 <= decimator_kept_q5;
  reg decimator_kept_q7;  // stage 9
  always @(posedge clk)
    if (rst) decimator_kept_q7 <= 1'b0;
    else decimator_kept_q7 <= decimator_kept_q6;
  reg decimator_kept_q8;  // stage 10
  always @(posedge clk)
    if (rst) decimator_kept_q8 <= 1'b0;
    else decimator_kept_q8 <= decimator_kept_q7;
  reg decimator_kept_q9;  // stage 11
  always @(posedge clk)
    if (rst) decimator_kept_q9 <= 1'b0;
    else decimator_kept_q9 <= decimator_kept_q8;
  reg decimator_kept_q10;  // stage 12
  always @(posedge clk)
    if (rst) decimator_kept_q10 <= 1'b0;
    else decimator_kept_q10 <= decimator_kept_q9;
  reg decimator_kept_q11;  // stage 13
  always @(posedge clk)
    if (rst) decimator_kept_q11 <= 1'b0;
    else decimator_kept_q11 <= decimator_kept_q10;
  reg decimator_kept_q12;  // stage 14
  always @(posedge clk)
    if (rst) decimator_kept_q12 <= 1'b0;
    else decimator_kept_q12 <= decimator_kept_q11;
  reg decimator_kept_q13;  // stage 15
  always @(posedge clk)
    if (rst) decimator_kept_q13 <= 1'b0;
    else decimator_kept_q13 <= decimator_kept_q12;
  reg decimator_kept_q14;  // stage 16
  always @(posedge clk)
    if (rst) decimator_kept_q14 <= 1'b0;
    else decimator_kept_q14 <= decimator_kept_q13;
  reg decimator_kept_q15;  // stage 17
  always @(posedge clk)
    if (rst) decimator_kept_q15 <= 1'b0;
    else decimator_kept_q15 <= decimator_kept_q14;
  reg decimator_kept_q16;  // stage 18
  always @(posedge clk)
    if (rst) decimator_kept_q16 <= 1'b0;
    else decimator_kept_q16 <= decimator_kept_q15;
  reg decimator_kept_q17;  // stage 19
  always @(posedge clk)
    if (rst) decimator_kept_q17 <= 1'b0;
    else decimator_kept_q17 <= decimator_kept_q16;
  wire [3:0] period_line_delayed;
  tw_kld_delay_line u_period_line (
    .clk(clk),
    .rst(rst),
    .data(binner_bin),
    .valid(decimator_kept_q17),
    .length(cfg_period),
    .delayed(period_line_delayed)
  );
  reg [3:0] binner_bin_q1;  // stage 20
  always @(posedge clk) binner_bin_q1 <= binner_bin;
  reg [3:0] binner_bin_q2;  // stage 21
  always @(posedge clk) binner_bin_q2 <= binner_bin_q1;
  reg [3:0] binner_bin_q3;  // stage 22
  always @(posedge clk) binner_bin_q3 <= binner_bin_q2;
  reg [3:0] binner_bin_q4;  // stage 23
  always @(posedge clk) binner_bin_q4 <= binner_bin_q3;
  reg decimator_kept_q18;  // stage 20
  always @(posedge clk)
    if (rst) decimator_kept_q18 <= 1'b0;
    else decimator_kept_q18 <= decimator_kept_q17;
  reg decimator_kept_q19;  // stage 21
  always @(posedge clk)
    if (rst) decimator_kept_q19 <= 1'b0;
    else decimator_kept_q19 <= decimator_kept_q18;
  reg decimator_kept_q20;  // stage 22
  always @(posedge clk)
    if (rst) decimator_kept_q20 <= 1'b0;
    else decimator_kept_q20 <= decimator_kept_q19;
  reg decimator_kept_q21;  // stage 23
  always @(posedge clk)
    if (rst) decimator_kept_q21 <= 1'b0;
    else decimator_kept_q21 <= decimator_kept_q20;
  wire [7:0] window_line_delayed;
  tw_kld_delay_line_window_line u_window_line (
    .clk(clk),
    .rst(rst),
    .data({period_line_delayed, binner_bin_q4}),
    .valid(decimator_kept_q21),
    .length(cfg_window),
    .delayed(window_line_delayed)
  );
  reg [3:0] binner_bin_q5;  // stage 24
  always @(posedge clk) binner_bin_q5 <= binner_bin_q4;
  reg [3:0] binner_bin_q6;  // stage 25
  always @(posedge clk) binner_bin_q6 <= binner_bin_q5;
  reg [3:0] binner_bin_q7;  // stage 26
  always @(posedge clk) binner_bin_q7 <= binner_bin_q6;
  reg [3:0] binner_bin_q8;  // stage 27
  always @(posedge clk) binner_bin_q8 <= binner_bin_q7;
  reg [3:0] period_line_delayed_q1;  // stage 24
  always @(posedge clk) period_line_delayed_q1 <= period_line_delayed;
  reg [3:0] period_line_delayed_q2;  // stage 25
  always @(posedge clk) period_line_delayed_q2 <= period_line_delayed_q1;
  reg [3:0] period_line_delayed_q3;  // stage 26
  always @(posedge clk) period_line_delayed_q3 <= period_line_delayed_q2;
  reg [3:0] period_line_delayed_q4;  // stage 27
  always @(posedge clk) period_line_delayed_q4 <= period_line_delayed_q3;
  reg decimator_kept_q22;  // stage 24
  always @(posedge clk)
    if (rst) decimator_kept_q22 <= 1'b0;
    else decimator_kept_q22 <= decimator_kept_q21;
  reg decimator_kept_q23;  // stage 25
  always @(posedge clk)
    if (rst) decimator_kept_q23 <= 1'b0;
    else decimator_kept_q23 <= decimator_kept_q22;
  reg decimator_kept_q24;  // stage 26
  always @(posedge clk)
    if (rst) decimator_kept_q24 <= 1'b0;
    else decimator_kept_q24 <= decimator_kept_q23;
  reg decimator_kept_q25;  // stage 27
  always @(posedge clk)
    if (rst) decimator_kept_q25 <= 1'b0;
    else decimator_kept_q25 <= decimator_kept_q24;
  wire [27:0] divergence_sum;
  tw_kld_divergence u_divergence (
    .clk(clk),
    .rst(rst),
    .test_in(binner_bin_q8),
    .test_out(window_line_delayed[3:0]),
    .ref_in(period_line_delayed_q4),
    .ref_out(window_line_delayed[7:4]),
    .valid(decimator_kept_q25),
    .window(cfg_window),
    .sum(divergence_sum)
  );
  reg decimator_kept_q26;  // stage 28
  always @(posedge clk)
    if (rst) decimator_kept_q26 <= 1'b0;
    else decimator_kept_q26 <= decimator_kept_q25;
  reg decimator_kept_q27;  // stage 29
  always @(posedge clk)
    if (rst) decimator_kept_q27 <= 1'b0;
    else decimator_kept_q27 <= decimator_kept_q26;
  reg decimator_kept_q28;  // stage 30
  always @(posedge clk)
    if (rst) decimator_kept_q28 <= 1'b0;
    else decimator_kept_q28 <= decimator_kept_q27;
  reg decimator_kept_q29;  // stage 31
  always @(posedge clk)
    if (rst) decimator_kept_q29 <= 1'b0;
    else decimator_kept_q29 <= decimator_kept_q28;
  reg decimator_kept_q30;  // stage 32
  always @(posedge clk)
    if (rst) decimator_kept_q30 <= 1'b0;
    else decimator_kept_q30 <= decimator_kept_q29;
  reg decimator_kept_q31;  // stage 33
  always @(posedge clk)
    if (rst) decimator_kept_q31 <= 1'b0;
    else decimator_kept_q31 <= decimator_kept_q30;
  reg decimator_kept_q32;  // stage 34
  always @(posedge clk)
    if (rst) decimator_kept_q32 <= 1'b0;
    else decimator_kept_q32 <= decimator_kept_q31;
  reg decimator_kept_q33;  // stage 35
  always @(posedge clk)
    if (rst) decimator_kept_q33 <= 1'b0;
    else decimator_kept_q33 <= decimator_kept_q32;
  reg decimator_kept_q34;  // stage 36
  always @(posedge clk)
    if (rst) decimator_kept_q34 <= 1'b0;
    else decimator_kept_q34 <= decimator_kept_q33;
  reg decimator_kept_q35;  // stage 37
  always @(posedge clk)
    if (rst) decimator_kept_q35 <= 1'b0;
    else decimator_kept_q35 <= decimator_kept_q34;
  reg decimator_kept_q36;  // stage 38
  always @(posedge clk)
    if (rst) decimator_kept_q36 <= 1'b0;
    else decimator_kept_q36 <= decimator_kept_q35;
  reg [16:0] span;
  always @(posedge clk) span <= cfg_period + {4'd0, cfg_window};
  wire [16:0] filling_index;
  wire filling_last;
  tw_kld_cycle_filling u_filling (
    .clk(clk),
    .rst(rst),
    .step(decimator_kept_q36),
    .length(span),
    .index(filling_index),
    .last(filling_last)
  );
  reg was_full;  // stage 38
  always @(posedge clk)
    if (rst) was_full <= 1'b0;
    else if (decimator_kept_q36 & filling_last) was_full <= 1'b1;
  wire filled = decimator_kept_q36 & (filling_last | was_full);
  wire events_is_change;
  wire events_ended;
  wire events_open;
  wire [26:0] events_peak;
  wire [23:0] events_peak_age;
  tw_kld_events u_events (
    .clk(clk),
    .rst(rst),
    .sum(divergence_sum),
    .threshold(cfg_threshold),
    .release_level(cfg_release),
    .valid(filled),
    .is_change(events_is_change),
    .ended(events_ended),
    .open(events_open),
    .peak(events_peak),
    .peak_age(events_peak_age)
  );
  reg [27:0] divergence_sum_q1;  // stage 39
  always @(posedge clk) divergence_sum_q1 <= divergence_sum;
  reg [27:0] divergence_sum_q2;  // stage 40
  always @(posedge clk) divergence_sum_q2 <= divergence_sum_q1;
  reg [27:0] divergence_sum_q3;  // stage 41
  always @(posedge clk) divergence_sum_q3 <= divergence_sum_q2;
  reg [26:0] events_peak_q1;  // stage 41
  always @(posedge clk) events_peak_q1 <= events_peak;
  reg decimator_kept_q37;  // stage 39
  always @(posedge clk)
    if (rst) decimator_kept_q37 <= 1'b0;
    else decimator_kept_q37 <= decimator_kept_q36;
  reg decimator_kept_q38;  // stage 40
  always @(posedge clk)
    if (rst) decimator_kept_q38 <= 1'b0;
    else decimator_kept_q38 <= decimator_kept_q37;
  reg decimator_kept_q39;  // stage 41
  always @(posedge clk)
    if (rst) decimator_kept_q39 <= 1'b0;
    else decimator_kept_q39 <= decimator_kept_q38;
  wire [39:0] position_count;
  tw_kld_counter u_position (
    .clk(clk),
    .rst(rst),
    .step(decimator_kept_q39),
    .count(position_count)
  );
  wire wanted_t = filled & cfg_trace;
  reg wanted_t_q1;  // stage 39
  always @(posedge clk)
    if (rst) wanted_t_q1 <= 1'b0;
    else wanted_t_q1 <= wanted_t;
  reg wanted_t_q2;  // stage 40
  always @(posedge clk)
    if (rst) wanted_t_q2 <= 1'b0;
    else wanted_t_q2 <= wanted_t_q1;
  reg wanted_t_q3;  // stage 41
  always @(posedge clk)
    if (rst) wanted_t_q3 <= 1'b0;
    else wanted_t_q3 <= wanted_t_q2;
  reg wanted;  // stage 42
  always @(posedge clk)
    if (rst) wanted <= 1'b0;
    else wanted <= wanted_t_q3 | events_is_change;
  assign result_valid = wanted;
  assign result = {(events_ended ? events_peak_age : 24'd0), position_count, 5'd0, (events_ended ?
      events_peak_q1 : 27'd0), events_is_change, events_ended, {2{divergence_sum_q3[27]}},
      divergence_sum_q3};
  assign busy = 1'b0;
  assign alarm = events_open;
  assign stat_alarm = events_open;
  assign stat_peak = events_peak;
  assign stat_peak_age = events_peak_age;
  wire unused_bits = &{1'b0, room, filling_index};

endmodule

`default_nettype wire
