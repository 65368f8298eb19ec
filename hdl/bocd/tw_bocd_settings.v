// The writable registers.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_settings (
  input  wire         clk,
  input  wire         rst,
  input  wire [5:0]   address,
  input  wire [31:0]  data,
  input  wire         write,
  output wire [16:0]  cfg_hazard,
  output wire [16:0]  cfg_sensitivity,
  output wire [31:0]  cfg_noise_floor,
  output wire         restart
);

  reg writing_hazard;
  always @(posedge clk)
    if (rst) writing_hazard <= 1'b0;
    else writing_hazard <= write & (address == 6'd8);
  reg [16:0] held_hazard;
  always @(posedge clk)
    if (rst) held_hazard <= 17'd27213;
    else if (writing_hazard) held_hazard <= data[16:0];
  assign cfg_hazard = held_hazard;
  reg writing_sensitivity;
  always @(posedge clk)
    if (rst) writing_sensitivity <= 1'b0;
    else writing_sensitivity <= write & (address == 6'd9);
  reg [16:0] held_sensitivity;
  always @(posedge clk)
    if (rst) held_sensitivity <= 17'h1ffc5;
    else if (writing_sensitivity) held_sensitivity <= data[16:0];
  assign cfg_sensitivity = held_sensitivity;
  reg writing_noise_floor;
  always @(posedge clk)
    if (rst) writing_noise_floor <= 1'b0;
    else writing_noise_floor <= write & (address == 6'd10);
  reg [31:0] held_noise_floor;
  always @(posedge clk)
    if (rst) held_noise_floor <= 32'd1;
    else if (writing_noise_floor) held_noise_floor <= data;
  assign cfg_noise_floor = held_noise_floor;
  reg changed;
  always @(posedge clk)
    if (rst) changed <= 1'b0;
    else changed <= (writing_hazard | writing_sensitivity) | writing_noise_floor;
  assign restart = changed;

endmodule

`default_nettype wire
