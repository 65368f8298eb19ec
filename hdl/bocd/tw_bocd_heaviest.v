// The heaviest run of a pass, with its sum and spread.
// Latency in clocks: 47.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_heaviest (
  input  wire         clk,
  input  wire         rst,
  input  wire [19:0]  weight,
  input  wire         valid,
  input  wire         first,
  input  wire         last,
  input  wire [6:0]   n,
  input  wire [2:0]   model,
  input  wire         fresh,
  input  wire [15:0]  oldest,
  input  wire [45:0]  spread,
  input  wire         exists,
  output wire [19:0]  best_weight,
  output wire [6:0]   best_length,
  output wire [21:0]  best_sum,
  output wire [45:0]  best_spread,
  output wire [15:0]  datum,
  output wire         changed
);

  reg [19:0] best_inverted;  // stage 32
  wire [20:0] leads_t = {1'b0, weight} + {1'b0, best_inverted};
  wire leads = first | leads_t[20];
  always @(posedge clk) if (leads) best_inverted <= ~weight;
  reg [19:0] best;  // stage 33
  always @(posedge clk) if (last) best <= ~best_inverted;
  (* no_rw_check *)
  reg [15:0] oldest_line [0:63];
  reg [5:0] oldest_tail;
  reg [5:0] oldest_head;
  always @(posedge clk)
    if (rst) oldest_tail <= 6'd0;
    else oldest_tail <= oldest_tail + 6'd1;
  always @(posedge clk)
    if (rst) oldest_head <= 6'd43;
    else oldest_head <= oldest_head + 6'd1;
  always @(posedge clk)
    oldest_line[oldest_head] <= oldest;
  reg [15:0] oldest_fetched;
  always @(posedge clk) begin
    oldest_fetched <= oldest_line[oldest_tail];
`ifndef SYNTHESIS
    if ((1'b1) && (oldest_head) == (oldest_tail)) oldest_fetched <= 16'bx;  // undefined in block RAM
`endif
  end
  reg [15:0] oldest_late;
  always @(posedge clk) oldest_late <= oldest_fetched;
  (* no_rw_check *)
  reg [45:0] spread_line [0:63];
  reg [5:0] spread_tail;
  reg [5:0] spread_head;
  always @(posedge clk)
    if (rst) spread_tail <= 6'd0;
    else spread_tail <= spread_tail + 6'd1;
  always @(posedge clk)
    if (rst) spread_head <= 6'd37;
    else spread_head <= spread_head + 6'd1;
  always @(posedge clk)
    spread_line[spread_head] <= spread;
  reg [45:0] spread_fetched;
  always @(posedge clk) begin
    spread_fetched <= spread_line[spread_tail];
`ifndef SYNTHESIS
    if ((1'b1) && (spread_head) == (spread_tail)) spread_fetched <= 46'bx;  // undefined in block RAM
`endif
  end
  reg [45:0] spread_late;
  always @(posedge clk) spread_late <= spread_fetched;
  reg [21:0] running_sum;  // stage 45
  reg first_q1;  // stage 33
  always @(posedge clk)
    if (rst) first_q1 <= 1'b0;
    else first_q1 <= first;
  reg first_q2;  // stage 34
  always @(posedge clk)
    if (rst) first_q2 <= 1'b0;
    else first_q2 <= first_q1;
  reg first_q3;  // stage 35
  always @(posedge clk)
    if (rst) first_q3 <= 1'b0;
    else first_q3 <= first_q2;
  reg first_q4;  // stage 36
  always @(posedge clk)
    if (rst) first_q4 <= 1'b0;
    else first_q4 <= first_q3;
  reg first_q5;  // stage 37
  always @(posedge clk)
    if (rst) first_q5 <= 1'b0;
    else first_q5 <= first_q4;
  reg first_q6;  // stage 38
  always @(posedge clk)
    if (rst) first_q6 <= 1'b0;
    else first_q6 <= first_q5;
  reg first_q7;  // stage 39
  always @(posedge clk)
    if (rst) first_q7 <= 1'b0;
    else first_q7 <= first_q6;
  reg first_q8;  // stage 40
  always @(posedge clk)
    if (rst) first_q8 <= 1'b0;
    else first_q8 <= first_q7;
  reg first_q9;  // stage 41
  always @(posedge clk)
    if (rst) first_q9 <= 1'b0;
    else first_q9 <= first_q8;
  reg first_q10;  // stage 42
  always @(posedge clk)
    if (rst) first_q10 <= 1'b0;
    else first_q10 <= first_q9;
  reg first_q11;  // stage 43
  always @(posedge clk)
    if (rst) first_q11 <= 1'b0;
    else first_q11 <= first_q10;
  reg first_q12;  // stage 44
  always @(posedge clk)
    if (rst) first_q12 <= 1'b0;
    else first_q12 <= first_q11;
  reg first_q13;  // stage 45
  always @(posedge clk)
    if (rst) first_q13 <= 1'b0;
    else first_q13 <= first_q12;
  always @(posedge clk) running_sum <= first_q13 ? {6'd0, oldest_late} : (running_sum + {6'd0,
      oldest_late});
  reg [6:0] n_q1;  // stage 33
  always @(posedge clk) n_q1 <= n;
  reg [6:0] n_q2;  // stage 34
  always @(posedge clk) n_q2 <= n_q1;
  reg [6:0] n_q3;  // stage 35
  always @(posedge clk) n_q3 <= n_q2;
  reg [6:0] n_q4;  // stage 36
  always @(posedge clk) n_q4 <= n_q3;
  reg [6:0] n_q5;  // stage 37
  always @(posedge clk) n_q5 <= n_q4;
  reg [6:0] n_q6;  // stage 38
  always @(posedge clk) n_q6 <= n_q5;
  reg [6:0] n_q7;  // stage 39
  always @(posedge clk) n_q7 <= n_q6;
  reg [6:0] n_q8;  // stage 40
  always @(posedge clk) n_q8 <= n_q7;
  reg [6:0] n_q9;  // stage 41
  always @(posedge clk) n_q9 <= n_q8;
  reg [6:0] n_q10;  // stage 42
  always @(posedge clk) n_q10 <= n_q9;
  reg [6:0] n_q11;  // stage 43
  always @(posedge clk) n_q11 <= n_q10;
  reg [6:0] n_q12;  // stage 44
  always @(posedge clk) n_q12 <= n_q11;
  reg [6:0] n_q13;  // stage 45
  always @(posedge clk) n_q13 <= n_q12;
  reg [6:0] length;  // stage 46
  always @(posedge clk) length <= n_q13 + 7'd1;
  reg outlived;  // stage 46
  reg leads_q1;  // stage 33
  always @(posedge clk) leads_q1 <= leads;
  reg leads_q2;  // stage 34
  always @(posedge clk) leads_q2 <= leads_q1;
  reg leads_q3;  // stage 35
  always @(posedge clk) leads_q3 <= leads_q2;
  reg leads_q4;  // stage 36
  always @(posedge clk) leads_q4 <= leads_q3;
  reg leads_q5;  // stage 37
  always @(posedge clk) leads_q5 <= leads_q4;
  reg leads_q6;  // stage 38
  always @(posedge clk) leads_q6 <= leads_q5;
  reg leads_q7;  // stage 39
  always @(posedge clk) leads_q7 <= leads_q6;
  reg leads_q8;  // stage 40
  always @(posedge clk) leads_q8 <= leads_q7;
  reg leads_q9;  // stage 41
  always @(posedge clk) leads_q9 <= leads_q8;
  reg leads_q10;  // stage 42
  always @(posedge clk) leads_q10 <= leads_q9;
  reg leads_q11;  // stage 43
  always @(posedge clk) leads_q11 <= leads_q10;
  reg leads_q12;  // stage 44
  always @(posedge clk) leads_q12 <= leads_q11;
  reg leads_q13;  // stage 45
  always @(posedge clk) leads_q13 <= leads_q12;
  reg leads_q14;  // stage 46
  always @(posedge clk) leads_q14 <= leads_q13;
  reg exists_q1;  // stage 20
  always @(posedge clk) exists_q1 <= exists;
  reg exists_q2;  // stage 21
  always @(posedge clk) exists_q2 <= exists_q1;
  reg exists_q3;  // stage 22
  always @(posedge clk) exists_q3 <= exists_q2;
  reg exists_q4;  // stage 23
  always @(posedge clk) exists_q4 <= exists_q3;
  reg exists_q5;  // stage 24
  always @(posedge clk) exists_q5 <= exists_q4;
  reg exists_q6;  // stage 25
  always @(posedge clk) exists_q6 <= exists_q5;
  reg exists_q7;  // stage 26
  always @(posedge clk) exists_q7 <= exists_q6;
  reg exists_q8;  // stage 27
  always @(posedge clk) exists_q8 <= exists_q7;
  reg exists_q9;  // stage 28
  always @(posedge clk) exists_q9 <= exists_q8;
  reg exists_q10;  // stage 29
  always @(posedge clk) exists_q10 <= exists_q9;
  reg exists_q11;  // stage 30
  always @(posedge clk) exists_q11 <= exists_q10;
  reg exists_q12;  // stage 31
  always @(posedge clk) exists_q12 <= exists_q11;
  reg exists_q13;  // stage 32
  always @(posedge clk) exists_q13 <= exists_q12;
  reg exists_q14;  // stage 33
  always @(posedge clk) exists_q14 <= exists_q13;
  reg exists_q15;  // stage 34
  always @(posedge clk) exists_q15 <= exists_q14;
  reg exists_q16;  // stage 35
  always @(posedge clk) exists_q16 <= exists_q15;
  reg exists_q17;  // stage 36
  always @(posedge clk) exists_q17 <= exists_q16;
  reg exists_q18;  // stage 37
  always @(posedge clk) exists_q18 <= exists_q17;
  reg exists_q19;  // stage 38
  always @(posedge clk) exists_q19 <= exists_q18;
  reg exists_q20;  // stage 39
  always @(posedge clk) exists_q20 <= exists_q19;
  reg exists_q21;  // stage 40
  always @(posedge clk) exists_q21 <= exists_q20;
  reg exists_q22;  // stage 41
  always @(posedge clk) exists_q22 <= exists_q21;
  reg exists_q23;  // stage 42
  always @(posedge clk) exists_q23 <= exists_q22;
  reg exists_q24;  // stage 43
  always @(posedge clk) exists_q24 <= exists_q23;
  reg exists_q25;  // stage 44
  always @(posedge clk) exists_q25 <= exists_q24;
  reg exists_q26;  // stage 45
  always @(posedge clk) exists_q26 <= exists_q25;
  reg exists_q27;  // stage 46
  always @(posedge clk) exists_q27 <= exists_q26;
  always @(posedge clk)
    if (leads_q14) outlived <= 1'b0;
    else if (exists_q27) outlived <= 1'b1;
  assign best_weight = best;
  reg [6:0] kept_length;  // stage 46
  always @(posedge clk) if (leads_q14) kept_length <= length;
  assign best_length = kept_length;
  reg [21:0] kept_sum;  // stage 46
  always @(posedge clk) if (leads_q14) kept_sum <= running_sum;
  assign best_sum = kept_sum;
  reg [45:0] kept_spread;  // stage 46
  always @(posedge clk) if (leads_q14) kept_spread <= spread_late;
  assign best_spread = kept_spread;
  reg [15:0] kept_datum;  // stage 46
  reg first_q14;  // stage 46
  always @(posedge clk)
    if (rst) first_q14 <= 1'b0;
    else first_q14 <= first_q13;
  reg [15:0] oldest_late_q1;  // stage 46
  always @(posedge clk) oldest_late_q1 <= oldest_late;
  always @(posedge clk) if (first_q14) kept_datum <= oldest_late_q1;
  assign datum = kept_datum;
  assign changed = outlived;
  wire unused_bits = &{1'b0, valid, model, fresh, leads_t[19:0]};

endmodule

`default_nettype wire
