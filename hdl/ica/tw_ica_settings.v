// The writable registers.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica_settings (
  input  wire         clk,
  input  wire         rst,
  input  wire [5:0]   address,
  input  wire [31:0]  data,
  input  wire         write,
  output wire         cfg_source,
  output wire [10:0]  cfg_bin_offset,
  output wire [11:0]  cfg_bin_scale,
  output wire [5:0]   cfg_top_bin,
  output wire [28:0]  cfg_training,
  output wire [1:0]   cfg_memory,
  output wire [4:0]   cfg_span_bits,
  output wire [12:0]  cfg_threshold,
  output wire [8:0]   cfg_run_length,
  output wire         cfg_trace,
  output wire [5:0]   cfg_bin,
  output wire         cfg_bin_write,
  output wire [28:0]  cfg_add,
  output wire         cfg_add_write,
  output wire         restart
);

  reg writing_source;
  always @(posedge clk)
    if (rst) writing_source <= 1'b0;
    else writing_source <= write & (address == 6'd8);
  reg held_source;
  always @(posedge clk)
    if (rst) held_source <= 1'b0;
    else if (writing_source) held_source <= data[0];
  assign cfg_source = held_source;
  reg writing_bin_offset;
  always @(posedge clk)
    if (rst) writing_bin_offset <= 1'b0;
    else writing_bin_offset <= write & (address == 6'd9);
  reg [10:0] held_bin_offset;
  always @(posedge clk)
    if (rst) held_bin_offset <= 11'd708;
    else if (writing_bin_offset) held_bin_offset <= data[10:0];
  assign cfg_bin_offset = held_bin_offset;
  reg writing_bin_scale;
  always @(posedge clk)
    if (rst) writing_bin_scale <= 1'b0;
    else writing_bin_scale <= write & (address == 6'd10);
  reg [11:0] held_bin_scale;
  always @(posedge clk)
    if (rst) held_bin_scale <= 12'd196;
    else if (writing_bin_scale) held_bin_scale <= data[11:0];
  assign cfg_bin_scale = held_bin_scale;
  reg writing_top_bin;
  always @(posedge clk)
    if (rst) writing_top_bin <= 1'b0;
    else writing_top_bin <= write & (address == 6'd11);
  reg [5:0] held_top_bin;
  always @(posedge clk)
    if (rst) held_top_bin <= 6'd63;
    else if (writing_top_bin) held_top_bin <= data[5:0];
  assign cfg_top_bin = held_top_bin;
  reg writing_training;
  always @(posedge clk)
    if (rst) writing_training <= 1'b0;
    else writing_training <= write & (address == 6'd12);
  reg [28:0] held_training;
  always @(posedge clk)
    if (rst) held_training <= 29'd0;
    else if (writing_training) held_training <= data[28:0];
  assign cfg_training = held_training;
  reg writing_memory;
  always @(posedge clk)
    if (rst) writing_memory <= 1'b0;
    else writing_memory <= write & (address == 6'd13);
  reg [1:0] held_memory;
  always @(posedge clk)
    if (rst) held_memory <= 2'd0;
    else if (writing_memory) held_memory <= data[1:0];
  assign cfg_memory = held_memory;
  reg writing_span_bits;
  always @(posedge clk)
    if (rst) writing_span_bits <= 1'b0;
    else writing_span_bits <= write & (address == 6'd14);
  reg [4:0] held_span_bits;
  always @(posedge clk)
    if (rst) held_span_bits <= 5'd29;
    else if (writing_span_bits) held_span_bits <= data[4:0];
  assign cfg_span_bits = held_span_bits;
  reg writing_threshold;
  always @(posedge clk)
    if (rst) writing_threshold <= 1'b0;
    else writing_threshold <= write & (address == 6'd15);
  reg [12:0] held_threshold;
  always @(posedge clk)
    if (rst) held_threshold <= 13'd8191;
    else if (writing_threshold) held_threshold <= data[12:0];
  assign cfg_threshold = held_threshold;
  reg writing_run_length;
  always @(posedge clk)
    if (rst) writing_run_length <= 1'b0;
    else writing_run_length <= write & (address == 6'd16);
  reg [8:0] held_run_length;
  always @(posedge clk)
    if (rst) held_run_length <= 9'd3;
    else if (writing_run_length) held_run_length <= data[8:0];
  assign cfg_run_length = held_run_length;
  reg writing_trace;
  always @(posedge clk)
    if (rst) writing_trace <= 1'b0;
    else writing_trace <= write & (address == 6'd17);
  reg held_trace;
  always @(posedge clk)
    if (rst) held_trace <= 1'b0;
    else if (writing_trace) held_trace <= data[0];
  assign cfg_trace = held_trace;
  reg writing_bin;
  always @(posedge clk)
    if (rst) writing_bin <= 1'b0;
    else writing_bin <= write & (address == 6'd18);
  reg [5:0] held_bin;
  always @(posedge clk)
    if (rst) held_bin <= 6'd0;
    else if (writing_bin) held_bin <= data[5:0];
  assign cfg_bin = held_bin;
  reg written_bin;
  always @(posedge clk)
    if (rst) written_bin <= 1'b0;
    else written_bin <= writing_bin;
  assign cfg_bin_write = written_bin;
  reg writing_add;
  always @(posedge clk)
    if (rst) writing_add <= 1'b0;
    else writing_add <= write & (address == 6'd19);
  reg [28:0] held_add;
  always @(posedge clk)
    if (rst) held_add <= 29'd0;
    else if (writing_add) held_add <= data[28:0];
  assign cfg_add = held_add;
  reg written_add;
  always @(posedge clk)
    if (rst) written_add <= 1'b0;
    else written_add <= writing_add;
  assign cfg_add_write = written_add;
  reg changed;
  always @(posedge clk)
    if (rst) changed <= 1'b0;
    else changed <= (((((writing_source | writing_bin_offset) | writing_bin_scale) |
      writing_top_bin) | writing_training) | writing_memory) | writing_span_bits;
  assign restart = changed;
  wire unused_bits = &{1'b0, data[31:29]};

endmodule

`default_nettype wire
