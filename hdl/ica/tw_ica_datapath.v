// Information content detector. Takes one I/Q sample or event word per clock.
// 16-bit samples, up to 64 bins, 30-bit counters.
// Latency in clocks: 42.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica_datapath (
  input  wire         clk,
  input  wire         rst,
  input  wire [31:0]  s_axis_tdata,
  input  wire         s_axis_tlast,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire         cfg_source,
  input  wire [10:0]  cfg_bin_offset,
  input  wire [11:0]  cfg_bin_scale,
  input  wire [5:0]   cfg_top_bin,
  input  wire [28:0]  cfg_training,
  input  wire [1:0]   cfg_memory,
  input  wire [4:0]   cfg_span_bits,
  input  wire [12:0]  cfg_threshold,
  input  wire [8:0]   cfg_run_length,
  input  wire         cfg_trace,
  input  wire [5:0]   cfg_bin,
  input  wire [28:0]  cfg_add,
  input  wire         cfg_bin_write,
  input  wire         cfg_add_write,
  input  wire         room,
  output wire         result_valid,
  output wire [63:0]  result,
  output wire         busy,
  output wire         alarm,
  output wire [29:0]  stat_count,
  output wire [29:0]  stat_total,
  output wire         stat_alarm,
  output wire [12:0]  stat_peak
);

  wire s_axis_ready;
  assign s_axis_tready = s_axis_ready;
  wire upkeep_ready;
  assign s_axis_ready = upkeep_ready;
  wire upkeep_busy;
  wire [5:0] upkeep_chore_bin;
  wire upkeep_starts_sweep;
  wire upkeep_sweeps;
  wire upkeep_clears;
  wire upkeep_visits;
  wire upkeep_adds;
  reg taken;  // stage 1
  always @(posedge clk)
    if (rst) taken <= 1'b0;
    else taken <= s_axis_tvalid & s_axis_ready;
  reg ends_frame;  // stage 1
  always @(posedge clk) ends_frame <= s_axis_tlast;
  reg [31:0] item;  // stage 1
  always @(posedge clk) item <= s_axis_tdata;
  wire [10:0] meter_level;
  tw_ica_level u_meter (
    .clk(clk),
    .iq(item),
    .level(meter_level)
  );
  wire [10:0] word = item[10:0];
  reg [10:0] word_q1;  // stage 2
  always @(posedge clk) word_q1 <= word;
  reg [10:0] word_q2;  // stage 3
  always @(posedge clk) word_q2 <= word_q1;
  reg [10:0] word_q3;  // stage 4
  always @(posedge clk) word_q3 <= word_q2;
  reg [10:0] word_q4;  // stage 5
  always @(posedge clk) word_q4 <= word_q3;
  reg [10:0] word_q5;  // stage 6
  always @(posedge clk) word_q5 <= word_q4;
  reg [10:0] word_q6;  // stage 7
  always @(posedge clk) word_q6 <= word_q5;
  reg [10:0] word_q7;  // stage 8
  always @(posedge clk) word_q7 <= word_q6;
  reg [10:0] word_q8;  // stage 9
  always @(posedge clk) word_q8 <= word_q7;
  reg [10:0] word_q9;  // stage 10
  always @(posedge clk) word_q9 <= word_q8;
  reg [10:0] word_q10;  // stage 11
  always @(posedge clk) word_q10 <= word_q9;
  reg [10:0] word_q11;  // stage 12
  always @(posedge clk) word_q11 <= word_q10;
  reg [10:0] word_q12;  // stage 13
  always @(posedge clk) word_q12 <= word_q11;
  reg [10:0] event_word;  // stage 14
  always @(posedge clk) event_word <= cfg_source ? word_q12 : meter_level;
  wire [5:0] binner_bin;
  tw_ica_binner u_binner (
    .clk(clk),
    .level(event_word),
    .offset(cfg_bin_offset),
    .scale(cfg_bin_scale),
    .top_bin(cfg_top_bin),
    .bin(binner_bin)
  );
  reg [29:0] last_to_train;
  always @(posedge clk) last_to_train <= {1'b0, cfg_training} - 30'd1;
  reg [29:0] left_to_train;  // stage 1
  wire training = ~left_to_train[29];
  always @(posedge clk)
    if (rst) left_to_train <= last_to_train;
    else if (taken & training) left_to_train <= left_to_train - 30'd1;
  wire learning = training | (cfg_memory != 2'd0);
  reg learns;  // stage 2
  always @(posedge clk)
    if (rst) learns <= 1'b0;
    else learns <= taken & learning;
  reg learns_q1;  // stage 3
  always @(posedge clk)
    if (rst) learns_q1 <= 1'b0;
    else learns_q1 <= learns;
  reg learns_q2;  // stage 4
  always @(posedge clk)
    if (rst) learns_q2 <= 1'b0;
    else learns_q2 <= learns_q1;
  reg learns_q3;  // stage 5
  always @(posedge clk)
    if (rst) learns_q3 <= 1'b0;
    else learns_q3 <= learns_q2;
  reg learns_q4;  // stage 6
  always @(posedge clk)
    if (rst) learns_q4 <= 1'b0;
    else learns_q4 <= learns_q3;
  reg learns_q5;  // stage 7
  always @(posedge clk)
    if (rst) learns_q5 <= 1'b0;
    else learns_q5 <= learns_q4;
  reg learns_q6;  // stage 8
  always @(posedge clk)
    if (rst) learns_q6 <= 1'b0;
    else learns_q6 <= learns_q5;
  reg learns_q7;  // stage 9
  always @(posedge clk)
    if (rst) learns_q7 <= 1'b0;
    else learns_q7 <= learns_q6;
  reg learns_q8;  // stage 10
  always @(posedge clk)
    if (rst) learns_q8 <= 1'b0;
    else learns_q8 <= learns_q7;
  reg learns_q9;  // stage 11
  always @(posedge clk)
    if (rst) learns_q9 <= 1'b0;
    else learns_q9 <= learns_q8;
  reg learns_q10;  // stage 12
  always @(posedge clk)
    if (rst) learns_q10 <= 1'b0;
    else learns_q10 <= learns_q9;
  reg learns_q11;  // stage 13
  always @(posedge clk)
    if (rst) learns_q11 <= 1'b0;
    else learns_q11 <= learns_q10;
  reg learns_q12;  // stage 14
  always @(posedge clk)
    if (rst) learns_q12 <= 1'b0;
    else learns_q12 <= learns_q11;
  reg learns_q13;  // stage 15
  always @(posedge clk)
    if (rst) learns_q13 <= 1'b0;
    else learns_q13 <= learns_q12;
  reg learns_q14;  // stage 16
  always @(posedge clk)
    if (rst) learns_q14 <= 1'b0;
    else learns_q14 <= learns_q13;
  reg learns_q15;  // stage 17
  always @(posedge clk)
    if (rst) learns_q15 <= 1'b0;
    else learns_q15 <= learns_q14;
  reg learns_q16;  // stage 18
  always @(posedge clk)
    if (rst) learns_q16 <= 1'b0;
    else learns_q16 <= learns_q15;
  reg learns_q17;  // stage 19
  always @(posedge clk)
    if (rst) learns_q17 <= 1'b0;
    else learns_q17 <= learns_q16;
  reg learns_q18;  // stage 20
  always @(posedge clk)
    if (rst) learns_q18 <= 1'b0;
    else learns_q18 <= learns_q17;
  wire [29:0] counts_count;
  wire [29:0] counts_total;
  wire [29:0] counts_fetched;
  tw_ica_counts u_counts (
    .clk(clk),
    .rst(rst),
    .learns(learns_q18),
    .chore_bin(upkeep_chore_bin),
    .starts_sweep(upkeep_starts_sweep),
    .sweeps(upkeep_sweeps),
    .clears(upkeep_clears),
    .visits(upkeep_visits),
    .adds(upkeep_adds),
    .amount(cfg_add),
    .bin(binner_bin),
    .count(counts_count),
    .total(counts_total),
    .fetched(counts_fetched)
  );
  reg [4:0] span_bits;
  always @(posedge clk) span_bits <= cfg_memory[1] ? cfg_span_bits : 5'd29;
  wire [5:0] fullness_phase;
  wire fullness_last_lap;
  wire fullness_full;
  tw_ica_fullness u_fullness (
    .clk(clk),
    .total(counts_total),
    .span_bits(span_bits),
    .phase(fullness_phase),
    .last_lap(fullness_last_lap),
    .full(fullness_full)
  );
  tw_ica_upkeep u_upkeep (
    .clk(clk),
    .rst(rst),
    .offered(s_axis_tvalid),
    .selected(cfg_bin),
    .add_written(cfg_add_write),
    .bin_written(cfg_bin_write),
    .ready(upkeep_ready),
    .busy(upkeep_busy),
    .chore_bin(upkeep_chore_bin),
    .starts_sweep(upkeep_starts_sweep),
    .sweeps(upkeep_sweeps),
    .clears(upkeep_clears),
    .visits(upkeep_visits),
    .adds(upkeep_adds),
    .full(fullness_full),
    .last_lap(fullness_last_lap),
    .learning(learning),
    .phase(fullness_phase)
  );
  reg [30:0] all_halves;  // stage 27
  always @(posedge clk) all_halves <= {counts_total, 1'b1} + {25'd0, cfg_top_bin};
  wire [12:0] log_total_log2;
  tw_ica_log2_log_total u_log_total (
    .clk(clk),
    .operand(all_halves),
    .log2(log_total_log2)
  );
  wire [12:0] log_count_log2;
  tw_ica_log2_log_total u_log_count (
    .clk(clk),
    .operand({counts_count, 1'b1}),
    .log2(log_count_log2)
  );
  reg [12:0] log_count_log2_q1;  // stage 34
  always @(posedge clk) log_count_log2_q1 <= log_count_log2;
  reg [12:0] log_count_log2_q2;  // stage 35
  always @(posedge clk) log_count_log2_q2 <= log_count_log2_q1;
  reg [12:0] log_count_log2_q3;  // stage 36
  always @(posedge clk) log_count_log2_q3 <= log_count_log2_q2;
  reg [12:0] information;  // stage 37
  always @(posedge clk) information <= log_total_log2 - log_count_log2_q3;
  reg judged;  // stage 2
  always @(posedge clk)
    if (rst) judged <= 1'b0;
    else judged <= taken & ~training;
  reg judged_q1;  // stage 3
  always @(posedge clk)
    if (rst) judged_q1 <= 1'b0;
    else judged_q1 <= judged;
  reg judged_q2;  // stage 4
  always @(posedge clk)
    if (rst) judged_q2 <= 1'b0;
    else judged_q2 <= judged_q1;
  reg judged_q3;  // stage 5
  always @(posedge clk)
    if (rst) judged_q3 <= 1'b0;
    else judged_q3 <= judged_q2;
  reg judged_q4;  // stage 6
  always @(posedge clk)
    if (rst) judged_q4 <= 1'b0;
    else judged_q4 <= judged_q3;
  reg judged_q5;  // stage 7
  always @(posedge clk)
    if (rst) judged_q5 <= 1'b0;
    else judged_q5 <= judged_q4;
  reg judged_q6;  // stage 8
  always @(posedge clk)
    if (rst) judged_q6 <= 1'b0;
    else judged_q6 <= judged_q5;
  reg judged_q7;  // stage 9
  always @(posedge clk)
    if (rst) judged_q7 <= 1'b0;
    else judged_q7 <= judged_q6;
  reg judged_q8;  // stage 10
  always @(posedge clk)
    if (rst) judged_q8 <= 1'b0;
    else judged_q8 <= judged_q7;
  reg judged_q9;  // stage 11
  always @(posedge clk)
    if (rst) judged_q9 <= 1'b0;
    else judged_q9 <= judged_q8;
  reg judged_q10;  // stage 12
  always @(posedge clk)
    if (rst) judged_q10 <= 1'b0;
    else judged_q10 <= judged_q9;
  reg judged_q11;  // stage 13
  always @(posedge clk)
    if (rst) judged_q11 <= 1'b0;
    else judged_q11 <= judged_q10;
  reg judged_q12;  // stage 14
  always @(posedge clk)
    if (rst) judged_q12 <= 1'b0;
    else judged_q12 <= judged_q11;
  reg judged_q13;  // stage 15
  always @(posedge clk)
    if (rst) judged_q13 <= 1'b0;
    else judged_q13 <= judged_q12;
  reg judged_q14;  // stage 16
  always @(posedge clk)
    if (rst) judged_q14 <= 1'b0;
    else judged_q14 <= judged_q13;
  reg judged_q15;  // stage 17
  always @(posedge clk)
    if (rst) judged_q15 <= 1'b0;
    else judged_q15 <= judged_q14;
  reg judged_q16;  // stage 18
  always @(posedge clk)
    if (rst) judged_q16 <= 1'b0;
    else judged_q16 <= judged_q15;
  reg judged_q17;  // stage 19
  always @(posedge clk)
    if (rst) judged_q17 <= 1'b0;
    else judged_q17 <= judged_q16;
  reg judged_q18;  // stage 20
  always @(posedge clk)
    if (rst) judged_q18 <= 1'b0;
    else judged_q18 <= judged_q17;
  reg judged_q19;  // stage 21
  always @(posedge clk)
    if (rst) judged_q19 <= 1'b0;
    else judged_q19 <= judged_q18;
  reg judged_q20;  // stage 22
  always @(posedge clk)
    if (rst) judged_q20 <= 1'b0;
    else judged_q20 <= judged_q19;
  reg judged_q21;  // stage 23
  always @(posedge clk)
    if (rst) judged_q21 <= 1'b0;
    else judged_q21 <= judged_q20;
  reg judged_q22;  // stage 24
  always @(posedge clk)
    if (rst) judged_q22 <= 1'b0;
    else judged_q22 <= judged_q21;
  reg judged_q23;  // stage 25
  always @(posedge clk)
    if (rst) judged_q23 <= 1'b0;
    else judged_q23 <= judged_q22;
  reg judged_q24;  // stage 26
  always @(posedge clk)
    if (rst) judged_q24 <= 1'b0;
    else judged_q24 <= judged_q23;
  reg judged_q25;  // stage 27
  always @(posedge clk)
    if (rst) judged_q25 <= 1'b0;
    else judged_q25 <= judged_q24;
  reg judged_q26;  // stage 28
  always @(posedge clk)
    if (rst) judged_q26 <= 1'b0;
    else judged_q26 <= judged_q25;
  reg judged_q27;  // stage 29
  always @(posedge clk)
    if (rst) judged_q27 <= 1'b0;
    else judged_q27 <= judged_q26;
  reg judged_q28;  // stage 30
  always @(posedge clk)
    if (rst) judged_q28 <= 1'b0;
    else judged_q28 <= judged_q27;
  reg judged_q29;  // stage 31
  always @(posedge clk)
    if (rst) judged_q29 <= 1'b0;
    else judged_q29 <= judged_q28;
  reg judged_q30;  // stage 32
  always @(posedge clk)
    if (rst) judged_q30 <= 1'b0;
    else judged_q30 <= judged_q29;
  reg judged_q31;  // stage 33
  always @(posedge clk)
    if (rst) judged_q31 <= 1'b0;
    else judged_q31 <= judged_q30;
  reg judged_q32;  // stage 34
  always @(posedge clk)
    if (rst) judged_q32 <= 1'b0;
    else judged_q32 <= judged_q31;
  reg judged_q33;  // stage 35
  always @(posedge clk)
    if (rst) judged_q33 <= 1'b0;
    else judged_q33 <= judged_q32;
  reg judged_q34;  // stage 36
  always @(posedge clk)
    if (rst) judged_q34 <= 1'b0;
    else judged_q34 <= judged_q33;
  reg judged_q35;  // stage 37
  always @(posedge clk)
    if (rst) judged_q35 <= 1'b0;
    else judged_q35 <= judged_q34;
  reg ends_frame_q1;  // stage 2
  always @(posedge clk) ends_frame_q1 <= ends_frame;
  reg ends_frame_q2;  // stage 3
  always @(posedge clk) ends_frame_q2 <= ends_frame_q1;
  reg ends_frame_q3;  // stage 4
  always @(posedge clk) ends_frame_q3 <= ends_frame_q2;
  reg ends_frame_q4;  // stage 5
  always @(posedge clk) ends_frame_q4 <= ends_frame_q3;
  reg ends_frame_q5;  // stage 6
  always @(posedge clk) ends_frame_q5 <= ends_frame_q4;
  reg ends_frame_q6;  // stage 7
  always @(posedge clk) ends_frame_q6 <= ends_frame_q5;
  reg ends_frame_q7;  // stage 8
  always @(posedge clk) ends_frame_q7 <= ends_frame_q6;
  reg ends_frame_q8;  // stage 9
  always @(posedge clk) ends_frame_q8 <= ends_frame_q7;
  reg ends_frame_q9;  // stage 10
  always @(posedge clk) ends_frame_q9 <= ends_frame_q8;
  reg ends_frame_q10;  // stage 11
  always @(posedge clk) ends_frame_q10 <= ends_frame_q9;
  reg ends_frame_q11;  // stage 12
  always @(posedge clk) ends_frame_q11 <= ends_frame_q10;
  reg ends_frame_q12;  // stage 13
  always @(posedge clk) ends_frame_q12 <= ends_frame_q11;
  reg ends_frame_q13;  // stage 14
  always @(posedge clk) ends_frame_q13 <= ends_frame_q12;
  reg ends_frame_q14;  // stage 15
  always @(posedge clk) ends_frame_q14 <= ends_frame_q13;
  reg ends_frame_q15;  // stage 16
  always @(posedge clk) ends_frame_q15 <= ends_frame_q14;
  reg ends_frame_q16;  // stage 17
  always @(posedge clk) ends_frame_q16 <= ends_frame_q15;
  reg ends_frame_q17;  // stage 18
  always @(posedge clk) ends_frame_q17 <= ends_frame_q16;
  reg ends_frame_q18;  // stage 19
  always @(posedge clk) ends_frame_q18 <= ends_frame_q17;
  reg ends_frame_q19;  // stage 20
  always @(posedge clk) ends_frame_q19 <= ends_frame_q18;
  reg ends_frame_q20;  // stage 21
  always @(posedge clk) ends_frame_q20 <= ends_frame_q19;
  reg ends_frame_q21;  // stage 22
  always @(posedge clk) ends_frame_q21 <= ends_frame_q20;
  reg ends_frame_q22;  // stage 23
  always @(posedge clk) ends_frame_q22 <= ends_frame_q21;
  reg ends_frame_q23;  // stage 24
  always @(posedge clk) ends_frame_q23 <= ends_frame_q22;
  reg ends_frame_q24;  // stage 25
  always @(posedge clk) ends_frame_q24 <= ends_frame_q23;
  reg ends_frame_q25;  // stage 26
  always @(posedge clk) ends_frame_q25 <= ends_frame_q24;
  reg ends_frame_q26;  // stage 27
  always @(posedge clk) ends_frame_q26 <= ends_frame_q25;
  reg ends_frame_q27;  // stage 28
  always @(posedge clk) ends_frame_q27 <= ends_frame_q26;
  reg ends_frame_q28;  // stage 29
  always @(posedge clk) ends_frame_q28 <= ends_frame_q27;
  reg ends_frame_q29;  // stage 30
  always @(posedge clk) ends_frame_q29 <= ends_frame_q28;
  reg ends_frame_q30;  // stage 31
  always @(posedge clk) ends_frame_q30 <= ends_frame_q29;
  reg ends_frame_q31;  // stage 32
  always @(posedge clk) ends_frame_q31 <= ends_frame_q30;
  reg ends_frame_q32;  // stage 33
  always @(posedge clk) ends_frame_q32 <= ends_frame_q31;
  reg ends_frame_q33;  // stage 34
  always @(posedge clk) ends_frame_q33 <= ends_frame_q32;
  reg ends_frame_q34;  // stage 35
  always @(posedge clk) ends_frame_q34 <= ends_frame_q33;
  reg ends_frame_q35;  // stage 36
  always @(posedge clk) ends_frame_q35 <= ends_frame_q34;
  reg ends_frame_q36;  // stage 37
  always @(posedge clk) ends_frame_q36 <= ends_frame_q35;
  wire runs_alarm;
  wire runs_begins;
  wire runs_ends;
  wire runs_open;
  wire [12:0] runs_peak;
  tw_ica_runs u_runs (
    .clk(clk),
    .rst(rst),
    .information(information),
    .valid(judged_q35),
    .last(ends_frame_q36),
    .threshold(cfg_threshold),
    .run_length(cfg_run_length),
    .alarm(runs_alarm),
    .begins(runs_begins),
    .ends(runs_ends),
    .open(runs_open),
    .peak(runs_peak)
  );
  wire is_edge = runs_begins | runs_ends;
  reg taken_q1;  // stage 2
  always @(posedge clk)
    if (rst) taken_q1 <= 1'b0;
    else taken_q1 <= taken;
  reg taken_q2;  // stage 3
  always @(posedge clk)
    if (rst) taken_q2 <= 1'b0;
    else taken_q2 <= taken_q1;
  reg taken_q3;  // stage 4
  always @(posedge clk)
    if (rst) taken_q3 <= 1'b0;
    else taken_q3 <= taken_q2;
  reg taken_q4;  // stage 5
  always @(posedge clk)
    if (rst) taken_q4 <= 1'b0;
    else taken_q4 <= taken_q3;
  reg taken_q5;  // stage 6
  always @(posedge clk)
    if (rst) taken_q5 <= 1'b0;
    else taken_q5 <= taken_q4;
  reg taken_q6;  // stage 7
  always @(posedge clk)
    if (rst) taken_q6 <= 1'b0;
    else taken_q6 <= taken_q5;
  reg taken_q7;  // stage 8
  always @(posedge clk)
    if (rst) taken_q7 <= 1'b0;
    else taken_q7 <= taken_q6;
  reg taken_q8;  // stage 9
  always @(posedge clk)
    if (rst) taken_q8 <= 1'b0;
    else taken_q8 <= taken_q7;
  reg taken_q9;  // stage 10
  always @(posedge clk)
    if (rst) taken_q9 <= 1'b0;
    else taken_q9 <= taken_q8;
  reg taken_q10;  // stage 11
  always @(posedge clk)
    if (rst) taken_q10 <= 1'b0;
    else taken_q10 <= taken_q9;
  reg taken_q11;  // stage 12
  always @(posedge clk)
    if (rst) taken_q11 <= 1'b0;
    else taken_q11 <= taken_q10;
  reg taken_q12;  // stage 13
  always @(posedge clk)
    if (rst) taken_q12 <= 1'b0;
    else taken_q12 <= taken_q11;
  reg taken_q13;  // stage 14
  always @(posedge clk)
    if (rst) taken_q13 <= 1'b0;
    else taken_q13 <= taken_q12;
  reg taken_q14;  // stage 15
  always @(posedge clk)
    if (rst) taken_q14 <= 1'b0;
    else taken_q14 <= taken_q13;
  reg taken_q15;  // stage 16
  always @(posedge clk)
    if (rst) taken_q15 <= 1'b0;
    else taken_q15 <= taken_q14;
  reg taken_q16;  // stage 17
  always @(posedge clk)
    if (rst) taken_q16 <= 1'b0;
    else taken_q16 <= taken_q15;
  reg taken_q17;  // stage 18
  always @(posedge clk)
    if (rst) taken_q17 <= 1'b0;
    else taken_q17 <= taken_q16;
  reg taken_q18;  // stage 19
  always @(posedge clk)
    if (rst) taken_q18 <= 1'b0;
    else taken_q18 <= taken_q17;
  reg taken_q19;  // stage 20
  always @(posedge clk)
    if (rst) taken_q19 <= 1'b0;
    else taken_q19 <= taken_q18;
  reg taken_q20;  // stage 21
  always @(posedge clk)
    if (rst) taken_q20 <= 1'b0;
    else taken_q20 <= taken_q19;
  reg taken_q21;  // stage 22
  always @(posedge clk)
    if (rst) taken_q21 <= 1'b0;
    else taken_q21 <= taken_q20;
  reg taken_q22;  // stage 23
  always @(posedge clk)
    if (rst) taken_q22 <= 1'b0;
    else taken_q22 <= taken_q21;
  reg taken_q23;  // stage 24
  always @(posedge clk)
    if (rst) taken_q23 <= 1'b0;
    else taken_q23 <= taken_q22;
  reg taken_q24;  // stage 25
  always @(posedge clk)
    if (rst) taken_q24 <= 1'b0;
    else taken_q24 <= taken_q23;
  reg taken_q25;  // stage 26
  always @(posedge clk)
    if (rst) taken_q25 <= 1'b0;
    else taken_q25 <= taken_q24;
  reg taken_q26;  // stage 27
  always @(posedge clk)
    if (rst) taken_q26 <= 1'b0;
    else taken_q26 <= taken_q25;
  reg taken_q27;  // stage 28
  always @(posedge clk)
    if (rst) taken_q27 <= 1'b0;
    else taken_q27 <= taken_q26;
  reg taken_q28;  // stage 29
  always @(posedge clk)
    if (rst) taken_q28 <= 1'b0;
    else taken_q28 <= taken_q27;
  reg taken_q29;  // stage 30
  always @(posedge clk)
    if (rst) taken_q29 <= 1'b0;
    else taken_q29 <= taken_q28;
  reg taken_q30;  // stage 31
  always @(posedge clk)
    if (rst) taken_q30 <= 1'b0;
    else taken_q30 <= taken_q29;
  reg taken_q31;  // stage 32
  always @(posedge clk)
    if (rst) taken_q31 <= 1'b0;
    else taken_q31 <= taken_q30;
  reg taken_q32;  // stage 33
  always @(posedge clk)
    if (rst) taken_q32 <= 1'b0;
    else taken_q32 <= taken_q31;
  reg taken_q33;  // stage 34
  always @(posedge clk)
    if (rst) taken_q33 <= 1'b0;
    else taken_q33 <= taken_q32;
  reg taken_q34;  // stage 35
  always @(posedge clk)
    if (rst) taken_q34 <= 1'b0;
    else taken_q34 <= taken_q33;
  reg taken_q35;  // stage 36
  always @(posedge clk)
    if (rst) taken_q35 <= 1'b0;
    else taken_q35 <= taken_q34;
  reg taken_q36;  // stage 37
  always @(posedge clk)
    if (rst) taken_q36 <= 1'b0;
    else taken_q36 <= taken_q35;
  reg taken_q37;  // stage 38
  always @(posedge clk)
    if (rst) taken_q37 <= 1'b0;
    else taken_q37 <= taken_q36;
  reg taken_q38;  // stage 39
  always @(posedge clk)
    if (rst) taken_q38 <= 1'b0;
    else taken_q38 <= taken_q37;
  reg taken_q39;  // stage 40
  always @(posedge clk)
    if (rst) taken_q39 <= 1'b0;
    else taken_q39 <= taken_q38;
  reg taken_q40;  // stage 41
  always @(posedge clk)
    if (rst) taken_q40 <= 1'b0;
    else taken_q40 <= taken_q39;
  reg taken_q41;  // stage 42
  always @(posedge clk)
    if (rst) taken_q41 <= 1'b0;
    else taken_q41 <= taken_q40;
  reg [12:0] information_q1;  // stage 38
  always @(posedge clk) information_q1 <= information;
  reg [12:0] information_q2;  // stage 39
  always @(posedge clk) information_q2 <= information_q1;
  reg [12:0] information_q3;  // stage 40
  always @(posedge clk) information_q3 <= information_q2;
  reg [12:0] information_q4;  // stage 41
  always @(posedge clk) information_q4 <= information_q3;
  reg [12:0] information_q5;  // stage 42
  always @(posedge clk) information_q5 <= information_q4;
  reg [12:0] runs_peak_q1;  // stage 41
  always @(posedge clk) runs_peak_q1 <= runs_peak;
  reg [12:0] ended_peak;  // stage 42
  always @(posedge clk) ended_peak <= runs_ends ? runs_peak_q1 : 13'd0;
  reg runs_alarm_q1;  // stage 41
  always @(posedge clk) runs_alarm_q1 <= runs_alarm;
  reg runs_alarm_q2;  // stage 42
  always @(posedge clk) runs_alarm_q2 <= runs_alarm_q1;
  wire [31:0] position_count;
  tw_ica_counter u_position (
    .clk(clk),
    .rst(rst),
    .step(taken_q41),
    .count(position_count)
  );
  reg runs_begins_q1;  // stage 42
  always @(posedge clk)
    if (rst) runs_begins_q1 <= 1'b0;
    else runs_begins_q1 <= runs_begins;
  reg runs_ends_q1;  // stage 42
  always @(posedge clk)
    if (rst) runs_ends_q1 <= 1'b0;
    else runs_ends_q1 <= runs_ends;
  reg is_edge_q1;  // stage 42
  always @(posedge clk)
    if (rst) is_edge_q1 <= 1'b0;
    else is_edge_q1 <= is_edge;
  wire wanted_t = judged & cfg_trace;
  reg wanted_t_q1;  // stage 3
  always @(posedge clk)
    if (rst) wanted_t_q1 <= 1'b0;
    else wanted_t_q1 <= wanted_t;
  reg wanted_t_q2;  // stage 4
  always @(posedge clk)
    if (rst) wanted_t_q2 <= 1'b0;
    else wanted_t_q2 <= wanted_t_q1;
  reg wanted_t_q3;  // stage 5
  always @(posedge clk)
    if (rst) wanted_t_q3 <= 1'b0;
    else wanted_t_q3 <= wanted_t_q2;
  reg wanted_t_q4;  // stage 6
  always @(posedge clk)
    if (rst) wanted_t_q4 <= 1'b0;
    else wanted_t_q4 <= wanted_t_q3;
  reg wanted_t_q5;  // stage 7
  always @(posedge clk)
    if (rst) wanted_t_q5 <= 1'b0;
    else wanted_t_q5 <= wanted_t_q4;
  reg wanted_t_q6;  // stage 8
  always @(posedge clk)
    if (rst) wanted_t_q6 <= 1'b0;
    else wanted_t_q6 <= wanted_t_q5;
  reg wanted_t_q7;  // stage 9
  always @(posedge clk)
    if (rst) wanted_t_q7 <= 1'b0;
    else wanted_t_q7 <= wanted_t_q6;
  reg wanted_t_q8;  // stage 10
  always @(posedge clk)
    if (rst) wanted_t_q8 <= 1'b0;
    else wanted_t_q8 <= wanted_t_q7;
  reg wanted_t_q9;  // stage 11
  always @(posedge clk)
    if (rst) wanted_t_q9 <= 1'b0;
    else wanted_t_q9 <= wanted_t_q8;
  reg wanted_t_q10;  // stage 12
  always @(posedge clk)
    if (rst) wanted_t_q10 <= 1'b0;
    else wanted_t_q10 <= wanted_t_q9;
  reg wanted_t_q11;  // stage 13
  always @(posedge clk)
    if (rst) wanted_t_q11 <= 1'b0;
    else wanted_t_q11 <= wanted_t_q10;
  reg wanted_t_q12;  // stage 14
  always @(posedge clk)
    if (rst) wanted_t_q12 <= 1'b0;
    else wanted_t_q12 <= wanted_t_q11;
  reg wanted_t_q13;  // stage 15
  always @(posedge clk)
    if (rst) wanted_t_q13 <= 1'b0;
    else wanted_t_q13 <= wanted_t_q12;
  reg wanted_t_q14;  // stage 16
  always @(posedge clk)
    if (rst) wanted_t_q14 <= 1'b0;
    else wanted_t_q14 <= wanted_t_q13;
  reg wanted_t_q15;  // stage 17
  always @(posedge clk)
    if (rst) wanted_t_q15 <= 1'b0;
    else wanted_t_q15 <= wanted_t_q14;
  reg wanted_t_q16;  // stage 18
  always @(posedge clk)
    if (rst) wanted_t_q16 <= 1'b0;
    else wanted_t_q16 <= wanted_t_q15;
  reg wanted_t_q17;  // stage 19
  always @(posedge clk)
    if (rst) wanted_t_q17 <= 1'b0;
    else wanted_t_q17 <= wanted_t_q16;
  reg wanted_t_q18;  // stage 20
  always @(posedge clk)
    if (rst) wanted_t_q18 <= 1'b0;
    else wanted_t_q18 <= wanted_t_q17;
  reg wanted_t_q19;  // stage 21
  always @(posedge clk)
    if (rst) wanted_t_q19 <= 1'b0;
    else wanted_t_q19 <= wanted_t_q18;
  reg wanted_t_q20;  // stage 22
  always @(posedge clk)
    if (rst) wanted_t_q20 <= 1'b0;
    else wanted_t_q20 <= wanted_t_q19;
  reg wanted_t_q21;  // stage 23
  always @(posedge clk)
    if (rst) wanted_t_q21 <= 1'b0;
    else wanted_t_q21 <= wanted_t_q20;
  reg wanted_t_q22;  // stage 24
  always @(posedge clk)
    if (rst) wanted_t_q22 <= 1'b0;
    else wanted_t_q22 <= wanted_t_q21;
  reg wanted_t_q23;  // stage 25
  always @(posedge clk)
    if (rst) wanted_t_q23 <= 1'b0;
    else wanted_t_q23 <= wanted_t_q22;
  reg wanted_t_q24;  // stage 26
  always @(posedge clk)
    if (rst) wanted_t_q24 <= 1'b0;
    else wanted_t_q24 <= wanted_t_q23;
  reg wanted_t_q25;  // stage 27
  always @(posedge clk)
    if (rst) wanted_t_q25 <= 1'b0;
    else wanted_t_q25 <= wanted_t_q24;
  reg wanted_t_q26;  // stage 28
  always @(posedge clk)
    if (rst) wanted_t_q26 <= 1'b0;
    else wanted_t_q26 <= wanted_t_q25;
  reg wanted_t_q27;  // stage 29
  always @(posedge clk)
    if (rst) wanted_t_q27 <= 1'b0;
    else wanted_t_q27 <= wanted_t_q26;
  reg wanted_t_q28;  // stage 30
  always @(posedge clk)
    if (rst) wanted_t_q28 <= 1'b0;
    else wanted_t_q28 <= wanted_t_q27;
  reg wanted_t_q29;  // stage 31
  always @(posedge clk)
    if (rst) wanted_t_q29 <= 1'b0;
    else wanted_t_q29 <= wanted_t_q28;
  reg wanted_t_q30;  // stage 32
  always @(posedge clk)
    if (rst) wanted_t_q30 <= 1'b0;
    else wanted_t_q30 <= wanted_t_q29;
  reg wanted_t_q31;  // stage 33
  always @(posedge clk)
    if (rst) wanted_t_q31 <= 1'b0;
    else wanted_t_q31 <= wanted_t_q30;
  reg wanted_t_q32;  // stage 34
  always @(posedge clk)
    if (rst) wanted_t_q32 <= 1'b0;
    else wanted_t_q32 <= wanted_t_q31;
  reg wanted_t_q33;  // stage 35
  always @(posedge clk)
    if (rst) wanted_t_q33 <= 1'b0;
    else wanted_t_q33 <= wanted_t_q32;
  reg wanted_t_q34;  // stage 36
  always @(posedge clk)
    if (rst) wanted_t_q34 <= 1'b0;
    else wanted_t_q34 <= wanted_t_q33;
  reg wanted_t_q35;  // stage 37
  always @(posedge clk)
    if (rst) wanted_t_q35 <= 1'b0;
    else wanted_t_q35 <= wanted_t_q34;
  reg wanted_t_q36;  // stage 38
  always @(posedge clk)
    if (rst) wanted_t_q36 <= 1'b0;
    else wanted_t_q36 <= wanted_t_q35;
  reg wanted_t_q37;  // stage 39
  always @(posedge clk)
    if (rst) wanted_t_q37 <= 1'b0;
    else wanted_t_q37 <= wanted_t_q36;
  reg wanted_t_q38;  // stage 40
  always @(posedge clk)
    if (rst) wanted_t_q38 <= 1'b0;
    else wanted_t_q38 <= wanted_t_q37;
  reg wanted_t_q39;  // stage 41
  always @(posedge clk)
    if (rst) wanted_t_q39 <= 1'b0;
    else wanted_t_q39 <= wanted_t_q38;
  reg wanted;  // stage 42
  always @(posedge clk)
    if (rst) wanted <= 1'b0;
    else wanted <= wanted_t_q39 | is_edge;
  assign result_valid = wanted;
  assign result = {position_count, is_edge_q1, runs_ends_q1, runs_begins_q1, runs_alarm_q2, 2'd0,
      ended_peak, information_q5};
  assign busy = upkeep_busy;
  assign alarm = runs_open;
  assign stat_count = counts_fetched;
  assign stat_total = counts_total;
  assign stat_alarm = runs_open;
  assign stat_peak = runs_peak;
  wire unused_bits = &{1'b0, room};

endmodule

`default_nettype wire
