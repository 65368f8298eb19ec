// The writable registers.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_settings (
  input  wire         clk,
  input  wire         rst,
  input  wire [5:0]   address,
  input  wire [31:0]  data,
  input  wire         write,
  output wire [16:0]  cfg_period,
  output wire [12:0]  cfg_window,
  output wire [15:0]  cfg_decimation,
  output wire [10:0]  cfg_bin_offset,
  output wire [11:0]  cfg_bin_scale,
  output wire [3:0]   cfg_top_bin,
  output wire [26:0]  cfg_threshold,
  output wire [26:0]  cfg_release,
  output wire         cfg_trace,
  output wire         restart
);

  reg writing_period;
  always @(posedge clk)
    if (rst) writing_period <= 1'b0;
    else writing_period <= write & (address == 6'd8);
  reg [16:0] held_period;
  always @(posedge clk)
    if (rst) held_period <= 17'h10000;
    else if (writing_period) held_period <= data[16:0];
  assign cfg_period = held_period;
  reg writing_window;
  always @(posedge clk)
    if (rst) writing_window <= 1'b0;
    else writing_window <= write & (address == 6'd9);
  reg [12:0] held_window;
  always @(posedge clk)
    if (rst) held_window <= 13'd1024;
    else if (writing_window) held_window <= data[12:0];
  assign cfg_window = held_window;
  reg writing_decimation;
  always @(posedge clk)
    if (rst) writing_decimation <= 1'b0;
    else writing_decimation <= write & (address == 6'd10);
  reg [15:0] held_decimation;
  always @(posedge clk)
    if (rst) held_decimation <= 16'd1;
    else if (writing_decimation) held_decimation <= data[15:0];
  assign cfg_decimation = held_decimation;
  reg writing_bin_offset;
  always @(posedge clk)
    if (rst) writing_bin_offset <= 1'b0;
    else writing_bin_offset <= write & (address == 6'd11);
  reg [10:0] held_bin_offset;
  always @(posedge clk)
    if (rst) held_bin_offset <= 11'd708;
    else if (writing_bin_offset) held_bin_offset <= data[10:0];
  assign cfg_bin_offset = held_bin_offset;
  reg writing_bin_scale;
  always @(posedge clk)
    if (rst) writing_bin_scale <= 1'b0;
    else writing_bin_scale <= write & (address == 6'd12);
  reg [11:0] held_bin_scale;
  always @(posedge clk)
    if (rst) held_bin_scale <= 12'd49;
    else if (writing_bin_scale) held_bin_scale <= data[11:0];
  assign cfg_bin_scale = held_bin_scale;
  reg writing_top_bin;
  always @(posedge clk)
    if (rst) writing_top_bin <= 1'b0;
    else writing_top_bin <= write & (address == 6'd13);
  reg [3:0] held_top_bin;
  always @(posedge clk)
    if (rst) held_top_bin <= 4'd15;
    else if (writing_top_bin) held_top_bin <= data[3:0];
  assign cfg_top_bin = held_top_bin;
  reg writing_threshold;
  always @(posedge clk)
    if (rst) writing_threshold <= 1'b0;
    else writing_threshold <= write & (address == 6'd14);
  reg [26:0] held_threshold;
  always @(posedge clk)
    if (rst) held_threshold <= 27'h7ffffff;
    else if (writing_threshold) held_threshold <= data[26:0];
  assign cfg_threshold = held_threshold;
  reg writing_release;
  always @(posedge clk)
    if (rst) writing_release <= 1'b0;
    else writing_release <= write & (address == 6'd15);
  reg [26:0] held_release;
  always @(posedge clk)
    if (rst) held_release <= 27'h7ffffff;
    else if (writing_release) held_release <= data[26:0];
  assign cfg_release = held_release;
  reg writing_trace;
  always @(posedge clk)
    if (rst) writing_trace <= 1'b0;
    else writing_trace <= write & (address == 6'd16);
  reg held_trace;
  always @(posedge clk)
    if (rst) held_trace <= 1'b0;
    else if (writing_trace) held_trace <= data[0];
  assign cfg_trace = held_trace;
  reg changed;
  always @(posedge clk)
    if (rst) changed <= 1'b0;
    else changed <= ((((writing_period | writing_window) | writing_decimation) | writing_bin_offset)
      | writing_bin_scale) | writing_top_bin;
  assign restart = changed;
  wire unused_bits = &{1'b0, data[31:27]};

endmodule

`default_nettype wire
