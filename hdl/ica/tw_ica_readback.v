// Reads a register; 0 where there is none.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica_readback (
  input  wire         clk,
  input  wire         rst,
  input  wire [5:0]   address,
  input  wire         read,
  input  wire         reg_busy,
  input  wire         reg_source,
  input  wire [10:0]  reg_bin_offset,
  input  wire [11:0]  reg_bin_scale,
  input  wire [5:0]   reg_top_bin,
  input  wire [28:0]  reg_training,
  input  wire [1:0]   reg_memory,
  input  wire [4:0]   reg_span_bits,
  input  wire [12:0]  reg_threshold,
  input  wire [8:0]   reg_run_length,
  input  wire         reg_trace,
  input  wire [5:0]   reg_bin,
  input  wire [28:0]  reg_add,
  input  wire [29:0]  reg_count,
  input  wire [29:0]  reg_total,
  input  wire         reg_alarm,
  input  wire [12:0]  reg_peak,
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
  reg at_count_bits;  // stage 1
  always @(posedge clk) at_count_bits <= address == 6'd6;
  reg at_source;  // stage 1
  always @(posedge clk) at_source <= address == 6'd8;
  reg at_bin_offset;  // stage 1
  always @(posedge clk) at_bin_offset <= address == 6'd9;
  reg at_bin_scale;  // stage 1
  always @(posedge clk) at_bin_scale <= address == 6'd10;
  reg at_top_bin;  // stage 1
  always @(posedge clk) at_top_bin <= address == 6'd11;
  reg at_training;  // stage 1
  always @(posedge clk) at_training <= address == 6'd12;
  reg at_memory;  // stage 1
  always @(posedge clk) at_memory <= address == 6'd13;
  reg at_span_bits;  // stage 1
  always @(posedge clk) at_span_bits <= address == 6'd14;
  reg at_threshold;  // stage 1
  always @(posedge clk) at_threshold <= address == 6'd15;
  reg at_run_length;  // stage 1
  always @(posedge clk) at_run_length <= address == 6'd16;
  reg at_trace;  // stage 1
  always @(posedge clk) at_trace <= address == 6'd17;
  reg at_bin;  // stage 1
  always @(posedge clk) at_bin <= address == 6'd18;
  reg at_add;  // stage 1
  always @(posedge clk) at_add <= address == 6'd19;
  reg at_count;  // stage 1
  always @(posedge clk) at_count <= address == 6'd20;
  reg at_total;  // stage 1
  always @(posedge clk) at_total <= address == 6'd21;
  reg at_alarm;  // stage 1
  always @(posedge clk) at_alarm <= address == 6'd22;
  reg at_peak;  // stage 1
  always @(posedge clk) at_peak <= address == 6'd23;
  reg [29:0] even;  // stage 2
  always @(posedge clk) even <= ({1'b0, ({6'd0, (((((((((at_core ? 23'h616369 : 23'd0) | {21'd0,
      (at_result_words ? 2'd2 : 2'd0)}) | {18'd0, (at_sample_bits ? 5'd16 : 5'd0)}) | {18'd0,
      (at_count_bits ? 5'd30 : 5'd0)}) | {12'd0, (at_bin_offset ? reg_bin_offset : 11'd0)}) |
      {17'd0, (at_top_bin ? reg_top_bin : 6'd0)}) | {21'd0, (at_memory ? reg_memory : 2'd0)}) |
      {10'd0, (at_threshold ? reg_threshold : 13'd0)}) | {22'd0, (at_trace ? reg_trace : 1'b0)})} |
      (at_add ? reg_add : 29'd0))} | (at_total ? reg_total : 30'd0)) | {17'd0, (at_peak ? reg_peak :
      13'd0)};
  reg [29:0] odd;  // stage 2
  always @(posedge clk) odd <= ({1'b0, (((({17'd0, ({5'd0, (({4'd0, ((at_item_bytes ? 3'd4 : 3'd0) |
      {2'd0, (at_busy ? reg_busy : 1'b0)})} | (at_max_bins ? 7'd64 : 7'd0)) | {6'd0, (at_source ?
      reg_source : 1'b0)})} | (at_bin_scale ? reg_bin_scale : 12'd0))} | (at_training ? reg_training
      : 29'd0)) | {24'd0, (at_span_bits ? reg_span_bits : 5'd0)}) | {20'd0, (at_run_length ?
      reg_run_length : 9'd0)}) | {23'd0, (at_bin ? reg_bin : 6'd0)})} | (at_count ? reg_count :
      30'd0)) | {29'd0, (at_alarm ? reg_alarm : 1'b0)};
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
    else if (read_q2) held <= {2'd0, (even | odd)};
  assign data = held;

endmodule

`default_nettype wire
