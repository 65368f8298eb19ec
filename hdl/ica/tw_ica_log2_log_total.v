// Base-2 logarithm, by leading one and mantissa table.
// Latency in clocks: 9.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica_log2_log_total (
  input  wire         clk,
  input  wire [30:0]  operand,
  output wire [12:0]  log2
);

  wire [37:0] window16_t = {operand, 7'd0};
  wire in_top16 = window16_t[37:23] != 15'd0;
  reg in_top16_held;  // stage 1
  always @(posedge clk) in_top16_held <= in_top16;
  reg [37:0] window16_t_q1;  // stage 1
  always @(posedge clk) window16_t_q1 <= window16_t;
  reg [22:0] window16;  // stage 2
  always @(posedge clk) window16 <= in_top16_held ? {1'b0, window16_t_q1[37:16]} :
      window16_t_q1[22:0];
  reg octave16;  // stage 2
  always @(posedge clk) octave16 <= in_top16_held;
  wire in_top8 = window16[22:15] != 8'd0;
  reg in_top8_held;  // stage 3
  always @(posedge clk) in_top8_held <= in_top8;
  reg [22:0] window16_q1;  // stage 3
  always @(posedge clk) window16_q1 <= window16;
  reg [14:0] window8;  // stage 4
  always @(posedge clk) window8 <= in_top8_held ? window16_q1[22:8] : window16_q1[14:0];
  reg octave16_q1;  // stage 3
  always @(posedge clk) octave16_q1 <= octave16;
  reg [1:0] octave8;  // stage 4
  always @(posedge clk) octave8 <= {octave16_q1, in_top8_held};
  wire in_top4 = window8[14:11] != 4'd0;
  reg [10:0] window4;  // stage 5
  always @(posedge clk) window4 <= in_top4 ? window8[14:4] : window8[10:0];
  reg [2:0] octave4;  // stage 5
  always @(posedge clk) octave4 <= {octave8, in_top4};
  wire in_top2 = window4[10:9] != 2'd0;
  reg [8:0] window2;  // stage 6
  always @(posedge clk) window2 <= in_top2 ? window4[10:2] : window4[8:0];
  reg [3:0] octave2;  // stage 6
  always @(posedge clk) octave2 <= {octave4, in_top2};
  wire in_top1 = window2[8] != 1'b0;
  reg [7:0] window1;  // stage 7
  always @(posedge clk) window1 <= in_top1 ? window2[8:1] : window2[7:0];
  reg [4:0] octave1;  // stage 7
  always @(posedge clk) octave1 <= {octave2, in_top1};
  wire [6:0] entry_t = window1[6:0];
  reg [7:0] fractions [0:127];
  initial begin
    fractions[0] = 8'd0; fractions[1] = 8'd3; fractions[2] = 8'd6;
    fractions[3] = 8'd9; fractions[4] = 8'd11; fractions[5] = 8'd14;
    fractions[6] = 8'd17; fractions[7] = 8'd20; fractions[8] = 8'd22;
    fractions[9] = 8'd25; fractions[10] = 8'd28; fractions[11] = 8'd30;
    fractions[12] = 8'd33; fractions[13] = 8'd36; fractions[14] = 8'd38;
    fractions[15] = 8'd41; fractions[16] = 8'd44; fractions[17] = 8'd46;
    fractions[18] = 8'd49; fractions[19] = 8'd51; fractions[20] = 8'd54;
    fractions[21] = 8'd56; fractions[22] = 8'd59; fractions[23] = 8'd61;
    fractions[24] = 8'd63; fractions[25] = 8'd66; fractions[26] = 8'd68;
    fractions[27] = 8'd71; fractions[28] = 8'd73; fractions[29] = 8'd75;
    fractions[30] = 8'd78; fractions[31] = 8'd80; fractions[32] = 8'd82;
    fractions[33] = 8'd85; fractions[34] = 8'd87; fractions[35] = 8'd89;
    fractions[36] = 8'd92; fractions[37] = 8'd94; fractions[38] = 8'd96;
    fractions[39] = 8'd98; fractions[40] = 8'd100; fractions[41] = 8'd103;
    fractions[42] = 8'd105; fractions[43] = 8'd107; fractions[44] = 8'd109;
    fractions[45] = 8'd111; fractions[46] = 8'd113; fractions[47] = 8'd116;
    fractions[48] = 8'd118; fractions[49] = 8'd120; fractions[50] = 8'd122;
    fractions[51] = 8'd124; fractions[52] = 8'd126; fractions[53] = 8'd128;
    fractions[54] = 8'd130; fractions[55] = 8'd132; fractions[56] = 8'd134;
    fractions[57] = 8'd136; fractions[58] = 8'd138; fractions[59] = 8'd140;
    fractions[60] = 8'd142; fractions[61] = 8'd144; fractions[62] = 8'd146;
    fractions[63] = 8'd148; fractions[64] = 8'd150; fractions[65] = 8'd152;
    fractions[66] = 8'd154; fractions[67] = 8'd155; fractions[68] = 8'd157;
    fractions[69] = 8'd159; fractions[70] = 8'd161; fractions[71] = 8'd163;
    fractions[72] = 8'd165; fractions[73] = 8'd167; fractions[74] = 8'd169;
    fractions[75] = 8'd170; fractions[76] = 8'd172; fractions[77] = 8'd174;
    fractions[78] = 8'd176; fractions[79] = 8'd178; fractions[80] = 8'd179;
    fractions[81] = 8'd181; fractions[82] = 8'd183; fractions[83] = 8'd185;
    fractions[84] = 8'd186; fractions[85] = 8'd188; fractions[86] = 8'd190;
    fractions[87] = 8'd192; fractions[88] = 8'd193; fractions[89] = 8'd195;
    fractions[90] = 8'd197; fractions[91] = 8'd198; fractions[92] = 8'd200;
    fractions[93] = 8'd202; fractions[94] = 8'd203; fractions[95] = 8'd205;
  end
  initial begin
    fractions[96] = 8'd207; fractions[97] = 8'd208; fractions[98] = 8'd210;
    fractions[99] = 8'd212; fractions[100] = 8'd213; fractions[101] = 8'd215;
    fractions[102] = 8'd216; fractions[103] = 8'd218; fractions[104] = 8'd220;
    fractions[105] = 8'd221; fractions[106] = 8'd223; fractions[107] = 8'd224;
    fractions[108] = 8'd226; fractions[109] = 8'd228; fractions[110] = 8'd229;
    fractions[111] = 8'd231; fractions[112] = 8'd232; fractions[113] = 8'd234;
    fractions[114] = 8'd235; fractions[115] = 8'd237; fractions[116] = 8'd238;
    fractions[117] = 8'd240; fractions[118] = 8'd241; fractions[119] = 8'd243;
    fractions[120] = 8'd244; fractions[121] = 8'd246; fractions[122] = 8'd247;
    fractions[123] = 8'd249; fractions[124] = 8'd250; fractions[125] = 8'd252;
    fractions[126] = 8'd253; fractions[127] = 8'd255;
  end
  reg [7:0] entry;
  always @(posedge clk)
    entry <= fractions[entry_t];
  reg [4:0] octave1_q1;  // stage 8
  always @(posedge clk) octave1_q1 <= octave1;
  reg [12:0] result;  // stage 9
  always @(posedge clk) result <= {octave1_q1, entry};
  assign log2 = result;
  wire unused_bits = &{1'b0, window1[7]};

endmodule

`default_nettype wire
