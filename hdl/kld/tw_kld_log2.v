// Base-2 logarithm, by leading one and mantissa table.
// Latency in clocks: 8.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_log2 (
  input  wire         clk,
  input  wire [31:0]  operand,
  output wire [10:0]  log2
);

  wire [37:0] window16_t = {operand, 6'd0};
  wire in_top16 = window16_t[37:22] != 16'd0;
  reg in_top16_held;  // stage 1
  always @(posedge clk) in_top16_held <= in_top16;
  reg [37:0] window16_t_q1;  // stage 1
  always @(posedge clk) window16_t_q1 <= window16_t;
  reg [21:0] window16;  // stage 2
  always @(posedge clk) window16 <= in_top16_held ? window16_t_q1[37:16] : window16_t_q1[21:0];
  reg octave16;  // stage 2
  always @(posedge clk) octave16 <= in_top16_held;
  wire in_top8 = window16[21:14] != 8'd0;
  reg in_top8_held;  // stage 3
  always @(posedge clk) in_top8_held <= in_top8;
  reg [21:0] window16_q1;  // stage 3
  always @(posedge clk) window16_q1 <= window16;
  reg [13:0] window8;  // stage 4
  always @(posedge clk) window8 <= in_top8_held ? window16_q1[21:8] : window16_q1[13:0];
  reg octave16_q1;  // stage 3
  always @(posedge clk) octave16_q1 <= octave16;
  reg [1:0] octave8;  // stage 4
  always @(posedge clk) octave8 <= {octave16_q1, in_top8_held};
  wire in_top4 = window8[13:10] != 4'd0;
  reg [9:0] window4;  // stage 5
  always @(posedge clk) window4 <= in_top4 ? window8[13:4] : window8[9:0];
  reg [2:0] octave4;  // stage 5
  always @(posedge clk) octave4 <= {octave8, in_top4};
  wire in_top2 = window4[9:8] != 2'd0;
  reg [7:0] window2;  // stage 6
  always @(posedge clk) window2 <= in_top2 ? window4[9:2] : window4[7:0];
  reg [3:0] octave2;  // stage 6
  always @(posedge clk) octave2 <= {octave4, in_top2};
  wire in_top1 = window2[7] != 1'b0;
  reg [6:0] window1;  // stage 7
  always @(posedge clk) window1 <= in_top1 ? window2[7:1] : window2[6:0];
  reg [4:0] octave1;  // stage 7
  always @(posedge clk) octave1 <= {octave2, in_top1};
  reg [5:0] entry;
  always @*
    case (window1[5:0])
      6'd0: entry = 6'd0;
      6'd1: entry = 6'd1;
      6'd2: entry = 6'd3;
      6'd3: entry = 6'd4;
      6'd4: entry = 6'd6;
      6'd5: entry = 6'd7;
      6'd6: entry = 6'd8;
      6'd7: entry = 6'd10;
      6'd8: entry = 6'd11;
      6'd9: entry = 6'd12;
      6'd10: entry = 6'd13;
      6'd11: entry = 6'd15;
      6'd12: entry = 6'd16;
      6'd13: entry = 6'd17;
      6'd14: entry = 6'd18;
      6'd15: entry = 6'd19;
      6'd16: entry = 6'd21;
      6'd17: entry = 6'd22;
      6'd18: entry = 6'd23;
      6'd19: entry = 6'd24;
      6'd20: entry = 6'd25;
      6'd21: entry = 6'd26;
      6'd22: entry = 6'd27;
      6'd23: entry = 6'd28;
      6'd24: entry = 6'd29;
      6'd25: entry = 6'd30;
      6'd26: entry = 6'd31;
      6'd27: entry = 6'd32;
      6'd28: entry = 6'd34;
      6'd29: entry = 6'd35;
      6'd30: entry = 6'd35;
      6'd31: entry = 6'd36;
      6'd32: entry = 6'd37;
      6'd33: entry = 6'd38;
      6'd34: entry = 6'd39;
      6'd35: entry = 6'd40;
      6'd36: entry = 6'd41;
      6'd37: entry = 6'd42;
      6'd38: entry = 6'd43;
      6'd39: entry = 6'd44;
      6'd40: entry = 6'd45;
      6'd41: entry = 6'd46;
      6'd42: entry = 6'd47;
      6'd43: entry = 6'd47;
      6'd44: entry = 6'd48;
      6'd45: entry = 6'd49;
      6'd46: entry = 6'd50;
      6'd47: entry = 6'd51;
      6'd48: entry = 6'd52;
      6'd49: entry = 6'd52;
      6'd50: entry = 6'd53;
      6'd51: entry = 6'd54;
      6'd52: entry = 6'd55;
      6'd53: entry = 6'd56;
      6'd54: entry = 6'd56;
      6'd55: entry = 6'd57;
      6'd56: entry = 6'd58;
      6'd57: entry = 6'd59;
      6'd58: entry = 6'd60;
      6'd59: entry = 6'd60;
      6'd60: entry = 6'd61;
      6'd61: entry = 6'd62;
      6'd62: entry = 6'd63;
      default: entry = 6'd63;
    endcase
  reg [10:0] result;  // stage 8
  always @(posedge clk) result <= {octave1, entry};
  assign log2 = result;
  wire unused_bits = &{1'b0, window1[6]};

endmodule

`default_nettype wire
