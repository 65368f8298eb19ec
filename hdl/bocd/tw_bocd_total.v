// The log2 of the running sum of a pass's weights.
// Latency in clocks: 14.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_total (
  input  wire         clk,
  input  wire         rst,
  input  wire [19:0]  weight,
  input  wire         first,
  output wire [19:0]  log_total
);

  wire [7:0] whole = weight[19:12];
  wire [5:0] needed = whole[7:2];
  reg [5:0] exponent;  // stage 0
  always @(posedge clk) if (first | (exponent < needed)) exponent <= needed;
  reg [7:0] whole_q1;  // stage 1
  always @(posedge clk) whole_q1 <= whole;
  reg [7:0] drop;  // stage 2
  always @(posedge clk) drop <= {exponent, 2'd3} - whole_q1;
  wire [7:0] entry_t = weight[11:4];
  reg [12:0] powers [0:255];
  initial begin
    powers[0] = 13'd4102; powers[1] = 13'd4113; powers[2] = 13'd4124;
    powers[3] = 13'd4135; powers[4] = 13'd4146; powers[5] = 13'd4157;
    powers[6] = 13'd4169; powers[7] = 13'd4180; powers[8] = 13'd4191;
    powers[9] = 13'd4203; powers[10] = 13'd4214; powers[11] = 13'd4226;
    powers[12] = 13'd4237; powers[13] = 13'd4248; powers[14] = 13'd4260;
    powers[15] = 13'd4272; powers[16] = 13'd4283; powers[17] = 13'd4295;
    powers[18] = 13'd4306; powers[19] = 13'd4318; powers[20] = 13'd4330;
    powers[21] = 13'd4342; powers[22] = 13'd4353; powers[23] = 13'd4365;
    powers[24] = 13'd4377; powers[25] = 13'd4389; powers[26] = 13'd4401;
    powers[27] = 13'd4413; powers[28] = 13'd4425; powers[29] = 13'd4437;
    powers[30] = 13'd4449; powers[31] = 13'd4461; powers[32] = 13'd4473;
    powers[33] = 13'd4485; powers[34] = 13'd4497; powers[35] = 13'd4509;
    powers[36] = 13'd4521; powers[37] = 13'd4534; powers[38] = 13'd4546;
    powers[39] = 13'd4558; powers[40] = 13'd4571; powers[41] = 13'd4583;
    powers[42] = 13'd4596; powers[43] = 13'd4608; powers[44] = 13'd4620;
    powers[45] = 13'd4633; powers[46] = 13'd4646; powers[47] = 13'd4658;
    powers[48] = 13'd4671; powers[49] = 13'd4683; powers[50] = 13'd4696;
    powers[51] = 13'd4709; powers[52] = 13'd4722; powers[53] = 13'd4734;
    powers[54] = 13'd4747; powers[55] = 13'd4760; powers[56] = 13'd4773;
    powers[57] = 13'd4786; powers[58] = 13'd4799; powers[59] = 13'd4812;
    powers[60] = 13'd4825; powers[61] = 13'd4838; powers[62] = 13'd4851;
    powers[63] = 13'd4864; powers[64] = 13'd4878; powers[65] = 13'd4891;
    powers[66] = 13'd4904; powers[67] = 13'd4917; powers[68] = 13'd4931;
    powers[69] = 13'd4944; powers[70] = 13'd4957; powers[71] = 13'd4971;
    powers[72] = 13'd4984; powers[73] = 13'd4998; powers[74] = 13'd5011;
    powers[75] = 13'd5025; powers[76] = 13'd5039; powers[77] = 13'd5052;
    powers[78] = 13'd5066; powers[79] = 13'd5080; powers[80] = 13'd5094;
    powers[81] = 13'd5107; powers[82] = 13'd5121; powers[83] = 13'd5135;
    powers[84] = 13'd5149; powers[85] = 13'd5163; powers[86] = 13'd5177;
    powers[87] = 13'd5191; powers[88] = 13'd5205; powers[89] = 13'd5219;
    powers[90] = 13'd5233; powers[91] = 13'd5248; powers[92] = 13'd5262;
    powers[93] = 13'd5276; powers[94] = 13'd5290; powers[95] = 13'd5305;
  end
  initial begin
    powers[96] = 13'd5319; powers[97] = 13'd5333; powers[98] = 13'd5348;
    powers[99] = 13'd5362; powers[100] = 13'd5377; powers[101] = 13'd5392;
    powers[102] = 13'd5406; powers[103] = 13'd5421; powers[104] = 13'd5436;
    powers[105] = 13'd5450; powers[106] = 13'd5465; powers[107] = 13'd5480;
    powers[108] = 13'd5495; powers[109] = 13'd5510; powers[110] = 13'd5525;
    powers[111] = 13'd5540; powers[112] = 13'd5555; powers[113] = 13'd5570;
    powers[114] = 13'd5585; powers[115] = 13'd5600; powers[116] = 13'd5615;
    powers[117] = 13'd5630; powers[118] = 13'd5646; powers[119] = 13'd5661;
    powers[120] = 13'd5676; powers[121] = 13'd5692; powers[122] = 13'd5707;
    powers[123] = 13'd5722; powers[124] = 13'd5738; powers[125] = 13'd5754;
    powers[126] = 13'd5769; powers[127] = 13'd5785; powers[128] = 13'd5800;
    powers[129] = 13'd5816; powers[130] = 13'd5832; powers[131] = 13'd5848;
    powers[132] = 13'd5864; powers[133] = 13'd5880; powers[134] = 13'd5895;
    powers[135] = 13'd5911; powers[136] = 13'd5927; powers[137] = 13'd5944;
    powers[138] = 13'd5960; powers[139] = 13'd5976; powers[140] = 13'd5992;
    powers[141] = 13'd6008; powers[142] = 13'd6025; powers[143] = 13'd6041;
    powers[144] = 13'd6057; powers[145] = 13'd6074; powers[146] = 13'd6090;
    powers[147] = 13'd6107; powers[148] = 13'd6123; powers[149] = 13'd6140;
    powers[150] = 13'd6156; powers[151] = 13'd6173; powers[152] = 13'd6190;
    powers[153] = 13'd6207; powers[154] = 13'd6224; powers[155] = 13'd6240;
    powers[156] = 13'd6257; powers[157] = 13'd6274; powers[158] = 13'd6291;
    powers[159] = 13'd6308; powers[160] = 13'd6325; powers[161] = 13'd6343;
    powers[162] = 13'd6360; powers[163] = 13'd6377; powers[164] = 13'd6394;
    powers[165] = 13'd6412; powers[166] = 13'd6429; powers[167] = 13'd6446;
    powers[168] = 13'd6464; powers[169] = 13'd6481; powers[170] = 13'd6499;
    powers[171] = 13'd6517; powers[172] = 13'd6534; powers[173] = 13'd6552;
    powers[174] = 13'd6570; powers[175] = 13'd6588; powers[176] = 13'd6606;
    powers[177] = 13'd6623; powers[178] = 13'd6641; powers[179] = 13'd6659;
    powers[180] = 13'd6677; powers[181] = 13'd6696; powers[182] = 13'd6714;
    powers[183] = 13'd6732; powers[184] = 13'd6750; powers[185] = 13'd6768;
    powers[186] = 13'd6787; powers[187] = 13'd6805; powers[188] = 13'd6824;
    powers[189] = 13'd6842; powers[190] = 13'd6861; powers[191] = 13'd6879;
  end
  initial begin
    powers[192] = 13'd6898; powers[193] = 13'd6917; powers[194] = 13'd6935;
    powers[195] = 13'd6954; powers[196] = 13'd6973; powers[197] = 13'd6992;
    powers[198] = 13'd7011; powers[199] = 13'd7030; powers[200] = 13'd7049;
    powers[201] = 13'd7068; powers[202] = 13'd7087; powers[203] = 13'd7106;
    powers[204] = 13'd7126; powers[205] = 13'd7145; powers[206] = 13'd7164;
    powers[207] = 13'd7184; powers[208] = 13'd7203; powers[209] = 13'd7223;
    powers[210] = 13'd7242; powers[211] = 13'd7262; powers[212] = 13'd7282;
    powers[213] = 13'd7302; powers[214] = 13'd7321; powers[215] = 13'd7341;
    powers[216] = 13'd7361; powers[217] = 13'd7381; powers[218] = 13'd7401;
    powers[219] = 13'd7421; powers[220] = 13'd7441; powers[221] = 13'd7461;
    powers[222] = 13'd7482; powers[223] = 13'd7502; powers[224] = 13'd7522;
    powers[225] = 13'd7543; powers[226] = 13'd7563; powers[227] = 13'd7584;
    powers[228] = 13'd7604; powers[229] = 13'd7625; powers[230] = 13'd7645;
    powers[231] = 13'd7666; powers[232] = 13'd7687; powers[233] = 13'd7708;
    powers[234] = 13'd7729; powers[235] = 13'd7750; powers[236] = 13'd7771;
    powers[237] = 13'd7792; powers[238] = 13'd7813; powers[239] = 13'd7834;
    powers[240] = 13'd7855; powers[241] = 13'd7877; powers[242] = 13'd7898;
    powers[243] = 13'd7919; powers[244] = 13'd7941; powers[245] = 13'd7962;
    powers[246] = 13'd7984; powers[247] = 13'd8006; powers[248] = 13'd8027;
    powers[249] = 13'd8049; powers[250] = 13'd8071; powers[251] = 13'd8093;
    powers[252] = 13'd8115; powers[253] = 13'd8137; powers[254] = 13'd8159;
    powers[255] = 13'd8181;
  end
  reg [12:0] entry;
  always @(posedge clk)
    entry <= powers[entry_t];
  reg [12:0] power;  // stage 2
  always @(posedge clk) power <= entry;
  reg [15:0] term;  // stage 3
  always @(posedge clk) term <= (drop[7:4] == 4'd0) ? ({power, 3'd0} >> drop[3:0]) : 16'd0;
  reg [5:0] exponent_q1;  // stage 1
  always @(posedge clk) exponent_q1 <= exponent;
  reg [5:0] rise;  // stage 2
  always @(posedge clk) rise <= exponent - exponent_q1;
  reg first_q1;  // stage 1
  always @(posedge clk)
    if (rst) first_q1 <= 1'b0;
    else first_q1 <= first;
  reg first_q2;  // stage 2
  always @(posedge clk)
    if (rst) first_q2 <= 1'b0;
    else first_q2 <= first_q1;
  reg [2:0] steps;  // stage 3
  always @(posedge clk) steps <= first_q2 ? 3'd7 : ((rise[5:3] != 3'd0) ? 3'd7 : rise[2:0]);
  reg [23:0] sum;  // stage 3
  wire [23:0] kept = sum >> {steps, 2'd0};
  always @(posedge clk) sum <= kept + {8'd0, term};
  wire [16:0] log_log2;
  tw_bocd_log2_log u_log (
    .clk(clk),
    .operand(sum),
    .log2(log_log2)
  );
  reg [8:0] scale;  // stage 2
  always @(posedge clk) scale <= {1'b0, exponent, 2'd0} - 9'd12;
  reg [8:0] scale_q1;  // stage 3
  always @(posedge clk) scale_q1 <= scale;
  reg [8:0] scale_q2;  // stage 4
  always @(posedge clk) scale_q2 <= scale_q1;
  reg [8:0] scale_q3;  // stage 5
  always @(posedge clk) scale_q3 <= scale_q2;
  reg [8:0] scale_q4;  // stage 6
  always @(posedge clk) scale_q4 <= scale_q3;
  reg [8:0] scale_q5;  // stage 7
  always @(posedge clk) scale_q5 <= scale_q4;
  reg [8:0] scale_q6;  // stage 8
  always @(posedge clk) scale_q6 <= scale_q5;
  reg [8:0] scale_q7;  // stage 9
  always @(posedge clk) scale_q7 <= scale_q6;
  reg [8:0] scale_q8;  // stage 10
  always @(posedge clk) scale_q8 <= scale_q7;
  reg [8:0] scale_q9;  // stage 11
  always @(posedge clk) scale_q9 <= scale_q8;
  reg [8:0] scale_q10;  // stage 12
  always @(posedge clk) scale_q10 <= scale_q9;
  reg [8:0] scale_q11;  // stage 13
  always @(posedge clk) scale_q11 <= scale_q10;
  reg [19:0] scaled_log;  // stage 14
  always @(posedge clk) scaled_log <= {({3'd0, log_log2[16:12]} + scale_q11[7:0]), log_log2[11:0]};
  assign log_total = scaled_log;
  wire unused_bits = &{1'b0, weight[3:0], scale_q11[8]};

endmodule

`default_nettype wire
