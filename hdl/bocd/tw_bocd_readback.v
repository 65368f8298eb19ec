// Reads a register; 0 where there is none.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_readback (
  input  wire         clk,
  input  wire         rst,
  input  wire [5:0]   address,
  input  wire         read,
  input  wire         reg_busy,
  input  wire [16:0]  reg_hazard,
  input  wire [16:0]  reg_sensitivity,
  input  wire [31:0]  reg_noise_floor,
  input  wire [15:0]  reg_strays,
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
  reg at_cap;  // stage 1
  always @(posedge clk) at_cap <= address == 6'd4;
  reg at_models;  // stage 1
  always @(posedge clk) at_models <= address == 6'd5;
  reg at_data_bits;  // stage 1
  always @(posedge clk) at_data_bits <= address == 6'd6;
  reg at_hazard;  // stage 1
  always @(posedge clk) at_hazard <= address == 6'd8;
  reg at_sensitivity;  // stage 1
  always @(posedge clk) at_sensitivity <= address == 6'd9;
  reg at_noise_floor;  // stage 1
  always @(posedge clk) at_noise_floor <= address == 6'd10;
  reg at_strays;  // stage 1
  always @(posedge clk) at_strays <= address == 6'd12;
  reg [31:0] even;  // stage 2
  always @(posedge clk) even <= {1'b0, (((((at_core ? 31'h64636f62 : 31'd0) | {28'd0,
      (at_result_words ? 3'd4 : 3'd0)}) | {24'd0, (at_cap ? 7'd64 : 7'd0)}) | {26'd0, (at_data_bits
      ? 5'd16 : 5'd0)}) | {14'd0, (at_hazard ? reg_hazard : 17'd0)})} | (at_noise_floor ?
      reg_noise_floor : 32'd0);
  reg [16:0] odd;  // stage 2
  always @(posedge clk) odd <= ({13'd0, ({1'b0, ((at_item_bytes ? 3'd4 : 3'd0) | {2'd0, (at_busy ?
      reg_busy : 1'b0)})} | (at_models ? 4'd8 : 4'd0))} | (at_sensitivity ? reg_sensitivity :
      17'd0)) | {1'b0, (at_strays ? reg_strays : 16'd0)};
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
    else if (read_q2) held <= even | {15'd0, odd};
  assign data = held;

endmodule

`default_nettype wire
