// The log2 weight of each run, by Bayes' rule. 0 is the lowest.
// Latency in clocks: 13.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_weights (
  input  wire         clk,
  input  wire         rst,
  input  wire         valid,
  input  wire         first,
  input  wire         last,
  input  wire [6:0]   n,
  input  wire [2:0]   model,
  input  wire         fresh,
  input  wire [24:0]  log_density,
  input  wire         exists,
  input  wire [16:0]  sensitivity,
  input  wire [19:0]  last_total,
  input  wire [16:0]  hazard,
  output wire [19:0]  weight
);

  (* no_rw_check *)
  reg [19:0] old_weights [0:511];
  wire [8:0] old_weights_address = {model, n[5:0]};
  reg [19:0] gain;
  always @(posedge clk) gain <= {{3{sensitivity[16]}}, sensitivity} + 20'h80000;
  reg [20:0] rescale;  // stage 5
  always @(posedge clk) rescale <= {1'b0, gain} - {1'b0, last_total};
  reg [19:0] old_weights_fetched;
  reg [19:0] old_weights_found;  // stage 4
  always @(posedge clk) old_weights_found <= old_weights_fetched;
  reg [24:0] predicted;  // stage 5
  always @(posedge clk) predicted <= {5'd0, old_weights_found} + log_density;
  reg [24:0] grown;  // stage 6
  always @(posedge clk) grown <= predicted + {{4{rescale[20]}}, rescale};
  reg [19:0] birth;
  always @(posedge clk) birth <= 20'h80000 - {3'd0, hazard};
  reg [19:0] born;  // stage 6
  always @(posedge clk) born <= birth + log_density[19:0];
  wire [19:0] single = fresh ? 20'h80000 : 20'd0;
  reg is_birth;  // stage 4
  always @(posedge clk)
    if (rst) is_birth <= 1'b0;
    else is_birth <= first;
  wire [19:0] pruned = grown[24] ? 20'd0 : grown[19:0];
  reg is_birth_q1;  // stage 4
  always @(posedge clk)
    if (rst) is_birth_q1 <= 1'b0;
    else is_birth_q1 <= is_birth;
  reg is_birth_q2;  // stage 5
  always @(posedge clk)
    if (rst) is_birth_q2 <= 1'b0;
    else is_birth_q2 <= is_birth_q1;
  reg is_birth_q3;  // stage 6
  always @(posedge clk)
    if (rst) is_birth_q3 <= 1'b0;
    else is_birth_q3 <= is_birth_q2;
  reg exists_q1;  // stage 1
  always @(posedge clk) exists_q1 <= exists;
  reg exists_q2;  // stage 2
  always @(posedge clk) exists_q2 <= exists_q1;
  reg exists_q3;  // stage 3
  always @(posedge clk) exists_q3 <= exists_q2;
  reg exists_q4;  // stage 4
  always @(posedge clk) exists_q4 <= exists_q3;
  reg exists_q5;  // stage 5
  always @(posedge clk) exists_q5 <= exists_q4;
  reg exists_q6;  // stage 6
  always @(posedge clk) exists_q6 <= exists_q5;
  reg first_q1;  // stage 4
  always @(posedge clk)
    if (rst) first_q1 <= 1'b0;
    else first_q1 <= first;
  reg first_q2;  // stage 5
  always @(posedge clk)
    if (rst) first_q2 <= 1'b0;
    else first_q2 <= first_q1;
  reg first_q3;  // stage 6
  always @(posedge clk)
    if (rst) first_q3 <= 1'b0;
    else first_q3 <= first_q2;
  reg [19:0] single_q1;  // stage 4
  always @(posedge clk) single_q1 <= single;
  reg [19:0] single_q2;  // stage 5
  always @(posedge clk) single_q2 <= single_q1;
  reg [19:0] single_q3;  // stage 6
  always @(posedge clk) single_q3 <= single_q2;
  reg [19:0] unmerged;  // stage 7
  always @(posedge clk) unmerged <= first_q3 ? single_q3 : (exists_q6 ? (is_birth_q3 ? born :
      pruned) : 20'd0);
  wire merges = last & exists_q3;
  reg [19:0] unmerged_q1;  // stage 8
  always @(posedge clk) unmerged_q1 <= unmerged;
  reg [20:0] lead;  // stage 9
  always @(posedge clk) lead <= {1'b0, unmerged_q1} - {1'b0, unmerged};
  reg [20:0] lag;  // stage 9
  always @(posedge clk) lag <= {1'b0, unmerged} - {1'b0, unmerged_q1};
  wire behind = lead[20];
  wire [20:0] gap_t = behind ? lag : lead;
  reg [7:0] gap;  // stage 10
  always @(posedge clk) gap <= (gap_t[19:16] != 4'd0) ? 8'd255 : gap_t[15:8];
  reg [11:0] bonuses [0:255];
  initial begin
    bonuses[0] = 12'd4032; bonuses[1] = 12'd3907; bonuses[2] = 12'd3785;
    bonuses[3] = 12'd3665; bonuses[4] = 12'd3548; bonuses[5] = 12'd3434;
    bonuses[6] = 12'd3322; bonuses[7] = 12'd3214; bonuses[8] = 12'd3108;
    bonuses[9] = 12'd3004; bonuses[10] = 12'd2904; bonuses[11] = 12'd2805;
    bonuses[12] = 12'd2710; bonuses[13] = 12'd2617; bonuses[14] = 12'd2527;
    bonuses[15] = 12'd2439; bonuses[16] = 12'd2354; bonuses[17] = 12'd2271;
    bonuses[18] = 12'd2190; bonuses[19] = 12'd2112; bonuses[20] = 12'd2036;
    bonuses[21] = 12'd1963; bonuses[22] = 12'd1892; bonuses[23] = 12'd1823;
    bonuses[24] = 12'd1756; bonuses[25] = 12'd1691; bonuses[26] = 12'd1628;
    bonuses[27] = 12'd1568; bonuses[28] = 12'd1509; bonuses[29] = 12'd1452;
    bonuses[30] = 12'd1397; bonuses[31] = 12'd1344; bonuses[32] = 12'd1293;
    bonuses[33] = 12'd1244; bonuses[34] = 12'd1196; bonuses[35] = 12'd1150;
    bonuses[36] = 12'd1105; bonuses[37] = 12'd1063; bonuses[38] = 12'd1021;
    bonuses[39] = 12'd981; bonuses[40] = 12'd943; bonuses[41] = 12'd906;
    bonuses[42] = 12'd870; bonuses[43] = 12'd836; bonuses[44] = 12'd803;
    bonuses[45] = 12'd771; bonuses[46] = 12'd740; bonuses[47] = 12'd710;
    bonuses[48] = 12'd682; bonuses[49] = 12'd655; bonuses[50] = 12'd628;
    bonuses[51] = 12'd603; bonuses[52] = 12'd579; bonuses[53] = 12'd555;
    bonuses[54] = 12'd533; bonuses[55] = 12'd511; bonuses[56] = 12'd490;
    bonuses[57] = 12'd470; bonuses[58] = 12'd451; bonuses[59] = 12'd433;
    bonuses[60] = 12'd415; bonuses[61] = 12'd398; bonuses[62] = 12'd382;
    bonuses[63] = 12'd366; bonuses[64] = 12'd351; bonuses[65] = 12'd336;
    bonuses[66] = 12'd322; bonuses[67] = 12'd309; bonuses[68] = 12'd296;
    bonuses[69] = 12'd284; bonuses[70] = 12'd272; bonuses[71] = 12'd261;
    bonuses[72] = 12'd250; bonuses[73] = 12'd240; bonuses[74] = 12'd230;
    bonuses[75] = 12'd220; bonuses[76] = 12'd211; bonuses[77] = 12'd202;
    bonuses[78] = 12'd194; bonuses[79] = 12'd186; bonuses[80] = 12'd178;
    bonuses[81] = 12'd171; bonuses[82] = 12'd163; bonuses[83] = 12'd157;
    bonuses[84] = 12'd150; bonuses[85] = 12'd144; bonuses[86] = 12'd138;
    bonuses[87] = 12'd132; bonuses[88] = 12'd126; bonuses[89] = 12'd121;
    bonuses[90] = 12'd116; bonuses[91] = 12'd111; bonuses[92] = 12'd106;
    bonuses[93] = 12'd102; bonuses[94] = 12'd98; bonuses[95] = 12'd94;
  end
  initial begin
    bonuses[96] = 12'd90; bonuses[97] = 12'd86; bonuses[98] = 12'd82;
    bonuses[99] = 12'd79; bonuses[100] = 12'd75; bonuses[101] = 12'd72;
    bonuses[102] = 12'd69; bonuses[103] = 12'd66; bonuses[104] = 12'd64;
    bonuses[105] = 12'd61; bonuses[106] = 12'd58; bonuses[107] = 12'd56;
    bonuses[108] = 12'd53; bonuses[109] = 12'd51; bonuses[110] = 12'd49;
    bonuses[111] = 12'd47; bonuses[112] = 12'd45; bonuses[113] = 12'd43;
    bonuses[114] = 12'd41; bonuses[115] = 12'd40; bonuses[116] = 12'd38;
    bonuses[117] = 12'd36; bonuses[118] = 12'd35; bonuses[119] = 12'd33;
    bonuses[120] = 12'd32; bonuses[121] = 12'd31; bonuses[122] = 12'd29;
    bonuses[123] = 12'd28; bonuses[124] = 12'd27; bonuses[125] = 12'd26;
    bonuses[126] = 12'd25; bonuses[127] = 12'd24; bonuses[128] = 12'd23;
    bonuses[129] = 12'd22; bonuses[130] = 12'd21; bonuses[131] = 12'd20;
    bonuses[132] = 12'd19; bonuses[133] = 12'd18; bonuses[134] = 12'd17;
    bonuses[135] = 12'd17; bonuses[136] = 12'd16; bonuses[137] = 12'd15;
    bonuses[138] = 12'd15; bonuses[139] = 12'd14; bonuses[140] = 12'd13;
    bonuses[141] = 12'd13; bonuses[142] = 12'd12; bonuses[143] = 12'd12;
    bonuses[144] = 12'd11; bonuses[145] = 12'd11; bonuses[146] = 12'd10;
    bonuses[147] = 12'd10; bonuses[148] = 12'd9; bonuses[149] = 12'd9;
    bonuses[150] = 12'd9; bonuses[151] = 12'd8; bonuses[152] = 12'd8;
    bonuses[153] = 12'd8; bonuses[154] = 12'd7; bonuses[155] = 12'd7;
    bonuses[156] = 12'd7; bonuses[157] = 12'd6; bonuses[158] = 12'd6;
    bonuses[159] = 12'd6; bonuses[160] = 12'd6; bonuses[161] = 12'd5;
    bonuses[162] = 12'd5; bonuses[163] = 12'd5; bonuses[164] = 12'd5;
    bonuses[165] = 12'd5; bonuses[166] = 12'd4; bonuses[167] = 12'd4;
    bonuses[168] = 12'd4; bonuses[169] = 12'd4; bonuses[170] = 12'd4;
    bonuses[171] = 12'd4; bonuses[172] = 12'd3; bonuses[173] = 12'd3;
    bonuses[174] = 12'd3; bonuses[175] = 12'd3; bonuses[176] = 12'd3;
    bonuses[177] = 12'd3; bonuses[178] = 12'd3; bonuses[179] = 12'd2;
    bonuses[180] = 12'd2; bonuses[181] = 12'd2; bonuses[182] = 12'd2;
    bonuses[183] = 12'd2; bonuses[184] = 12'd2; bonuses[185] = 12'd2;
    bonuses[186] = 12'd2; bonuses[187] = 12'd2; bonuses[188] = 12'd2;
    bonuses[189] = 12'd2; bonuses[190] = 12'd2; bonuses[191] = 12'd1;
  end
  initial begin
    bonuses[192] = 12'd1; bonuses[193] = 12'd1; bonuses[194] = 12'd1;
    bonuses[195] = 12'd1; bonuses[196] = 12'd1; bonuses[197] = 12'd1;
    bonuses[198] = 12'd1; bonuses[199] = 12'd1; bonuses[200] = 12'd1;
    bonuses[201] = 12'd1; bonuses[202] = 12'd1; bonuses[203] = 12'd1;
    bonuses[204] = 12'd1; bonuses[205] = 12'd1; bonuses[206] = 12'd1;
    bonuses[207] = 12'd1; bonuses[208] = 12'd1; bonuses[209] = 12'd1;
    bonuses[210] = 12'd1; bonuses[211] = 12'd1; bonuses[212] = 12'd1;
    bonuses[213] = 12'd1; bonuses[214] = 12'd1; bonuses[215] = 12'd1;
    bonuses[216] = 12'd0; bonuses[217] = 12'd0; bonuses[218] = 12'd0;
    bonuses[219] = 12'd0; bonuses[220] = 12'd0; bonuses[221] = 12'd0;
    bonuses[222] = 12'd0; bonuses[223] = 12'd0; bonuses[224] = 12'd0;
    bonuses[225] = 12'd0; bonuses[226] = 12'd0; bonuses[227] = 12'd0;
    bonuses[228] = 12'd0; bonuses[229] = 12'd0; bonuses[230] = 12'd0;
    bonuses[231] = 12'd0; bonuses[232] = 12'd0; bonuses[233] = 12'd0;
    bonuses[234] = 12'd0; bonuses[235] = 12'd0; bonuses[236] = 12'd0;
    bonuses[237] = 12'd0; bonuses[238] = 12'd0; bonuses[239] = 12'd0;
    bonuses[240] = 12'd0; bonuses[241] = 12'd0; bonuses[242] = 12'd0;
    bonuses[243] = 12'd0; bonuses[244] = 12'd0; bonuses[245] = 12'd0;
    bonuses[246] = 12'd0; bonuses[247] = 12'd0; bonuses[248] = 12'd0;
    bonuses[249] = 12'd0; bonuses[250] = 12'd0; bonuses[251] = 12'd0;
    bonuses[252] = 12'd0; bonuses[253] = 12'd0; bonuses[254] = 12'd0;
    bonuses[255] = 12'd0;
  end
  reg [11:0] entry;
  always @(posedge clk)
    entry <= bonuses[gap];
  reg merges_q1;  // stage 5
  always @(posedge clk)
    if (rst) merges_q1 <= 1'b0;
    else merges_q1 <= merges;
  reg merges_q2;  // stage 6
  always @(posedge clk)
    if (rst) merges_q2 <= 1'b0;
    else merges_q2 <= merges_q1;
  reg merges_q3;  // stage 7
  always @(posedge clk)
    if (rst) merges_q3 <= 1'b0;
    else merges_q3 <= merges_q2;
  reg merges_q4;  // stage 8
  always @(posedge clk)
    if (rst) merges_q4 <= 1'b0;
    else merges_q4 <= merges_q3;
  reg merges_q5;  // stage 9
  always @(posedge clk)
    if (rst) merges_q5 <= 1'b0;
    else merges_q5 <= merges_q4;
  reg merges_q6;  // stage 10
  always @(posedge clk)
    if (rst) merges_q6 <= 1'b0;
    else merges_q6 <= merges_q5;
  reg merges_q7;  // stage 11
  always @(posedge clk)
    if (rst) merges_q7 <= 1'b0;
    else merges_q7 <= merges_q6;
  reg [11:0] bonus;  // stage 12
  always @(posedge clk) bonus <= merges_q7 ? entry : 12'd0;
  reg [19:0] unmerged_q2;  // stage 9
  always @(posedge clk) unmerged_q2 <= unmerged_q1;
  reg [19:0] heavier;  // stage 10
  always @(posedge clk) heavier <= (merges_q5 & behind) ? unmerged_q1 : unmerged_q2;
  reg [19:0] heavier_q1;  // stage 11
  always @(posedge clk) heavier_q1 <= heavier;
  reg [19:0] heavier_q2;  // stage 12
  always @(posedge clk) heavier_q2 <= heavier_q1;
  reg [19:0] merged;  // stage 13
  always @(posedge clk) merged <= heavier_q2 + {8'd0, bonus};
  wire old_weights_kept = valid & ~last;
  reg old_weights_kept_q1;  // stage 4
  always @(posedge clk)
    if (rst) old_weights_kept_q1 <= 1'b0;
    else old_weights_kept_q1 <= old_weights_kept;
  reg old_weights_kept_q2;  // stage 5
  always @(posedge clk)
    if (rst) old_weights_kept_q2 <= 1'b0;
    else old_weights_kept_q2 <= old_weights_kept_q1;
  reg old_weights_kept_q3;  // stage 6
  always @(posedge clk)
    if (rst) old_weights_kept_q3 <= 1'b0;
    else old_weights_kept_q3 <= old_weights_kept_q2;
  reg old_weights_kept_q4;  // stage 7
  always @(posedge clk)
    if (rst) old_weights_kept_q4 <= 1'b0;
    else old_weights_kept_q4 <= old_weights_kept_q3;
  reg old_weights_kept_q5;  // stage 8
  always @(posedge clk)
    if (rst) old_weights_kept_q5 <= 1'b0;
    else old_weights_kept_q5 <= old_weights_kept_q4;
  reg old_weights_kept_q6;  // stage 9
  always @(posedge clk)
    if (rst) old_weights_kept_q6 <= 1'b0;
    else old_weights_kept_q6 <= old_weights_kept_q5;
  reg old_weights_kept_q7;  // stage 10
  always @(posedge clk)
    if (rst) old_weights_kept_q7 <= 1'b0;
    else old_weights_kept_q7 <= old_weights_kept_q6;
  reg old_weights_kept_q8;  // stage 11
  always @(posedge clk)
    if (rst) old_weights_kept_q8 <= 1'b0;
    else old_weights_kept_q8 <= old_weights_kept_q7;
  reg old_weights_kept_q9;  // stage 12
  always @(posedge clk)
    if (rst) old_weights_kept_q9 <= 1'b0;
    else old_weights_kept_q9 <= old_weights_kept_q8;
  reg old_weights_kept_q10;  // stage 13
  always @(posedge clk)
    if (rst) old_weights_kept_q10 <= 1'b0;
    else old_weights_kept_q10 <= old_weights_kept_q9;
  reg [8:0] old_weights_address_q1;  // stage 4
  always @(posedge clk) old_weights_address_q1 <= old_weights_address;
  reg [8:0] old_weights_address_q2;  // stage 5
  always @(posedge clk) old_weights_address_q2 <= old_weights_address_q1;
  reg [8:0] old_weights_address_q3;  // stage 6
  always @(posedge clk) old_weights_address_q3 <= old_weights_address_q2;
  reg [8:0] old_weights_address_q4;  // stage 7
  always @(posedge clk) old_weights_address_q4 <= old_weights_address_q3;
  reg [8:0] old_weights_address_q5;  // stage 8
  always @(posedge clk) old_weights_address_q5 <= old_weights_address_q4;
  reg [8:0] old_weights_address_q6;  // stage 9
  always @(posedge clk) old_weights_address_q6 <= old_weights_address_q5;
  reg [8:0] old_weights_address_q7;  // stage 10
  always @(posedge clk) old_weights_address_q7 <= old_weights_address_q6;
  reg [8:0] old_weights_address_q8;  // stage 11
  always @(posedge clk) old_weights_address_q8 <= old_weights_address_q7;
  reg [8:0] old_weights_address_q9;  // stage 12
  always @(posedge clk) old_weights_address_q9 <= old_weights_address_q8;
  reg [8:0] old_weights_address_q10;  // stage 13
  always @(posedge clk) old_weights_address_q10 <= old_weights_address_q9;
  always @(posedge clk)
    if (old_weights_kept_q10) old_weights[old_weights_address_q10] <= merged;
  always @(posedge clk) begin
    old_weights_fetched <= old_weights[old_weights_address];
`ifndef SYNTHESIS
    if ((old_weights_kept_q10) && (old_weights_address_q10) == (old_weights_address)) old_weights_fetched <= 20'bx;  // undefined in block RAM
`endif
  end
  assign weight = merged;
  wire unused_bits = &{1'b0, n[6], grown[23:20], gap_t[7:0], gap_t[20]};

endmodule

`default_nettype wire
