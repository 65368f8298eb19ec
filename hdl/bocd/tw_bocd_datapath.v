// Bayesian online changepoint detector. Weighs one run length per clock.
// Cap 64, 16-bit data, models: 8.
// Latency in clocks: 49.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_datapath (
  input  wire         clk,
  input  wire         rst,
  input  wire [31:0]  s_axis_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [16:0]  cfg_hazard,
  input  wire [16:0]  cfg_sensitivity,
  input  wire [31:0]  cfg_noise_floor,
  input  wire         room,
  output wire         result_valid,
  output wire [117:0] result,
  output wire         busy,
  output wire         alarm,
  output wire [15:0]  stat_strays
);

  wire s_axis_ready;
  assign s_axis_tready = s_axis_ready;
  wire intake_s_axis_tready;
  assign s_axis_ready = intake_s_axis_tready;
  wire [18:0] intake_m_axis_tdata;
  wire intake_m_axis_tvalid;
  wire intake_m_axis_ready;
  wire [15:0] intake_strays;
  wire intake_busy;
  tw_bocd_intake u_intake (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(intake_s_axis_tready),
    .m_axis_tdata(intake_m_axis_tdata),
    .m_axis_tvalid(intake_m_axis_tvalid),
    .m_axis_tready(intake_m_axis_ready),
    .strays(intake_strays),
    .busy(intake_busy)
  );
  wire sequencer_s_axis_tready;
  assign intake_m_axis_ready = sequencer_s_axis_tready;
  wire sequencer_valid;
  wire sequencer_first;
  wire sequencer_last;
  wire [6:0] sequencer_n;
  wire [2:0] sequencer_model;
  wire sequencer_fresh;
  wire [15:0] sequencer_datum;
  wire sequencer_waiting;
  tw_bocd_sequencer u_sequencer (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(intake_m_axis_tdata),
    .s_axis_tvalid(intake_m_axis_tvalid),
    .s_axis_tready(sequencer_s_axis_tready),
    .room(room),
    .valid(sequencer_valid),
    .first(sequencer_first),
    .last(sequencer_last),
    .n(sequencer_n),
    .model(sequencer_model),
    .fresh(sequencer_fresh),
    .datum(sequencer_datum),
    .waiting(sequencer_waiting)
  );
  wire [15:0] spreads_oldest;
  wire [45:0] spreads_spread;
  tw_bocd_spreads u_spreads (
    .clk(clk),
    .rst(rst),
    .valid(sequencer_valid),
    .first(sequencer_first),
    .last(sequencer_last),
    .n(sequencer_n),
    .model(sequencer_model),
    .fresh(sequencer_fresh),
    .datum(sequencer_datum),
    .noise_floor(cfg_noise_floor),
    .oldest(spreads_oldest),
    .spread(spreads_spread)
  );
  reg sequencer_valid_q1;  // stage 1
  always @(posedge clk)
    if (rst) sequencer_valid_q1 <= 1'b0;
    else sequencer_valid_q1 <= sequencer_valid;
  reg sequencer_valid_q2;  // stage 2
  always @(posedge clk)
    if (rst) sequencer_valid_q2 <= 1'b0;
    else sequencer_valid_q2 <= sequencer_valid_q1;
  reg sequencer_valid_q3;  // stage 3
  always @(posedge clk)
    if (rst) sequencer_valid_q3 <= 1'b0;
    else sequencer_valid_q3 <= sequencer_valid_q2;
  reg sequencer_valid_q4;  // stage 4
  always @(posedge clk)
    if (rst) sequencer_valid_q4 <= 1'b0;
    else sequencer_valid_q4 <= sequencer_valid_q3;
  reg sequencer_valid_q5;  // stage 5
  always @(posedge clk)
    if (rst) sequencer_valid_q5 <= 1'b0;
    else sequencer_valid_q5 <= sequencer_valid_q4;
  reg sequencer_valid_q6;  // stage 6
  always @(posedge clk)
    if (rst) sequencer_valid_q6 <= 1'b0;
    else sequencer_valid_q6 <= sequencer_valid_q5;
  reg sequencer_valid_q7;  // stage 7
  always @(posedge clk)
    if (rst) sequencer_valid_q7 <= 1'b0;
    else sequencer_valid_q7 <= sequencer_valid_q6;
  reg sequencer_valid_q8;  // stage 8
  always @(posedge clk)
    if (rst) sequencer_valid_q8 <= 1'b0;
    else sequencer_valid_q8 <= sequencer_valid_q7;
  reg sequencer_valid_q9;  // stage 9
  always @(posedge clk)
    if (rst) sequencer_valid_q9 <= 1'b0;
    else sequencer_valid_q9 <= sequencer_valid_q8;
  reg sequencer_first_q1;  // stage 1
  always @(posedge clk)
    if (rst) sequencer_first_q1 <= 1'b0;
    else sequencer_first_q1 <= sequencer_first;
  reg sequencer_first_q2;  // stage 2
  always @(posedge clk)
    if (rst) sequencer_first_q2 <= 1'b0;
    else sequencer_first_q2 <= sequencer_first_q1;
  reg sequencer_first_q3;  // stage 3
  always @(posedge clk)
    if (rst) sequencer_first_q3 <= 1'b0;
    else sequencer_first_q3 <= sequencer_first_q2;
  reg sequencer_first_q4;  // stage 4
  always @(posedge clk)
    if (rst) sequencer_first_q4 <= 1'b0;
    else sequencer_first_q4 <= sequencer_first_q3;
  reg sequencer_first_q5;  // stage 5
  always @(posedge clk)
    if (rst) sequencer_first_q5 <= 1'b0;
    else sequencer_first_q5 <= sequencer_first_q4;
  reg sequencer_first_q6;  // stage 6
  always @(posedge clk)
    if (rst) sequencer_first_q6 <= 1'b0;
    else sequencer_first_q6 <= sequencer_first_q5;
  reg sequencer_first_q7;  // stage 7
  always @(posedge clk)
    if (rst) sequencer_first_q7 <= 1'b0;
    else sequencer_first_q7 <= sequencer_first_q6;
  reg sequencer_first_q8;  // stage 8
  always @(posedge clk)
    if (rst) sequencer_first_q8 <= 1'b0;
    else sequencer_first_q8 <= sequencer_first_q7;
  reg sequencer_first_q9;  // stage 9
  always @(posedge clk)
    if (rst) sequencer_first_q9 <= 1'b0;
    else sequencer_first_q9 <= sequencer_first_q8;
  reg sequencer_last_q1;  // stage 1
  always @(posedge clk)
    if (rst) sequencer_last_q1 <= 1'b0;
    else sequencer_last_q1 <= sequencer_last;
  reg sequencer_last_q2;  // stage 2
  always @(posedge clk)
    if (rst) sequencer_last_q2 <= 1'b0;
    else sequencer_last_q2 <= sequencer_last_q1;
  reg sequencer_last_q3;  // stage 3
  always @(posedge clk)
    if (rst) sequencer_last_q3 <= 1'b0;
    else sequencer_last_q3 <= sequencer_last_q2;
  reg sequencer_last_q4;  // stage 4
  always @(posedge clk)
    if (rst) sequencer_last_q4 <= 1'b0;
    else sequencer_last_q4 <= sequencer_last_q3;
  reg sequencer_last_q5;  // stage 5
  always @(posedge clk)
    if (rst) sequencer_last_q5 <= 1'b0;
    else sequencer_last_q5 <= sequencer_last_q4;
  reg sequencer_last_q6;  // stage 6
  always @(posedge clk)
    if (rst) sequencer_last_q6 <= 1'b0;
    else sequencer_last_q6 <= sequencer_last_q5;
  reg sequencer_last_q7;  // stage 7
  always @(posedge clk)
    if (rst) sequencer_last_q7 <= 1'b0;
    else sequencer_last_q7 <= sequencer_last_q6;
  reg sequencer_last_q8;  // stage 8
  always @(posedge clk)
    if (rst) sequencer_last_q8 <= 1'b0;
    else sequencer_last_q8 <= sequencer_last_q7;
  reg sequencer_last_q9;  // stage 9
  always @(posedge clk)
    if (rst) sequencer_last_q9 <= 1'b0;
    else sequencer_last_q9 <= sequencer_last_q8;
  reg [6:0] sequencer_n_q1;  // stage 1
  always @(posedge clk) sequencer_n_q1 <= sequencer_n;
  reg [6:0] sequencer_n_q2;  // stage 2
  always @(posedge clk) sequencer_n_q2 <= sequencer_n_q1;
  reg [6:0] sequencer_n_q3;  // stage 3
  always @(posedge clk) sequencer_n_q3 <= sequencer_n_q2;
  reg [6:0] sequencer_n_q4;  // stage 4
  always @(posedge clk) sequencer_n_q4 <= sequencer_n_q3;
  reg [6:0] sequencer_n_q5;  // stage 5
  always @(posedge clk) sequencer_n_q5 <= sequencer_n_q4;
  reg [6:0] sequencer_n_q6;  // stage 6
  always @(posedge clk) sequencer_n_q6 <= sequencer_n_q5;
  reg [6:0] sequencer_n_q7;  // stage 7
  always @(posedge clk) sequencer_n_q7 <= sequencer_n_q6;
  reg [6:0] sequencer_n_q8;  // stage 8
  always @(posedge clk) sequencer_n_q8 <= sequencer_n_q7;
  reg [6:0] sequencer_n_q9;  // stage 9
  always @(posedge clk) sequencer_n_q9 <= sequencer_n_q8;
  reg [2:0] sequencer_model_q1;  // stage 1
  always @(posedge clk) sequencer_model_q1 <= sequencer_model;
  reg [2:0] sequencer_model_q2;  // stage 2
  always @(posedge clk) sequencer_model_q2 <= sequencer_model_q1;
  reg [2:0] sequencer_model_q3;  // stage 3
  always @(posedge clk) sequencer_model_q3 <= sequencer_model_q2;
  reg [2:0] sequencer_model_q4;  // stage 4
  always @(posedge clk) sequencer_model_q4 <= sequencer_model_q3;
  reg [2:0] sequencer_model_q5;  // stage 5
  always @(posedge clk) sequencer_model_q5 <= sequencer_model_q4;
  reg [2:0] sequencer_model_q6;  // stage 6
  always @(posedge clk) sequencer_model_q6 <= sequencer_model_q5;
  reg [2:0] sequencer_model_q7;  // stage 7
  always @(posedge clk) sequencer_model_q7 <= sequencer_model_q6;
  reg [2:0] sequencer_model_q8;  // stage 8
  always @(posedge clk) sequencer_model_q8 <= sequencer_model_q7;
  reg [2:0] sequencer_model_q9;  // stage 9
  always @(posedge clk) sequencer_model_q9 <= sequencer_model_q8;
  reg sequencer_fresh_q1;  // stage 1
  always @(posedge clk) sequencer_fresh_q1 <= sequencer_fresh;
  reg sequencer_fresh_q2;  // stage 2
  always @(posedge clk) sequencer_fresh_q2 <= sequencer_fresh_q1;
  reg sequencer_fresh_q3;  // stage 3
  always @(posedge clk) sequencer_fresh_q3 <= sequencer_fresh_q2;
  reg sequencer_fresh_q4;  // stage 4
  always @(posedge clk) sequencer_fresh_q4 <= sequencer_fresh_q3;
  reg sequencer_fresh_q5;  // stage 5
  always @(posedge clk) sequencer_fresh_q5 <= sequencer_fresh_q4;
  reg sequencer_fresh_q6;  // stage 6
  always @(posedge clk) sequencer_fresh_q6 <= sequencer_fresh_q5;
  reg sequencer_fresh_q7;  // stage 7
  always @(posedge clk) sequencer_fresh_q7 <= sequencer_fresh_q6;
  reg sequencer_fresh_q8;  // stage 8
  always @(posedge clk) sequencer_fresh_q8 <= sequencer_fresh_q7;
  reg sequencer_fresh_q9;  // stage 9
  always @(posedge clk) sequencer_fresh_q9 <= sequencer_fresh_q8;
  wire densities_exists;
  wire [24:0] densities_log_density;
  tw_bocd_densities u_densities (
    .clk(clk),
    .rst(rst),
    .valid(sequencer_valid_q9),
    .first(sequencer_first_q9),
    .last(sequencer_last_q9),
    .n(sequencer_n_q9),
    .model(sequencer_model_q9),
    .fresh(sequencer_fresh_q9),
    .spread(spreads_spread),
    .exists(densities_exists),
    .log_density(densities_log_density)
  );
  wire [19:0] last_total;
  reg sequencer_valid_q10;  // stage 10
  always @(posedge clk)
    if (rst) sequencer_valid_q10 <= 1'b0;
    else sequencer_valid_q10 <= sequencer_valid_q9;
  reg sequencer_valid_q11;  // stage 11
  always @(posedge clk)
    if (rst) sequencer_valid_q11 <= 1'b0;
    else sequencer_valid_q11 <= sequencer_valid_q10;
  reg sequencer_valid_q12;  // stage 12
  always @(posedge clk)
    if (rst) sequencer_valid_q12 <= 1'b0;
    else sequencer_valid_q12 <= sequencer_valid_q11;
  reg sequencer_valid_q13;  // stage 13
  always @(posedge clk)
    if (rst) sequencer_valid_q13 <= 1'b0;
    else sequencer_valid_q13 <= sequencer_valid_q12;
  reg sequencer_valid_q14;  // stage 14
  always @(posedge clk)
    if (rst) sequencer_valid_q14 <= 1'b0;
    else sequencer_valid_q14 <= sequencer_valid_q13;
  reg sequencer_valid_q15;  // stage 15
  always @(posedge clk)
    if (rst) sequencer_valid_q15 <= 1'b0;
    else sequencer_valid_q15 <= sequencer_valid_q14;
  reg sequencer_valid_q16;  // stage 16
  always @(posedge clk)
    if (rst) sequencer_valid_q16 <= 1'b0;
    else sequencer_valid_q16 <= sequencer_valid_q15;
  reg sequencer_valid_q17;  // stage 17
  always @(posedge clk)
    if (rst) sequencer_valid_q17 <= 1'b0;
    else sequencer_valid_q17 <= sequencer_valid_q16;
  reg sequencer_valid_q18;  // stage 18
  always @(posedge clk)
    if (rst) sequencer_valid_q18 <= 1'b0;
    else sequencer_valid_q18 <= sequencer_valid_q17;
  reg sequencer_valid_q19;  // stage 19
  always @(posedge clk)
    if (rst) sequencer_valid_q19 <= 1'b0;
    else sequencer_valid_q19 <= sequencer_valid_q18;
  reg sequencer_valid_q20;  // stage 20
  always @(posedge clk)
    if (rst) sequencer_valid_q20 <= 1'b0;
    else sequencer_valid_q20 <= sequencer_valid_q19;
  reg sequencer_valid_q21;  // stage 21
  always @(posedge clk)
    if (rst) sequencer_valid_q21 <= 1'b0;
    else sequencer_valid_q21 <= sequencer_valid_q20;
  reg sequencer_valid_q22;  // stage 22
  always @(posedge clk)
    if (rst) sequencer_valid_q22 <= 1'b0;
    else sequencer_valid_q22 <= sequencer_valid_q21;
  reg sequencer_valid_q23;  // stage 23
  always @(posedge clk)
    if (rst) sequencer_valid_q23 <= 1'b0;
    else sequencer_valid_q23 <= sequencer_valid_q22;
  reg sequencer_valid_q24;  // stage 24
  always @(posedge clk)
    if (rst) sequencer_valid_q24 <= 1'b0;
    else sequencer_valid_q24 <= sequencer_valid_q23;
  reg sequencer_first_q10;  // stage 10
  always @(posedge clk)
    if (rst) sequencer_first_q10 <= 1'b0;
    else sequencer_first_q10 <= sequencer_first_q9;
  reg sequencer_first_q11;  // stage 11
  always @(posedge clk)
    if (rst) sequencer_first_q11 <= 1'b0;
    else sequencer_first_q11 <= sequencer_first_q10;
  reg sequencer_first_q12;  // stage 12
  always @(posedge clk)
    if (rst) sequencer_first_q12 <= 1'b0;
    else sequencer_first_q12 <= sequencer_first_q11;
  reg sequencer_first_q13;  // stage 13
  always @(posedge clk)
    if (rst) sequencer_first_q13 <= 1'b0;
    else sequencer_first_q13 <= sequencer_first_q12;
  reg sequencer_first_q14;  // stage 14
  always @(posedge clk)
    if (rst) sequencer_first_q14 <= 1'b0;
    else sequencer_first_q14 <= sequencer_first_q13;
  reg sequencer_first_q15;  // stage 15
  always @(posedge clk)
    if (rst) sequencer_first_q15 <= 1'b0;
    else sequencer_first_q15 <= sequencer_first_q14;
  reg sequencer_first_q16;  // stage 16
  always @(posedge clk)
    if (rst) sequencer_first_q16 <= 1'b0;
    else sequencer_first_q16 <= sequencer_first_q15;
  reg sequencer_first_q17;  // stage 17
  always @(posedge clk)
    if (rst) sequencer_first_q17 <= 1'b0;
    else sequencer_first_q17 <= sequencer_first_q16;
  reg sequencer_first_q18;  // stage 18
  always @(posedge clk)
    if (rst) sequencer_first_q18 <= 1'b0;
    else sequencer_first_q18 <= sequencer_first_q17;
  reg sequencer_first_q19;  // stage 19
  always @(posedge clk)
    if (rst) sequencer_first_q19 <= 1'b0;
    else sequencer_first_q19 <= sequencer_first_q18;
  reg sequencer_first_q20;  // stage 20
  always @(posedge clk)
    if (rst) sequencer_first_q20 <= 1'b0;
    else sequencer_first_q20 <= sequencer_first_q19;
  reg sequencer_first_q21;  // stage 21
  always @(posedge clk)
    if (rst) sequencer_first_q21 <= 1'b0;
    else sequencer_first_q21 <= sequencer_first_q20;
  reg sequencer_first_q22;  // stage 22
  always @(posedge clk)
    if (rst) sequencer_first_q22 <= 1'b0;
    else sequencer_first_q22 <= sequencer_first_q21;
  reg sequencer_first_q23;  // stage 23
  always @(posedge clk)
    if (rst) sequencer_first_q23 <= 1'b0;
    else sequencer_first_q23 <= sequencer_first_q22;
  reg sequencer_first_q24;  // stage 24
  always @(posedge clk)
    if (rst) sequencer_first_q24 <= 1'b0;
    else sequencer_first_q24 <= sequencer_first_q23;
  reg sequencer_last_q10;  // stage 10
  always @(posedge clk)
    if (rst) sequencer_last_q10 <= 1'b0;
    else sequencer_last_q10 <= sequencer_last_q9;
  reg sequencer_last_q11;  // stage 11
  always @(posedge clk)
    if (rst) sequencer_last_q11 <= 1'b0;
    else sequencer_last_q11 <= sequencer_last_q10;
  reg sequencer_last_q12;  // stage 12
  always @(posedge clk)
    if (rst) sequencer_last_q12 <= 1'b0;
    else sequencer_last_q12 <= sequencer_last_q11;
  reg sequencer_last_q13;  // stage 13
  always @(posedge clk)
    if (rst) sequencer_last_q13 <= 1'b0;
    else sequencer_last_q13 <= sequencer_last_q12;
  reg sequencer_last_q14;  // stage 14
  always @(posedge clk)
    if (rst) sequencer_last_q14 <= 1'b0;
    else sequencer_last_q14 <= sequencer_last_q13;
  reg sequencer_last_q15;  // stage 15
  always @(posedge clk)
    if (rst) sequencer_last_q15 <= 1'b0;
    else sequencer_last_q15 <= sequencer_last_q14;
  reg sequencer_last_q16;  // stage 16
  always @(posedge clk)
    if (rst) sequencer_last_q16 <= 1'b0;
    else sequencer_last_q16 <= sequencer_last_q15;
  reg sequencer_last_q17;  // stage 17
  always @(posedge clk)
    if (rst) sequencer_last_q17 <= 1'b0;
    else sequencer_last_q17 <= sequencer_last_q16;
  reg sequencer_last_q18;  // stage 18
  always @(posedge clk)
    if (rst) sequencer_last_q18 <= 1'b0;
    else sequencer_last_q18 <= sequencer_last_q17;
  reg sequencer_last_q19;  // stage 19
  always @(posedge clk)
    if (rst) sequencer_last_q19 <= 1'b0;
    else sequencer_last_q19 <= sequencer_last_q18;
  reg sequencer_last_q20;  // stage 20
  always @(posedge clk)
    if (rst) sequencer_last_q20 <= 1'b0;
    else sequencer_last_q20 <= sequencer_last_q19;
  reg sequencer_last_q21;  // stage 21
  always @(posedge clk)
    if (rst) sequencer_last_q21 <= 1'b0;
    else sequencer_last_q21 <= sequencer_last_q20;
  reg sequencer_last_q22;  // stage 22
  always @(posedge clk)
    if (rst) sequencer_last_q22 <= 1'b0;
    else sequencer_last_q22 <= sequencer_last_q21;
  reg sequencer_last_q23;  // stage 23
  always @(posedge clk)
    if (rst) sequencer_last_q23 <= 1'b0;
    else sequencer_last_q23 <= sequencer_last_q22;
  reg sequencer_last_q24;  // stage 24
  always @(posedge clk)
    if (rst) sequencer_last_q24 <= 1'b0;
    else sequencer_last_q24 <= sequencer_last_q23;
  reg [6:0] sequencer_n_q10;  // stage 10
  always @(posedge clk) sequencer_n_q10 <= sequencer_n_q9;
  reg [6:0] sequencer_n_q11;  // stage 11
  always @(posedge clk) sequencer_n_q11 <= sequencer_n_q10;
  reg [6:0] sequencer_n_q12;  // stage 12
  always @(posedge clk) sequencer_n_q12 <= sequencer_n_q11;
  reg [6:0] sequencer_n_q13;  // stage 13
  always @(posedge clk) sequencer_n_q13 <= sequencer_n_q12;
  reg [6:0] sequencer_n_q14;  // stage 14
  always @(posedge clk) sequencer_n_q14 <= sequencer_n_q13;
  reg [6:0] sequencer_n_q15;  // stage 15
  always @(posedge clk) sequencer_n_q15 <= sequencer_n_q14;
  reg [6:0] sequencer_n_q16;  // stage 16
  always @(posedge clk) sequencer_n_q16 <= sequencer_n_q15;
  reg [6:0] sequencer_n_q17;  // stage 17
  always @(posedge clk) sequencer_n_q17 <= sequencer_n_q16;
  reg [6:0] sequencer_n_q18;  // stage 18
  always @(posedge clk) sequencer_n_q18 <= sequencer_n_q17;
  reg [6:0] sequencer_n_q19;  // stage 19
  always @(posedge clk) sequencer_n_q19 <= sequencer_n_q18;
  reg [6:0] sequencer_n_q20;  // stage 20
  always @(posedge clk) sequencer_n_q20 <= sequencer_n_q19;
  reg [6:0] sequencer_n_q21;  // stage 21
  always @(posedge clk) sequencer_n_q21 <= sequencer_n_q20;
  reg [6:0] sequencer_n_q22;  // stage 22
  always @(posedge clk) sequencer_n_q22 <= sequencer_n_q21;
  reg [6:0] sequencer_n_q23;  // stage 23
  always @(posedge clk) sequencer_n_q23 <= sequencer_n_q22;
  reg [6:0] sequencer_n_q24;  // stage 24
  always @(posedge clk) sequencer_n_q24 <= sequencer_n_q23;
  reg [2:0] sequencer_model_q10;  // stage 10
  always @(posedge clk) sequencer_model_q10 <= sequencer_model_q9;
  reg [2:0] sequencer_model_q11;  // stage 11
  always @(posedge clk) sequencer_model_q11 <= sequencer_model_q10;
  reg [2:0] sequencer_model_q12;  // stage 12
  always @(posedge clk) sequencer_model_q12 <= sequencer_model_q11;
  reg [2:0] sequencer_model_q13;  // stage 13
  always @(posedge clk) sequencer_model_q13 <= sequencer_model_q12;
  reg [2:0] sequencer_model_q14;  // stage 14
  always @(posedge clk) sequencer_model_q14 <= sequencer_model_q13;
  reg [2:0] sequencer_model_q15;  // stage 15
  always @(posedge clk) sequencer_model_q15 <= sequencer_model_q14;
  reg [2:0] sequencer_model_q16;  // stage 16
  always @(posedge clk) sequencer_model_q16 <= sequencer_model_q15;
  reg [2:0] sequencer_model_q17;  // stage 17
  always @(posedge clk) sequencer_model_q17 <= sequencer_model_q16;
  reg [2:0] sequencer_model_q18;  // stage 18
  always @(posedge clk) sequencer_model_q18 <= sequencer_model_q17;
  reg [2:0] sequencer_model_q19;  // stage 19
  always @(posedge clk) sequencer_model_q19 <= sequencer_model_q18;
  reg [2:0] sequencer_model_q20;  // stage 20
  always @(posedge clk) sequencer_model_q20 <= sequencer_model_q19;
  reg [2:0] sequencer_model_q21;  // stage 21
  always @(posedge clk) sequencer_model_q21 <= sequencer_model_q20;
  reg [2:0] sequencer_model_q22;  // stage 22
  always @(posedge clk) sequencer_model_q22 <= sequencer_model_q21;
  reg [2:0] sequencer_model_q23;  // stage 23
  always @(posedge clk) sequencer_model_q23 <= sequencer_model_q22;
  reg [2:0] sequencer_model_q24;  // stage 24
  always @(posedge clk) sequencer_model_q24 <= sequencer_model_q23;
  reg sequencer_fresh_q10;  // stage 10
  always @(posedge clk) sequencer_fresh_q10 <= sequencer_fresh_q9;
  reg sequencer_fresh_q11;  // stage 11
  always @(posedge clk) sequencer_fresh_q11 <= sequencer_fresh_q10;
  reg sequencer_fresh_q12;  // stage 12
  always @(posedge clk) sequencer_fresh_q12 <= sequencer_fresh_q11;
  reg sequencer_fresh_q13;  // stage 13
  always @(posedge clk) sequencer_fresh_q13 <= sequencer_fresh_q12;
  reg sequencer_fresh_q14;  // stage 14
  always @(posedge clk) sequencer_fresh_q14 <= sequencer_fresh_q13;
  reg sequencer_fresh_q15;  // stage 15
  always @(posedge clk) sequencer_fresh_q15 <= sequencer_fresh_q14;
  reg sequencer_fresh_q16;  // stage 16
  always @(posedge clk) sequencer_fresh_q16 <= sequencer_fresh_q15;
  reg sequencer_fresh_q17;  // stage 17
  always @(posedge clk) sequencer_fresh_q17 <= sequencer_fresh_q16;
  reg sequencer_fresh_q18;  // stage 18
  always @(posedge clk) sequencer_fresh_q18 <= sequencer_fresh_q17;
  reg sequencer_fresh_q19;  // stage 19
  always @(posedge clk) sequencer_fresh_q19 <= sequencer_fresh_q18;
  reg sequencer_fresh_q20;  // stage 20
  always @(posedge clk) sequencer_fresh_q20 <= sequencer_fresh_q19;
  reg sequencer_fresh_q21;  // stage 21
  always @(posedge clk) sequencer_fresh_q21 <= sequencer_fresh_q20;
  reg sequencer_fresh_q22;  // stage 22
  always @(posedge clk) sequencer_fresh_q22 <= sequencer_fresh_q21;
  reg sequencer_fresh_q23;  // stage 23
  always @(posedge clk) sequencer_fresh_q23 <= sequencer_fresh_q22;
  reg sequencer_fresh_q24;  // stage 24
  always @(posedge clk) sequencer_fresh_q24 <= sequencer_fresh_q23;
  wire [19:0] weights_weight;
  tw_bocd_weights u_weights (
    .clk(clk),
    .rst(rst),
    .valid(sequencer_valid_q24),
    .first(sequencer_first_q24),
    .last(sequencer_last_q24),
    .n(sequencer_n_q24),
    .model(sequencer_model_q24),
    .fresh(sequencer_fresh_q24),
    .log_density(densities_log_density),
    .exists(densities_exists),
    .sensitivity(cfg_sensitivity),
    .last_total(last_total),
    .hazard(cfg_hazard),
    .weight(weights_weight)
  );
  reg sequencer_first_q25;  // stage 25
  always @(posedge clk)
    if (rst) sequencer_first_q25 <= 1'b0;
    else sequencer_first_q25 <= sequencer_first_q24;
  reg sequencer_first_q26;  // stage 26
  always @(posedge clk)
    if (rst) sequencer_first_q26 <= 1'b0;
    else sequencer_first_q26 <= sequencer_first_q25;
  reg sequencer_first_q27;  // stage 27
  always @(posedge clk)
    if (rst) sequencer_first_q27 <= 1'b0;
    else sequencer_first_q27 <= sequencer_first_q26;
  reg sequencer_first_q28;  // stage 28
  always @(posedge clk)
    if (rst) sequencer_first_q28 <= 1'b0;
    else sequencer_first_q28 <= sequencer_first_q27;
  reg sequencer_first_q29;  // stage 29
  always @(posedge clk)
    if (rst) sequencer_first_q29 <= 1'b0;
    else sequencer_first_q29 <= sequencer_first_q28;
  reg sequencer_first_q30;  // stage 30
  always @(posedge clk)
    if (rst) sequencer_first_q30 <= 1'b0;
    else sequencer_first_q30 <= sequencer_first_q29;
  reg sequencer_first_q31;  // stage 31
  always @(posedge clk)
    if (rst) sequencer_first_q31 <= 1'b0;
    else sequencer_first_q31 <= sequencer_first_q30;
  reg sequencer_first_q32;  // stage 32
  always @(posedge clk)
    if (rst) sequencer_first_q32 <= 1'b0;
    else sequencer_first_q32 <= sequencer_first_q31;
  reg sequencer_first_q33;  // stage 33
  always @(posedge clk)
    if (rst) sequencer_first_q33 <= 1'b0;
    else sequencer_first_q33 <= sequencer_first_q32;
  reg sequencer_first_q34;  // stage 34
  always @(posedge clk)
    if (rst) sequencer_first_q34 <= 1'b0;
    else sequencer_first_q34 <= sequencer_first_q33;
  wire [19:0] total_log_total;
  tw_bocd_total u_total (
    .clk(clk),
    .rst(rst),
    .weight(weights_weight),
    .first(sequencer_first_q34),
    .log_total(total_log_total)
  );
  reg sequencer_last_q25;  // stage 26
  always @(posedge clk)
    if (rst) sequencer_last_q25 <= 1'b0;
    else sequencer_last_q25 <= sequencer_last_q24;
  reg sequencer_last_q26;  // stage 27
  always @(posedge clk)
    if (rst) sequencer_last_q26 <= 1'b0;
    else sequencer_last_q26 <= sequencer_last_q25;
  reg sequencer_last_q27;  // stage 28
  always @(posedge clk)
    if (rst) sequencer_last_q27 <= 1'b0;
    else sequencer_last_q27 <= sequencer_last_q26;
  reg sequencer_last_q28;  // stage 29
  always @(posedge clk)
    if (rst) sequencer_last_q28 <= 1'b0;
    else sequencer_last_q28 <= sequencer_last_q27;
  reg sequencer_last_q29;  // stage 30
  always @(posedge clk)
    if (rst) sequencer_last_q29 <= 1'b0;
    else sequencer_last_q29 <= sequencer_last_q28;
  reg sequencer_last_q30;  // stage 31
  always @(posedge clk)
    if (rst) sequencer_last_q30 <= 1'b0;
    else sequencer_last_q30 <= sequencer_last_q29;
  reg sequencer_last_q31;  // stage 32
  always @(posedge clk)
    if (rst) sequencer_last_q31 <= 1'b0;
    else sequencer_last_q31 <= sequencer_last_q30;
  reg sequencer_last_q32;  // stage 33
  always @(posedge clk)
    if (rst) sequencer_last_q32 <= 1'b0;
    else sequencer_last_q32 <= sequencer_last_q31;
  reg sequencer_last_q33;  // stage 34
  always @(posedge clk)
    if (rst) sequencer_last_q33 <= 1'b0;
    else sequencer_last_q33 <= sequencer_last_q32;
  reg sequencer_last_q34;  // stage 35
  always @(posedge clk)
    if (rst) sequencer_last_q34 <= 1'b0;
    else sequencer_last_q34 <= sequencer_last_q33;
  reg sequencer_last_q35;  // stage 36
  always @(posedge clk)
    if (rst) sequencer_last_q35 <= 1'b0;
    else sequencer_last_q35 <= sequencer_last_q34;
  reg sequencer_last_q36;  // stage 37
  always @(posedge clk)
    if (rst) sequencer_last_q36 <= 1'b0;
    else sequencer_last_q36 <= sequencer_last_q35;
  reg sequencer_last_q37;  // stage 38
  always @(posedge clk)
    if (rst) sequencer_last_q37 <= 1'b0;
    else sequencer_last_q37 <= sequencer_last_q36;
  reg sequencer_last_q38;  // stage 39
  always @(posedge clk)
    if (rst) sequencer_last_q38 <= 1'b0;
    else sequencer_last_q38 <= sequencer_last_q37;
  reg sequencer_last_q39;  // stage 40
  always @(posedge clk)
    if (rst) sequencer_last_q39 <= 1'b0;
    else sequencer_last_q39 <= sequencer_last_q38;
  reg sequencer_last_q40;  // stage 41
  always @(posedge clk)
    if (rst) sequencer_last_q40 <= 1'b0;
    else sequencer_last_q40 <= sequencer_last_q39;
  reg sequencer_last_q41;  // stage 42
  always @(posedge clk)
    if (rst) sequencer_last_q41 <= 1'b0;
    else sequencer_last_q41 <= sequencer_last_q40;
  reg sequencer_last_q42;  // stage 43
  always @(posedge clk)
    if (rst) sequencer_last_q42 <= 1'b0;
    else sequencer_last_q42 <= sequencer_last_q41;
  reg sequencer_last_q43;  // stage 44
  always @(posedge clk)
    if (rst) sequencer_last_q43 <= 1'b0;
    else sequencer_last_q43 <= sequencer_last_q42;
  reg sequencer_last_q44;  // stage 45
  always @(posedge clk)
    if (rst) sequencer_last_q44 <= 1'b0;
    else sequencer_last_q44 <= sequencer_last_q43;
  reg sequencer_last_q45;  // stage 46
  always @(posedge clk)
    if (rst) sequencer_last_q45 <= 1'b0;
    else sequencer_last_q45 <= sequencer_last_q44;
  reg sequencer_last_q46;  // stage 47
  always @(posedge clk)
    if (rst) sequencer_last_q46 <= 1'b0;
    else sequencer_last_q46 <= sequencer_last_q45;
  reg done;  // stage 48
  always @(posedge clk)
    if (rst) done <= 1'b0;
    else done <= sequencer_last_q46;
  reg [2:0] sequencer_model_q25;  // stage 25
  always @(posedge clk) sequencer_model_q25 <= sequencer_model_q24;
  reg [2:0] sequencer_model_q26;  // stage 26
  always @(posedge clk) sequencer_model_q26 <= sequencer_model_q25;
  reg [2:0] sequencer_model_q27;  // stage 27
  always @(posedge clk) sequencer_model_q27 <= sequencer_model_q26;
  reg [2:0] sequencer_model_q28;  // stage 28
  always @(posedge clk) sequencer_model_q28 <= sequencer_model_q27;
  reg [2:0] sequencer_model_q29;  // stage 29
  always @(posedge clk) sequencer_model_q29 <= sequencer_model_q28;
  reg [2:0] sequencer_model_q30;  // stage 30
  always @(posedge clk) sequencer_model_q30 <= sequencer_model_q29;
  reg [2:0] sequencer_model_q31;  // stage 31
  always @(posedge clk) sequencer_model_q31 <= sequencer_model_q30;
  reg [2:0] sequencer_model_q32;  // stage 32
  always @(posedge clk) sequencer_model_q32 <= sequencer_model_q31;
  reg [2:0] sequencer_model_q33;  // stage 33
  always @(posedge clk) sequencer_model_q33 <= sequencer_model_q32;
  reg [2:0] sequencer_model_q34;  // stage 34
  always @(posedge clk) sequencer_model_q34 <= sequencer_model_q33;
  reg [2:0] sequencer_model_q35;  // stage 35
  always @(posedge clk) sequencer_model_q35 <= sequencer_model_q34;
  reg [2:0] sequencer_model_q36;  // stage 36
  always @(posedge clk) sequencer_model_q36 <= sequencer_model_q35;
  reg [2:0] sequencer_model_q37;  // stage 37
  always @(posedge clk) sequencer_model_q37 <= sequencer_model_q36;
  reg [2:0] sequencer_model_q38;  // stage 38
  always @(posedge clk) sequencer_model_q38 <= sequencer_model_q37;
  reg [2:0] sequencer_model_q39;  // stage 39
  always @(posedge clk) sequencer_model_q39 <= sequencer_model_q38;
  reg [2:0] sequencer_model_q40;  // stage 40
  always @(posedge clk) sequencer_model_q40 <= sequencer_model_q39;
  reg [2:0] sequencer_model_q41;  // stage 41
  always @(posedge clk) sequencer_model_q41 <= sequencer_model_q40;
  reg [2:0] sequencer_model_q42;  // stage 42
  always @(posedge clk) sequencer_model_q42 <= sequencer_model_q41;
  reg [2:0] sequencer_model_q43;  // stage 43
  always @(posedge clk) sequencer_model_q43 <= sequencer_model_q42;
  reg [2:0] sequencer_model_q44;  // stage 44
  always @(posedge clk) sequencer_model_q44 <= sequencer_model_q43;
  reg [2:0] sequencer_model_q45;  // stage 45
  always @(posedge clk) sequencer_model_q45 <= sequencer_model_q44;
  reg [2:0] sequencer_model_q46;  // stage 46
  always @(posedge clk) sequencer_model_q46 <= sequencer_model_q45;
  reg [2:0] sequencer_model_q47;  // stage 47
  always @(posedge clk) sequencer_model_q47 <= sequencer_model_q46;
  reg [2:0] sequencer_model_q48;  // stage 48
  always @(posedge clk) sequencer_model_q48 <= sequencer_model_q47;
  wire [19:0] totals_last_total;
  tw_bocd_totals u_totals (
    .clk(clk),
    .reader(sequencer_model_q23),
    .writer(sequencer_model_q48),
    .done(done),
    .total(total_log_total),
    .last_total(totals_last_total)
  );
  assign last_total = totals_last_total;
  reg sequencer_valid_q25;  // stage 25
  always @(posedge clk)
    if (rst) sequencer_valid_q25 <= 1'b0;
    else sequencer_valid_q25 <= sequencer_valid_q24;
  reg sequencer_valid_q26;  // stage 26
  always @(posedge clk)
    if (rst) sequencer_valid_q26 <= 1'b0;
    else sequencer_valid_q26 <= sequencer_valid_q25;
  reg sequencer_valid_q27;  // stage 27
  always @(posedge clk)
    if (rst) sequencer_valid_q27 <= 1'b0;
    else sequencer_valid_q27 <= sequencer_valid_q26;
  reg sequencer_valid_q28;  // stage 28
  always @(posedge clk)
    if (rst) sequencer_valid_q28 <= 1'b0;
    else sequencer_valid_q28 <= sequencer_valid_q27;
  reg sequencer_valid_q29;  // stage 29
  always @(posedge clk)
    if (rst) sequencer_valid_q29 <= 1'b0;
    else sequencer_valid_q29 <= sequencer_valid_q28;
  reg sequencer_valid_q30;  // stage 30
  always @(posedge clk)
    if (rst) sequencer_valid_q30 <= 1'b0;
    else sequencer_valid_q30 <= sequencer_valid_q29;
  reg sequencer_valid_q31;  // stage 31
  always @(posedge clk)
    if (rst) sequencer_valid_q31 <= 1'b0;
    else sequencer_valid_q31 <= sequencer_valid_q30;
  reg sequencer_valid_q32;  // stage 32
  always @(posedge clk)
    if (rst) sequencer_valid_q32 <= 1'b0;
    else sequencer_valid_q32 <= sequencer_valid_q31;
  reg sequencer_valid_q33;  // stage 33
  always @(posedge clk)
    if (rst) sequencer_valid_q33 <= 1'b0;
    else sequencer_valid_q33 <= sequencer_valid_q32;
  reg sequencer_valid_q34;  // stage 34
  always @(posedge clk)
    if (rst) sequencer_valid_q34 <= 1'b0;
    else sequencer_valid_q34 <= sequencer_valid_q33;
  reg [6:0] sequencer_n_q25;  // stage 25
  always @(posedge clk) sequencer_n_q25 <= sequencer_n_q24;
  reg [6:0] sequencer_n_q26;  // stage 26
  always @(posedge clk) sequencer_n_q26 <= sequencer_n_q25;
  reg [6:0] sequencer_n_q27;  // stage 27
  always @(posedge clk) sequencer_n_q27 <= sequencer_n_q26;
  reg [6:0] sequencer_n_q28;  // stage 28
  always @(posedge clk) sequencer_n_q28 <= sequencer_n_q27;
  reg [6:0] sequencer_n_q29;  // stage 29
  always @(posedge clk) sequencer_n_q29 <= sequencer_n_q28;
  reg [6:0] sequencer_n_q30;  // stage 30
  always @(posedge clk) sequencer_n_q30 <= sequencer_n_q29;
  reg [6:0] sequencer_n_q31;  // stage 31
  always @(posedge clk) sequencer_n_q31 <= sequencer_n_q30;
  reg [6:0] sequencer_n_q32;  // stage 32
  always @(posedge clk) sequencer_n_q32 <= sequencer_n_q31;
  reg [6:0] sequencer_n_q33;  // stage 33
  always @(posedge clk) sequencer_n_q33 <= sequencer_n_q32;
  reg [6:0] sequencer_n_q34;  // stage 34
  always @(posedge clk) sequencer_n_q34 <= sequencer_n_q33;
  reg sequencer_fresh_q25;  // stage 25
  always @(posedge clk) sequencer_fresh_q25 <= sequencer_fresh_q24;
  reg sequencer_fresh_q26;  // stage 26
  always @(posedge clk) sequencer_fresh_q26 <= sequencer_fresh_q25;
  reg sequencer_fresh_q27;  // stage 27
  always @(posedge clk) sequencer_fresh_q27 <= sequencer_fresh_q26;
  reg sequencer_fresh_q28;  // stage 28
  always @(posedge clk) sequencer_fresh_q28 <= sequencer_fresh_q27;
  reg sequencer_fresh_q29;  // stage 29
  always @(posedge clk) sequencer_fresh_q29 <= sequencer_fresh_q28;
  reg sequencer_fresh_q30;  // stage 30
  always @(posedge clk) sequencer_fresh_q30 <= sequencer_fresh_q29;
  reg sequencer_fresh_q31;  // stage 31
  always @(posedge clk) sequencer_fresh_q31 <= sequencer_fresh_q30;
  reg sequencer_fresh_q32;  // stage 32
  always @(posedge clk) sequencer_fresh_q32 <= sequencer_fresh_q31;
  reg sequencer_fresh_q33;  // stage 33
  always @(posedge clk) sequencer_fresh_q33 <= sequencer_fresh_q32;
  reg sequencer_fresh_q34;  // stage 34
  always @(posedge clk) sequencer_fresh_q34 <= sequencer_fresh_q33;
  wire [19:0] heaviest_best_weight;
  wire [6:0] heaviest_best_length;
  wire [21:0] heaviest_best_sum;
  wire [45:0] heaviest_best_spread;
  wire [15:0] heaviest_datum;
  wire heaviest_changed;
  tw_bocd_heaviest u_heaviest (
    .clk(clk),
    .rst(rst),
    .weight(weights_weight),
    .valid(sequencer_valid_q34),
    .first(sequencer_first_q34),
    .last(sequencer_last_q34),
    .n(sequencer_n_q34),
    .model(sequencer_model_q34),
    .fresh(sequencer_fresh_q34),
    .oldest(spreads_oldest),
    .spread(spreads_spread),
    .exists(densities_exists),
    .best_weight(heaviest_best_weight),
    .best_length(heaviest_best_length),
    .best_sum(heaviest_best_sum),
    .best_spread(heaviest_best_spread),
    .datum(heaviest_datum),
    .changed(heaviest_changed)
  );
  reg [20:0] share;  // stage 49
  always @(posedge clk) share <= {1'b0, total_log_total} - {1'b0, heaviest_best_weight};
  reg [2:0] sequencer_model_q49;  // stage 49
  always @(posedge clk) sequencer_model_q49 <= sequencer_model_q48;
  reg recent_change;  // stage 49
  reg sequencer_last_q48;  // stage 49
  always @(posedge clk)
    if (rst) sequencer_last_q48 <= 1'b0;
    else sequencer_last_q48 <= done;
  always @(posedge clk)
    if (rst) recent_change <= 1'b0;
    else if (sequencer_last_q48) recent_change <= heaviest_changed;
  reg [6:0] draining_left;
  wire draining = ~draining_left[6];
  always @(posedge clk)
    if (rst) draining_left <= 7'd48;
    else if (sequencer_valid) draining_left <= 7'd48;
    else if (draining) draining_left <= draining_left - 7'd1;
  assign result_valid = done;
  assign result = {heaviest_best_spread, 2'd0, heaviest_best_sum, heaviest_datum, 1'b1, (~share[20]
      ? share[14:0] : 15'd0), 4'd0, sequencer_model_q49, 2'd0, heaviest_best_length};
  assign busy = ((intake_busy | sequencer_waiting) | sequencer_valid) | draining;
  assign alarm = recent_change;
  assign stat_strays = intake_strays;
  wire unused_bits = &{1'b0, share[19:15]};

endmodule

`default_nettype wire
