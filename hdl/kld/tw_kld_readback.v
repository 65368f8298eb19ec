// Reads a register; 0 where there is none.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_readback (
  input  wire         clk,
  input  wire         rst,
  input  wire [5:0]   address,
  input  wire         read,
  input  wire         reg_busy,
  input  wire [16:0]  reg_period,
  input  wire [12:0]  reg_window,
  input  wire [15:0]  reg_decimation,
  input  wire [10:0]  reg_bin_offset,
  input  wire [11:0]  reg_bin_scale,
  input  wire [3:0]   reg_top_bin,
  input  wire [26:0]  reg_threshold,
  input  wire [26:0]  reg_release,
  input  wire         reg_trace,
  input  wire         reg_alarm,
  input  wire [26:0]  reg_peak,
  input  wire [23:0]  reg_peak_age,
  output wire [31:0]  data
);

  reg at_core;  // stage 1
  always @(posedge clk) at_core <= address == 6'd0;
  reg at_item_bytes;  // stage 1
  always @(posedge clk) at_item_bytes <= address == 6'd1;
  reg at_result_words;  // stage 1
  always @(posedge clk) at_result_words <= address == 6'd2;
  reg at_busy;  // stage 1
  always @(posedge clk) at_busy <= address == 6'd3;
  reg at_sample_bits;  // stage 1
  always @(posedge clk) at_sample_bits <= address == 6'd4;
  reg at_max_bins;  // stage 1
  always @(posedge clk) at_max_bins <= address == 6'd5;
  reg at_max_window;  // stage 1
  always @(posedge clk) at_max_window <= address == 6'd6;
  reg at_max_period;  // stage 1
  always @(posedge clk) at_max_period <= address == 6'd7;
  reg at_period;  // stage 1
  always @(posedge clk) at_period <= address == 6'd8;
  reg at_window;  // stage 1
  always @(posedge clk) at_window <= address == 6'd9;
  reg at_decimation;  // stage 1
  always @(posedge clk) at_decimation <= address == 6'd10;
  reg at_bin_offset;  // stage 1
  always @(posedge clk) at_bin_offset <= address == 6'd11;
  reg at_bin_scale;  // stage 1
  always @(posedge clk) at_bin_scale <= address == 6'd12;
  reg at_top_bin;  // stage 1
  always @(posedge clk) at_top_bin <= address == 6'd13;
  reg at_threshold;  // stage 1
  always @(posedge clk) at_threshold <= address == 6'd14;
  reg at_release;  // stage 1
  always @(posedge clk) at_release <= address == 6'd15;
  reg at_trace;  // stage 1
  always @(posedge clk) at_trace <= address == 6'd16;
  reg at_alarm;  // stage 1
  always @(posedge clk) at_alarm <= address == 6'd17;
  reg at_peak;  // stage 1
  always @(posedge clk) at_peak <= address == 6'd18;
  reg at_peak_age;  // stage 1
  always @(posedge clk) at_peak_age <= address == 6'd19;
  reg at_lanes;  // stage 1
  always @(posedge clk) at_lanes <= address == 6'd20;
  reg [26:0] even;  // stage 2
  always @(posedge clk) even <= ((({4'd0, (((((((at_core ? 23'h646c6b : 23'd0) | {20'd0,
      (at_result_words ? 3'd4 : 3'd0)}) | {18'd0, (at_sample_bits ? 5'd16 : 5'd0)}) | {10'd0,
      (at_max_window ? 13'd4096 : 13'd0)}) | {6'd0, (at_period ? reg_period : 17'd0)}) | {7'd0,
      (at_decimation ? reg_decimation : 16'd0)}) | {11'd0, (at_bin_scale ? reg_bin_scale : 12'd0)})}
      | (at_threshold ? reg_threshold : 27'd0)) | {26'd0, (at_trace ? reg_trace : 1'b0)}) | (at_peak
      ? reg_peak : 27'd0)) | {26'd0, (at_lanes ? 1'b1 : 1'b0)};
  reg [26:0] odd;  // stage 2
  always @(posedge clk) odd <= (({10'd0, (((({12'd0, ({2'd0, ((at_item_bytes ? 3'd4 : 3'd0) | {2'd0,
      (at_busy ? reg_busy : 1'b0)})} | (at_max_bins ? 5'd16 : 5'd0))} | (at_max_period ? 17'h10000 :
      17'd0)) | {4'd0, (at_window ? reg_window : 13'd0)}) | {6'd0, (at_bin_offset ? reg_bin_offset :
      11'd0)}) | {13'd0, (at_top_bin ? reg_top_bin : 4'd0)})} | (at_release ? reg_release : 27'd0))
      | {26'd0, (at_alarm ? reg_alarm : 1'b0)}) | {3'd0, (at_peak_age ? reg_peak_age : 24'd0)};
  reg [31:0] held;  // stage 2
  reg read_q1;  // stage 1
  always @(posedge clk)
    if (rst) read_q1 <= 1'b0;
    else read_q1 <= read;
  reg read_q2;  // stage 2
  always @(posedge clk)
    if (rst) read_q2 <= 1'b0;
    else read_q2 <= read_q1;
  always @(posedge clk)
    if (rst) held <= 32'd0;
    else if (read_q2) held <= {5'd0, (even | odd)};
  assign data = held;

endmodule

`default_nettype wire
