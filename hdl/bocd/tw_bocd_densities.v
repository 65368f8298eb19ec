// The log2 of the datum's Student-t density under each run.
// Latency in clocks: 16.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_densities (
  input  wire         clk,
  input  wire         rst,
  input  wire         valid,
  input  wire         first,
  input  wire         last,
  input  wire [6:0]   n,
  input  wire [2:0]   model,
  input  wire         fresh,
  input  wire [45:0]  spread,
  output wire         exists,
  output wire [24:0]  log_density
);

  wire [17:0] log_log2;
  tw_bocd_log2 u_log (
    .clk(clk),
    .operand(spread),
    .log2(log_log2)
  );
  (* no_rw_check *)
  reg [18:0] old_logs [0:511];
  wire [8:0] old_logs_address = {model, n[5:0]};
  reg [8:0] old_logs_address_q1;  // stage 1
  always @(posedge clk) old_logs_address_q1 <= old_logs_address;
  reg [8:0] old_logs_address_q2;  // stage 2
  always @(posedge clk) old_logs_address_q2 <= old_logs_address_q1;
  reg [8:0] old_logs_address_q3;  // stage 3
  always @(posedge clk) old_logs_address_q3 <= old_logs_address_q2;
  reg [8:0] old_logs_address_q4;  // stage 4
  always @(posedge clk) old_logs_address_q4 <= old_logs_address_q3;
  reg [8:0] old_logs_address_q5;  // stage 5
  always @(posedge clk) old_logs_address_q5 <= old_logs_address_q4;
  reg [8:0] old_logs_address_q6;  // stage 6
  always @(posedge clk) old_logs_address_q6 <= old_logs_address_q5;
  reg [8:0] old_logs_address_q7;  // stage 7
  always @(posedge clk) old_logs_address_q7 <= old_logs_address_q6;
  reg [8:0] old_logs_address_q8;  // stage 8
  always @(posedge clk) old_logs_address_q8 <= old_logs_address_q7;
  reg [8:0] old_logs_address_q9;  // stage 9
  always @(posedge clk) old_logs_address_q9 <= old_logs_address_q8;
  reg [8:0] old_logs_address_q10;  // stage 10
  always @(posedge clk) old_logs_address_q10 <= old_logs_address_q9;
  reg [18:0] old_logs_fetched;
  reg [18:0] old_logs_found;  // stage 11
  always @(posedge clk) old_logs_found <= old_logs_fetched;
  wire [17:0] old_log = old_logs_found[17:0];
  wire present_t = ~fresh;
  reg present_t_q1;  // stage 1
  always @(posedge clk) present_t_q1 <= present_t;
  reg present_t_q2;  // stage 2
  always @(posedge clk) present_t_q2 <= present_t_q1;
  reg present_t_q3;  // stage 3
  always @(posedge clk) present_t_q3 <= present_t_q2;
  reg present_t_q4;  // stage 4
  always @(posedge clk) present_t_q4 <= present_t_q3;
  reg present_t_q5;  // stage 5
  always @(posedge clk) present_t_q5 <= present_t_q4;
  reg present_t_q6;  // stage 6
  always @(posedge clk) present_t_q6 <= present_t_q5;
  reg present_t_q7;  // stage 7
  always @(posedge clk) present_t_q7 <= present_t_q6;
  reg present_t_q8;  // stage 8
  always @(posedge clk) present_t_q8 <= present_t_q7;
  reg present_t_q9;  // stage 9
  always @(posedge clk) present_t_q9 <= present_t_q8;
  reg present_t_q10;  // stage 10
  always @(posedge clk) present_t_q10 <= present_t_q9;
  reg present_t_q11;  // stage 11
  always @(posedge clk) present_t_q11 <= present_t_q10;
  reg first_q1;  // stage 1
  always @(posedge clk)
    if (rst) first_q1 <= 1'b0;
    else first_q1 <= first;
  reg first_q2;  // stage 2
  always @(posedge clk)
    if (rst) first_q2 <= 1'b0;
    else first_q2 <= first_q1;
  reg first_q3;  // stage 3
  always @(posedge clk)
    if (rst) first_q3 <= 1'b0;
    else first_q3 <= first_q2;
  reg first_q4;  // stage 4
  always @(posedge clk)
    if (rst) first_q4 <= 1'b0;
    else first_q4 <= first_q3;
  reg first_q5;  // stage 5
  always @(posedge clk)
    if (rst) first_q5 <= 1'b0;
    else first_q5 <= first_q4;
  reg first_q6;  // stage 6
  always @(posedge clk)
    if (rst) first_q6 <= 1'b0;
    else first_q6 <= first_q5;
  reg first_q7;  // stage 7
  always @(posedge clk)
    if (rst) first_q7 <= 1'b0;
    else first_q7 <= first_q6;
  reg first_q8;  // stage 8
  always @(posedge clk)
    if (rst) first_q8 <= 1'b0;
    else first_q8 <= first_q7;
  reg first_q9;  // stage 9
  always @(posedge clk)
    if (rst) first_q9 <= 1'b0;
    else first_q9 <= first_q8;
  reg first_q10;  // stage 10
  always @(posedge clk)
    if (rst) first_q10 <= 1'b0;
    else first_q10 <= first_q9;
  reg first_q11;  // stage 11
  always @(posedge clk)
    if (rst) first_q11 <= 1'b0;
    else first_q11 <= first_q10;
  reg present;  // stage 12
  always @(posedge clk) present <= first_q11 | (present_t_q11 & old_logs_found[18]);
  reg [17:0] log_log2_q1;  // stage 12
  always @(posedge clk) log_log2_q1 <= log_log2;
  wire old_logs_kept = valid & ~last;
  reg old_logs_kept_q1;  // stage 1
  always @(posedge clk)
    if (rst) old_logs_kept_q1 <= 1'b0;
    else old_logs_kept_q1 <= old_logs_kept;
  reg old_logs_kept_q2;  // stage 2
  always @(posedge clk)
    if (rst) old_logs_kept_q2 <= 1'b0;
    else old_logs_kept_q2 <= old_logs_kept_q1;
  reg old_logs_kept_q3;  // stage 3
  always @(posedge clk)
    if (rst) old_logs_kept_q3 <= 1'b0;
    else old_logs_kept_q3 <= old_logs_kept_q2;
  reg old_logs_kept_q4;  // stage 4
  always @(posedge clk)
    if (rst) old_logs_kept_q4 <= 1'b0;
    else old_logs_kept_q4 <= old_logs_kept_q3;
  reg old_logs_kept_q5;  // stage 5
  always @(posedge clk)
    if (rst) old_logs_kept_q5 <= 1'b0;
    else old_logs_kept_q5 <= old_logs_kept_q4;
  reg old_logs_kept_q6;  // stage 6
  always @(posedge clk)
    if (rst) old_logs_kept_q6 <= 1'b0;
    else old_logs_kept_q6 <= old_logs_kept_q5;
  reg old_logs_kept_q7;  // stage 7
  always @(posedge clk)
    if (rst) old_logs_kept_q7 <= 1'b0;
    else old_logs_kept_q7 <= old_logs_kept_q6;
  reg old_logs_kept_q8;  // stage 8
  always @(posedge clk)
    if (rst) old_logs_kept_q8 <= 1'b0;
    else old_logs_kept_q8 <= old_logs_kept_q7;
  reg old_logs_kept_q9;  // stage 9
  always @(posedge clk)
    if (rst) old_logs_kept_q9 <= 1'b0;
    else old_logs_kept_q9 <= old_logs_kept_q8;
  reg old_logs_kept_q10;  // stage 10
  always @(posedge clk)
    if (rst) old_logs_kept_q10 <= 1'b0;
    else old_logs_kept_q10 <= old_logs_kept_q9;
  reg old_logs_kept_q11;  // stage 11
  always @(posedge clk)
    if (rst) old_logs_kept_q11 <= 1'b0;
    else old_logs_kept_q11 <= old_logs_kept_q10;
  reg old_logs_kept_q12;  // stage 12
  always @(posedge clk)
    if (rst) old_logs_kept_q12 <= 1'b0;
    else old_logs_kept_q12 <= old_logs_kept_q11;
  reg [8:0] old_logs_address_q11;  // stage 11
  always @(posedge clk) old_logs_address_q11 <= old_logs_address_q10;
  reg [8:0] old_logs_address_q12;  // stage 12
  always @(posedge clk) old_logs_address_q12 <= old_logs_address_q11;
  always @(posedge clk)
    if (old_logs_kept_q12) old_logs[old_logs_address_q12] <= {present, log_log2_q1};
  always @(posedge clk) begin
    old_logs_fetched <= old_logs[old_logs_address_q10];
`ifndef SYNTHESIS
    if ((old_logs_kept_q12) && (old_logs_address_q12) == (old_logs_address_q10)) old_logs_fetched <= 19'bx;  // undefined in block RAM
`endif
  end
  reg [17:0] rise;  // stage 12
  always @(posedge clk) rise <= log_log2 - old_log;
  reg [6:0] n_q1;  // stage 1
  always @(posedge clk) n_q1 <= n;
  reg [6:0] n_q2;  // stage 2
  always @(posedge clk) n_q2 <= n_q1;
  reg [6:0] n_q3;  // stage 3
  always @(posedge clk) n_q3 <= n_q2;
  reg [6:0] n_q4;  // stage 4
  always @(posedge clk) n_q4 <= n_q3;
  reg [6:0] n_q5;  // stage 5
  always @(posedge clk) n_q5 <= n_q4;
  reg [6:0] n_q6;  // stage 6
  always @(posedge clk) n_q6 <= n_q5;
  reg [6:0] n_q7;  // stage 7
  always @(posedge clk) n_q7 <= n_q6;
  reg [6:0] n_q8;  // stage 8
  always @(posedge clk) n_q8 <= n_q7;
  reg [6:0] n_q9;  // stage 9
  always @(posedge clk) n_q9 <= n_q8;
  reg [6:0] n_q10;  // stage 10
  always @(posedge clk) n_q10 <= n_q9;
  reg [6:0] n_q11;  // stage 11
  always @(posedge clk) n_q11 <= n_q10;
  reg [6:0] n_q12;  // stage 12
  always @(posedge clk) n_q12 <= n_q11;
  wire [23:0] scaler_product;
  tw_bocd_multiplier u_scaler (
    .clk(clk),
    .a(rise),
    .b(n_q12),
    .product(scaler_product)
  );
  reg [17:0] old_log_q1;  // stage 12
  always @(posedge clk) old_log_q1 <= old_log;
  reg [17:0] old_log_q2;  // stage 13
  always @(posedge clk) old_log_q2 <= old_log_q1;
  reg [17:0] old_log_q3;  // stage 14
  always @(posedge clk) old_log_q3 <= old_log_q2;
  wire [24:0] cost_t = {1'b0, scaler_product} + {7'd0, old_log_q3};
  reg [23:0] cost;  // stage 15
  always @(posedge clk) cost <= cost_t[24:1];
  reg [6:0] n_q13;  // stage 13
  always @(posedge clk) n_q13 <= n_q12;
  reg [6:0] n_q14;  // stage 14
  always @(posedge clk) n_q14 <= n_q13;
  reg [15:0] normaliser_t;
  always @*
    case (n_q14)
      7'd0: normaliser_t = 16'd0;
      7'd1: normaliser_t = 16'd0;
      7'd2: normaliser_t = 16'hff78;
      7'd3: normaliser_t = 16'd4232;
      7'd4: normaliser_t = 16'd6788;
      7'd5: normaliser_t = 16'd8592;
      7'd6: normaliser_t = 16'd9985;
      7'd7: normaliser_t = 16'd11118;
      7'd8: normaliser_t = 16'd12071;
      7'd9: normaliser_t = 16'd12894;
      7'd10: normaliser_t = 16'd13618;
      7'd11: normaliser_t = 16'd14264;
      7'd12: normaliser_t = 16'd14846;
      7'd13: normaliser_t = 16'd15377;
      7'd14: normaliser_t = 16'd15864;
      7'd15: normaliser_t = 16'd16315;
      7'd16: normaliser_t = 16'd16734;
      7'd17: normaliser_t = 16'd17125;
      7'd18: normaliser_t = 16'd17492;
      7'd19: normaliser_t = 16'd17838;
      7'd20: normaliser_t = 16'd18164;
      7'd21: normaliser_t = 16'd18474;
      7'd22: normaliser_t = 16'd18768;
      7'd23: normaliser_t = 16'd19049;
      7'd24: normaliser_t = 16'd19316;
      7'd25: normaliser_t = 16'd19572;
      7'd26: normaliser_t = 16'd19818;
      7'd27: normaliser_t = 16'd20053;
      7'd28: normaliser_t = 16'd20280;
      7'd29: normaliser_t = 16'd20499;
      7'd30: normaliser_t = 16'd20709;
      7'd31: normaliser_t = 16'd20912;
      7'd32: normaliser_t = 16'd21109;
      7'd33: normaliser_t = 16'd21299;
      7'd34: normaliser_t = 16'd21484;
      7'd35: normaliser_t = 16'd21662;
      7'd36: normaliser_t = 16'd21836;
      7'd37: normaliser_t = 16'd22005;
      7'd38: normaliser_t = 16'd22168;
      7'd39: normaliser_t = 16'd22328;
      7'd40: normaliser_t = 16'd22483;
      7'd41: normaliser_t = 16'd22635;
      7'd42: normaliser_t = 16'd22782;
      7'd43: normaliser_t = 16'd22926;
      7'd44: normaliser_t = 16'd23067;
      7'd45: normaliser_t = 16'd23204;
      7'd46: normaliser_t = 16'd23338;
      7'd47: normaliser_t = 16'd23469;
      7'd48: normaliser_t = 16'd23598;
      7'd49: normaliser_t = 16'd23723;
      7'd50: normaliser_t = 16'd23846;
      7'd51: normaliser_t = 16'd23967;
      7'd52: normaliser_t = 16'd24085;
      7'd53: normaliser_t = 16'd24201;
      7'd54: normaliser_t = 16'd24314;
      7'd55: normaliser_t = 16'd24426;
      7'd56: normaliser_t = 16'd24535;
      7'd57: normaliser_t = 16'd24642;
      7'd58: normaliser_t = 16'd24748;
      7'd59: normaliser_t = 16'd24852;
      7'd60: normaliser_t = 16'd24953;
      7'd61: normaliser_t = 16'd25053;
      7'd62: normaliser_t = 16'd25152;
      7'd63: normaliser_t = 16'd25249;
      default: normaliser_t = 16'd25344;
    endcase
  reg [15:0] normaliser;  // stage 15
  always @(posedge clk) normaliser <= normaliser_t;
  reg present_q1;  // stage 13
  always @(posedge clk) present_q1 <= present;
  reg present_q2;  // stage 14
  always @(posedge clk) present_q2 <= present_q1;
  reg present_q3;  // stage 15
  always @(posedge clk) present_q3 <= present_q2;
  reg [24:0] result;  // stage 16
  always @(posedge clk) result <= present_q3 ? ({{9{normaliser[15]}}, normaliser} - {1'b0, cost}) :
      25'd0;
  assign exists = present;
  assign log_density = result;
  wire unused_bits = &{1'b0, cost_t[0]};

endmodule

`default_nettype wire
