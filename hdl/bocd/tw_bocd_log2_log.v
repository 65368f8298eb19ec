// Base-2 logarithm, by leading one and mantissa table.
// Latency in clocks: 9.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_log2_log (
  input  wire         clk,
  input  wire [23:0]  operand,
  output wire [16:0]  log2
);

  wire [31:0] window16_t = {operand, 8'd0};
  wire in_top16 = window16_t[31:24] != 8'd0;
  reg in_top16_held;  // stage 1
  always @(posedge clk) in_top16_held <= in_top16;
  reg [31:0] window16_t_q1;  // stage 1
  always @(posedge clk) window16_t_q1 <= window16_t;
  reg [23:0] window16;  // stage 2
  always @(posedge clk) window16 <= in_top16_held ? {8'd0, window16_t_q1[31:16]} :
      window16_t_q1[23:0];
  reg octave16;  // stage 2
  always @(posedge clk) octave16 <= in_top16_held;
  wire in_top8 = window16[23:16] != 8'd0;
  reg in_top8_held;  // stage 3
  always @(posedge clk) in_top8_held <= in_top8;
  reg [23:0] window16_q1;  // stage 3
  always @(posedge clk) window16_q1 <= window16;
  reg [15:0] window8;  // stage 4
  always @(posedge clk) window8 <= in_top8_held ? window16_q1[23:8] : window16_q1[15:0];
  reg octave16_q1;  // stage 3
  always @(posedge clk) octave16_q1 <= octave16;
  reg [1:0] octave8;  // stage 4
  always @(posedge clk) octave8 <= {octave16_q1, in_top8_held};
  wire in_top4 = window8[15:12] != 4'd0;
  reg [11:0] window4;  // stage 5
  always @(posedge clk) window4 <= in_top4 ? window8[15:4] : window8[11:0];
  reg [2:0] octave4;  // stage 5
  always @(posedge clk) octave4 <= {octave8, in_top4};
  wire in_top2 = window4[11:10] != 2'd0;
  reg [9:0] window2;  // stage 6
  always @(posedge clk) window2 <= in_top2 ? window4[11:2] : window4[9:0];
  reg [3:0] octave2;  // stage 6
  always @(posedge clk) octave2 <= {octave4, in_top2};
  wire in_top1 = window2[9] != 1'b0;
  reg [8:0] window1;  // stage 7
  always @(posedge clk) window1 <= in_top1 ? window2[9:1] : window2[8:0];
  reg [4:0] octave1;  // stage 7
  always @(posedge clk) octave1 <= {octave2, in_top1};
  wire [7:0] entry_t = window1[7:0];
  reg [11:0] fractions [0:255];
  initial begin
    fractions[0] = 12'd0; fractions[1] = 12'd23; fractions[2] = 12'd46;
    fractions[3] = 12'd69; fractions[4] = 12'd92; fractions[5] = 12'd114;
    fractions[6] = 12'd137; fractions[7] = 12'd159; fractions[8] = 12'd182;
    fractions[9] = 12'd204; fractions[10] = 12'd226; fractions[11] = 12'd249;
    fractions[12] = 12'd271; fractions[13] = 12'd293; fractions[14] = 12'd315;
    fractions[15] = 12'd336; fractions[16] = 12'd358; fractions[17] = 12'd380;
    fractions[18] = 12'd402; fractions[19] = 12'd423; fractions[20] = 12'd445;
    fractions[21] = 12'd466; fractions[22] = 12'd487; fractions[23] = 12'd508;
    fractions[24] = 12'd530; fractions[25] = 12'd551; fractions[26] = 12'd572;
    fractions[27] = 12'd593; fractions[28] = 12'd613; fractions[29] = 12'd634;
    fractions[30] = 12'd655; fractions[31] = 12'd675; fractions[32] = 12'd696;
    fractions[33] = 12'd716; fractions[34] = 12'd737; fractions[35] = 12'd757;
    fractions[36] = 12'd778; fractions[37] = 12'd798; fractions[38] = 12'd818;
    fractions[39] = 12'd838; fractions[40] = 12'd858; fractions[41] = 12'd878;
    fractions[42] = 12'd898; fractions[43] = 12'd918; fractions[44] = 12'd937;
    fractions[45] = 12'd957; fractions[46] = 12'd977; fractions[47] = 12'd996;
    fractions[48] = 12'd1016; fractions[49] = 12'd1035; fractions[50] = 12'd1054;
    fractions[51] = 12'd1074; fractions[52] = 12'd1093; fractions[53] = 12'd1112;
    fractions[54] = 12'd1131; fractions[55] = 12'd1150; fractions[56] = 12'd1169;
    fractions[57] = 12'd1188; fractions[58] = 12'd1207; fractions[59] = 12'd1226;
    fractions[60] = 12'd1244; fractions[61] = 12'd1263; fractions[62] = 12'd1282;
    fractions[63] = 12'd1300; fractions[64] = 12'd1319; fractions[65] = 12'd1337;
    fractions[66] = 12'd1355; fractions[67] = 12'd1374; fractions[68] = 12'd1392;
    fractions[69] = 12'd1410; fractions[70] = 12'd1428; fractions[71] = 12'd1446;
    fractions[72] = 12'd1465; fractions[73] = 12'd1483; fractions[74] = 12'd1500;
    fractions[75] = 12'd1518; fractions[76] = 12'd1536; fractions[77] = 12'd1554;
    fractions[78] = 12'd1572; fractions[79] = 12'd1589; fractions[80] = 12'd1607;
    fractions[81] = 12'd1624; fractions[82] = 12'd1642; fractions[83] = 12'd1659;
    fractions[84] = 12'd1677; fractions[85] = 12'd1694; fractions[86] = 12'd1712;
    fractions[87] = 12'd1729; fractions[88] = 12'd1746; fractions[89] = 12'd1763;
    fractions[90] = 12'd1780; fractions[91] = 12'd1797; fractions[92] = 12'd1814;
    fractions[93] = 12'd1831; fractions[94] = 12'd1848; fractions[95] = 12'd1865;
  end
  initial begin
    fractions[96] = 12'd1882; fractions[97] = 12'd1899; fractions[98] = 12'd1915;
    fractions[99] = 12'd1932; fractions[100] = 12'd1949; fractions[101] = 12'd1965;
    fractions[102] = 12'd1982; fractions[103] = 12'd1998; fractions[104] = 12'd2015;
    fractions[105] = 12'd2031; fractions[106] = 12'd2047; fractions[107] = 12'd2064;
    fractions[108] = 12'd2080; fractions[109] = 12'd2096; fractions[110] = 12'd2112;
    fractions[111] = 12'd2128; fractions[112] = 12'd2145; fractions[113] = 12'd2161;
    fractions[114] = 12'd2177; fractions[115] = 12'd2192; fractions[116] = 12'd2208;
    fractions[117] = 12'd2224; fractions[118] = 12'd2240; fractions[119] = 12'd2256;
    fractions[120] = 12'd2272; fractions[121] = 12'd2287; fractions[122] = 12'd2303;
    fractions[123] = 12'd2319; fractions[124] = 12'd2334; fractions[125] = 12'd2350;
    fractions[126] = 12'd2365; fractions[127] = 12'd2381; fractions[128] = 12'd2396;
    fractions[129] = 12'd2411; fractions[130] = 12'd2427; fractions[131] = 12'd2442;
    fractions[132] = 12'd2457; fractions[133] = 12'd2472; fractions[134] = 12'd2488;
    fractions[135] = 12'd2503; fractions[136] = 12'd2518; fractions[137] = 12'd2533;
    fractions[138] = 12'd2548; fractions[139] = 12'd2563; fractions[140] = 12'd2578;
    fractions[141] = 12'd2593; fractions[142] = 12'd2608; fractions[143] = 12'd2622;
    fractions[144] = 12'd2637; fractions[145] = 12'd2652; fractions[146] = 12'd2667;
    fractions[147] = 12'd2681; fractions[148] = 12'd2696; fractions[149] = 12'd2711;
    fractions[150] = 12'd2725; fractions[151] = 12'd2740; fractions[152] = 12'd2754;
    fractions[153] = 12'd2769; fractions[154] = 12'd2783; fractions[155] = 12'd2798;
    fractions[156] = 12'd2812; fractions[157] = 12'd2826; fractions[158] = 12'd2841;
    fractions[159] = 12'd2855; fractions[160] = 12'd2869; fractions[161] = 12'd2883;
    fractions[162] = 12'd2897; fractions[163] = 12'd2911; fractions[164] = 12'd2926;
    fractions[165] = 12'd2940; fractions[166] = 12'd2954; fractions[167] = 12'd2968;
    fractions[168] = 12'd2982; fractions[169] = 12'd2995; fractions[170] = 12'd3009;
    fractions[171] = 12'd3023; fractions[172] = 12'd3037; fractions[173] = 12'd3051;
    fractions[174] = 12'd3065; fractions[175] = 12'd3078; fractions[176] = 12'd3092;
    fractions[177] = 12'd3106; fractions[178] = 12'd3119; fractions[179] = 12'd3133;
    fractions[180] = 12'd3146; fractions[181] = 12'd3160; fractions[182] = 12'd3174;
    fractions[183] = 12'd3187; fractions[184] = 12'd3200; fractions[185] = 12'd3214;
    fractions[186] = 12'd3227; fractions[187] = 12'd3241; fractions[188] = 12'd3254;
    fractions[189] = 12'd3267; fractions[190] = 12'd3280; fractions[191] = 12'd3294;
  end
  initial begin
    fractions[192] = 12'd3307; fractions[193] = 12'd3320; fractions[194] = 12'd3333;
    fractions[195] = 12'd3346; fractions[196] = 12'd3359; fractions[197] = 12'd3373;
    fractions[198] = 12'd3386; fractions[199] = 12'd3399; fractions[200] = 12'd3412;
    fractions[201] = 12'd3424; fractions[202] = 12'd3437; fractions[203] = 12'd3450;
    fractions[204] = 12'd3463; fractions[205] = 12'd3476; fractions[206] = 12'd3489;
    fractions[207] = 12'd3502; fractions[208] = 12'd3514; fractions[209] = 12'd3527;
    fractions[210] = 12'd3540; fractions[211] = 12'd3552; fractions[212] = 12'd3565;
    fractions[213] = 12'd3578; fractions[214] = 12'd3590; fractions[215] = 12'd3603;
    fractions[216] = 12'd3615; fractions[217] = 12'd3628; fractions[218] = 12'd3640;
    fractions[219] = 12'd3653; fractions[220] = 12'd3665; fractions[221] = 12'd3678;
    fractions[222] = 12'd3690; fractions[223] = 12'd3702; fractions[224] = 12'd3715;
    fractions[225] = 12'd3727; fractions[226] = 12'd3739; fractions[227] = 12'd3751;
    fractions[228] = 12'd3764; fractions[229] = 12'd3776; fractions[230] = 12'd3788;
    fractions[231] = 12'd3800; fractions[232] = 12'd3812; fractions[233] = 12'd3824;
    fractions[234] = 12'd3836; fractions[235] = 12'd3849; fractions[236] = 12'd3861;
    fractions[237] = 12'd3873; fractions[238] = 12'd3885; fractions[239] = 12'd3896;
    fractions[240] = 12'd3908; fractions[241] = 12'd3920; fractions[242] = 12'd3932;
    fractions[243] = 12'd3944; fractions[244] = 12'd3956; fractions[245] = 12'd3968;
    fractions[246] = 12'd3979; fractions[247] = 12'd3991; fractions[248] = 12'd4003;
    fractions[249] = 12'd4015; fractions[250] = 12'd4026; fractions[251] = 12'd4038;
    fractions[252] = 12'd4050; fractions[253] = 12'd4061; fractions[254] = 12'd4073;
    fractions[255] = 12'd4084;
  end
  reg [11:0] entry;
  always @(posedge clk)
    entry <= fractions[entry_t];
  reg [4:0] octave1_q1;  // stage 8
  always @(posedge clk) octave1_q1 <= octave1;
  reg [16:0] result;  // stage 9
  always @(posedge clk) result <= {octave1_q1, entry};
  assign log2 = result;
  wire unused_bits = &{1'b0, window1[8]};

endmodule

`default_nettype wire
