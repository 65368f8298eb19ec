// Base-2 logarithm, by leading one and mantissa table.
// Latency in clocks: 11.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_log2 (
  input  wire         clk,
  input  wire [45:0]  operand,
  output wire [17:0]  log2
);

  wire [55:0] window32_t = {operand, 10'd0};
  wire in_top32 = window32_t[55:42] != 14'd0;
  reg in_top32_held;  // stage 1
  always @(posedge clk) in_top32_held <= in_top32;
  reg [55:0] window32_t_q1;  // stage 1
  always @(posedge clk) window32_t_q1 <= window32_t;
  reg [41:0] window32;  // stage 2
  always @(posedge clk) window32 <= in_top32_held ? {18'd0, window32_t_q1[55:32]} :
      window32_t_q1[41:0];
  reg octave32;  // stage 2
  always @(posedge clk) octave32 <= in_top32_held;
  wire in_top16 = window32[41:26] != 16'd0;
  reg in_top16_held;  // stage 3
  always @(posedge clk) in_top16_held <= in_top16;
  reg [41:0] window32_q1;  // stage 3
  always @(posedge clk) window32_q1 <= window32;
  reg [25:0] window16;  // stage 4
  always @(posedge clk) window16 <= in_top16_held ? window32_q1[41:16] : window32_q1[25:0];
  reg octave32_q1;  // stage 3
  always @(posedge clk) octave32_q1 <= octave32;
  reg [1:0] octave16;  // stage 4
  always @(posedge clk) octave16 <= {octave32_q1, in_top16_held};
  wire in_top8 = window16[25:18] != 8'd0;
  reg in_top8_held;  // stage 5
  always @(posedge clk) in_top8_held <= in_top8;
  reg [25:0] window16_q1;  // stage 5
  always @(posedge clk) window16_q1 <= window16;
  reg [17:0] window8;  // stage 6
  always @(posedge clk) window8 <= in_top8_held ? window16_q1[25:8] : window16_q1[17:0];
  reg [1:0] octave16_q1;  // stage 5
  always @(posedge clk) octave16_q1 <= octave16;
  reg [2:0] octave8;  // stage 6
  always @(posedge clk) octave8 <= {octave16_q1, in_top8_held};
  wire in_top4 = window8[17:14] != 4'd0;
  reg [13:0] window4;  // stage 7
  always @(posedge clk) window4 <= in_top4 ? window8[17:4] : window8[13:0];
  reg [3:0] octave4;  // stage 7
  always @(posedge clk) octave4 <= {octave8, in_top4};
  wire in_top2 = window4[13:12] != 2'd0;
  reg [11:0] window2;  // stage 8
  always @(posedge clk) window2 <= in_top2 ? window4[13:2] : window4[11:0];
  reg [4:0] octave2;  // stage 8
  always @(posedge clk) octave2 <= {octave4, in_top2};
  wire in_top1 = window2[11] != 1'b0;
  reg [10:0] window1;  // stage 9
  always @(posedge clk) window1 <= in_top1 ? window2[11:1] : window2[10:0];
  reg [5:0] octave1;  // stage 9
  always @(posedge clk) octave1 <= {octave2, in_top1};
  wire [9:0] entry_t = window1[9:0];
  reg [11:0] fractions [0:1023];
  initial begin
    fractions[0] = 12'd0; fractions[1] = 12'd6; fractions[2] = 12'd12;
    fractions[3] = 12'd17; fractions[4] = 12'd23; fractions[5] = 12'd29;
    fractions[6] = 12'd35; fractions[7] = 12'd40; fractions[8] = 12'd46;
    fractions[9] = 12'd52; fractions[10] = 12'd57; fractions[11] = 12'd63;
    fractions[12] = 12'd69; fractions[13] = 12'd75; fractions[14] = 12'd80;
    fractions[15] = 12'd86; fractions[16] = 12'd92; fractions[17] = 12'd97;
    fractions[18] = 12'd103; fractions[19] = 12'd109; fractions[20] = 12'd114;
    fractions[21] = 12'd120; fractions[22] = 12'd126; fractions[23] = 12'd131;
    fractions[24] = 12'd137; fractions[25] = 12'd143; fractions[26] = 12'd148;
    fractions[27] = 12'd154; fractions[28] = 12'd159; fractions[29] = 12'd165;
    fractions[30] = 12'd171; fractions[31] = 12'd176; fractions[32] = 12'd182;
    fractions[33] = 12'd187; fractions[34] = 12'd193; fractions[35] = 12'd199;
    fractions[36] = 12'd204; fractions[37] = 12'd210; fractions[38] = 12'd215;
    fractions[39] = 12'd221; fractions[40] = 12'd226; fractions[41] = 12'd232;
    fractions[42] = 12'd238; fractions[43] = 12'd243; fractions[44] = 12'd249;
    fractions[45] = 12'd254; fractions[46] = 12'd260; fractions[47] = 12'd265;
    fractions[48] = 12'd271; fractions[49] = 12'd276; fractions[50] = 12'd282;
    fractions[51] = 12'd287; fractions[52] = 12'd293; fractions[53] = 12'd298;
    fractions[54] = 12'd304; fractions[55] = 12'd309; fractions[56] = 12'd315;
    fractions[57] = 12'd320; fractions[58] = 12'd326; fractions[59] = 12'd331;
    fractions[60] = 12'd336; fractions[61] = 12'd342; fractions[62] = 12'd347;
    fractions[63] = 12'd353; fractions[64] = 12'd358; fractions[65] = 12'd364;
    fractions[66] = 12'd369; fractions[67] = 12'd375; fractions[68] = 12'd380;
    fractions[69] = 12'd385; fractions[70] = 12'd391; fractions[71] = 12'd396;
    fractions[72] = 12'd402; fractions[73] = 12'd407; fractions[74] = 12'd412;
    fractions[75] = 12'd418; fractions[76] = 12'd423; fractions[77] = 12'd428;
    fractions[78] = 12'd434; fractions[79] = 12'd439; fractions[80] = 12'd445;
    fractions[81] = 12'd450; fractions[82] = 12'd455; fractions[83] = 12'd461;
    fractions[84] = 12'd466; fractions[85] = 12'd471; fractions[86] = 12'd477;
    fractions[87] = 12'd482; fractions[88] = 12'd487; fractions[89] = 12'd492;
    fractions[90] = 12'd498; fractions[91] = 12'd503; fractions[92] = 12'd508;
    fractions[93] = 12'd514; fractions[94] = 12'd519; fractions[95] = 12'd524;
  end
  initial begin
    fractions[96] = 12'd530; fractions[97] = 12'd535; fractions[98] = 12'd540;
    fractions[99] = 12'd545; fractions[100] = 12'd551; fractions[101] = 12'd556;
    fractions[102] = 12'd561; fractions[103] = 12'd566; fractions[104] = 12'd572;
    fractions[105] = 12'd577; fractions[106] = 12'd582; fractions[107] = 12'd587;
    fractions[108] = 12'd593; fractions[109] = 12'd598; fractions[110] = 12'd603;
    fractions[111] = 12'd608; fractions[112] = 12'd613; fractions[113] = 12'd619;
    fractions[114] = 12'd624; fractions[115] = 12'd629; fractions[116] = 12'd634;
    fractions[117] = 12'd639; fractions[118] = 12'd644; fractions[119] = 12'd650;
    fractions[120] = 12'd655; fractions[121] = 12'd660; fractions[122] = 12'd665;
    fractions[123] = 12'd670; fractions[124] = 12'd675; fractions[125] = 12'd681;
    fractions[126] = 12'd686; fractions[127] = 12'd691; fractions[128] = 12'd696;
    fractions[129] = 12'd701; fractions[130] = 12'd706; fractions[131] = 12'd711;
    fractions[132] = 12'd716; fractions[133] = 12'd722; fractions[134] = 12'd727;
    fractions[135] = 12'd732; fractions[136] = 12'd737; fractions[137] = 12'd742;
    fractions[138] = 12'd747; fractions[139] = 12'd752; fractions[140] = 12'd757;
    fractions[141] = 12'd762; fractions[142] = 12'd767; fractions[143] = 12'd772;
    fractions[144] = 12'd778; fractions[145] = 12'd783; fractions[146] = 12'd788;
    fractions[147] = 12'd793; fractions[148] = 12'd798; fractions[149] = 12'd803;
    fractions[150] = 12'd808; fractions[151] = 12'd813; fractions[152] = 12'd818;
    fractions[153] = 12'd823; fractions[154] = 12'd828; fractions[155] = 12'd833;
    fractions[156] = 12'd838; fractions[157] = 12'd843; fractions[158] = 12'd848;
    fractions[159] = 12'd853; fractions[160] = 12'd858; fractions[161] = 12'd863;
    fractions[162] = 12'd868; fractions[163] = 12'd873; fractions[164] = 12'd878;
    fractions[165] = 12'd883; fractions[166] = 12'd888; fractions[167] = 12'd893;
    fractions[168] = 12'd898; fractions[169] = 12'd903; fractions[170] = 12'd908;
    fractions[171] = 12'd913; fractions[172] = 12'd918; fractions[173] = 12'd922;
    fractions[174] = 12'd927; fractions[175] = 12'd932; fractions[176] = 12'd937;
    fractions[177] = 12'd942; fractions[178] = 12'd947; fractions[179] = 12'd952;
    fractions[180] = 12'd957; fractions[181] = 12'd962; fractions[182] = 12'd967;
    fractions[183] = 12'd972; fractions[184] = 12'd977; fractions[185] = 12'd981;
    fractions[186] = 12'd986; fractions[187] = 12'd991; fractions[188] = 12'd996;
    fractions[189] = 12'd1001; fractions[190] = 12'd1006; fractions[191] = 12'd1011;
  end
  initial begin
    fractions[192] = 12'd1016; fractions[193] = 12'd1020; fractions[194] = 12'd1025;
    fractions[195] = 12'd1030; fractions[196] = 12'd1035; fractions[197] = 12'd1040;
    fractions[198] = 12'd1045; fractions[199] = 12'd1049; fractions[200] = 12'd1054;
    fractions[201] = 12'd1059; fractions[202] = 12'd1064; fractions[203] = 12'd1069;
    fractions[204] = 12'd1074; fractions[205] = 12'd1078; fractions[206] = 12'd1083;
    fractions[207] = 12'd1088; fractions[208] = 12'd1093; fractions[209] = 12'd1098;
    fractions[210] = 12'd1102; fractions[211] = 12'd1107; fractions[212] = 12'd1112;
    fractions[213] = 12'd1117; fractions[214] = 12'd1121; fractions[215] = 12'd1126;
    fractions[216] = 12'd1131; fractions[217] = 12'd1136; fractions[218] = 12'd1141;
    fractions[219] = 12'd1145; fractions[220] = 12'd1150; fractions[221] = 12'd1155;
    fractions[222] = 12'd1160; fractions[223] = 12'd1164; fractions[224] = 12'd1169;
    fractions[225] = 12'd1174; fractions[226] = 12'd1178; fractions[227] = 12'd1183;
    fractions[228] = 12'd1188; fractions[229] = 12'd1193; fractions[230] = 12'd1197;
    fractions[231] = 12'd1202; fractions[232] = 12'd1207; fractions[233] = 12'd1211;
    fractions[234] = 12'd1216; fractions[235] = 12'd1221; fractions[236] = 12'd1226;
    fractions[237] = 12'd1230; fractions[238] = 12'd1235; fractions[239] = 12'd1240;
    fractions[240] = 12'd1244; fractions[241] = 12'd1249; fractions[242] = 12'd1254;
    fractions[243] = 12'd1258; fractions[244] = 12'd1263; fractions[245] = 12'd1268;
    fractions[246] = 12'd1272; fractions[247] = 12'd1277; fractions[248] = 12'd1282;
    fractions[249] = 12'd1286; fractions[250] = 12'd1291; fractions[251] = 12'd1295;
    fractions[252] = 12'd1300; fractions[253] = 12'd1305; fractions[254] = 12'd1309;
    fractions[255] = 12'd1314; fractions[256] = 12'd1319; fractions[257] = 12'd1323;
    fractions[258] = 12'd1328; fractions[259] = 12'd1332; fractions[260] = 12'd1337;
    fractions[261] = 12'd1342; fractions[262] = 12'd1346; fractions[263] = 12'd1351;
    fractions[264] = 12'd1355; fractions[265] = 12'd1360; fractions[266] = 12'd1365;
    fractions[267] = 12'd1369; fractions[268] = 12'd1374; fractions[269] = 12'd1378;
    fractions[270] = 12'd1383; fractions[271] = 12'd1387; fractions[272] = 12'd1392;
    fractions[273] = 12'd1397; fractions[274] = 12'd1401; fractions[275] = 12'd1406;
    fractions[276] = 12'd1410; fractions[277] = 12'd1415; fractions[278] = 12'd1419;
    fractions[279] = 12'd1424; fractions[280] = 12'd1428; fractions[281] = 12'd1433;
    fractions[282] = 12'd1437; fractions[283] = 12'd1442; fractions[284] = 12'd1446;
    fractions[285] = 12'd1451; fractions[286] = 12'd1456; fractions[287] = 12'd1460;
  end
  initial begin
    fractions[288] = 12'd1465; fractions[289] = 12'd1469; fractions[290] = 12'd1474;
    fractions[291] = 12'd1478; fractions[292] = 12'd1483; fractions[293] = 12'd1487;
    fractions[294] = 12'd1491; fractions[295] = 12'd1496; fractions[296] = 12'd1500;
    fractions[297] = 12'd1505; fractions[298] = 12'd1509; fractions[299] = 12'd1514;
    fractions[300] = 12'd1518; fractions[301] = 12'd1523; fractions[302] = 12'd1527;
    fractions[303] = 12'd1532; fractions[304] = 12'd1536; fractions[305] = 12'd1541;
    fractions[306] = 12'd1545; fractions[307] = 12'd1549; fractions[308] = 12'd1554;
    fractions[309] = 12'd1558; fractions[310] = 12'd1563; fractions[311] = 12'd1567;
    fractions[312] = 12'd1572; fractions[313] = 12'd1576; fractions[314] = 12'd1580;
    fractions[315] = 12'd1585; fractions[316] = 12'd1589; fractions[317] = 12'd1594;
    fractions[318] = 12'd1598; fractions[319] = 12'd1603; fractions[320] = 12'd1607;
    fractions[321] = 12'd1611; fractions[322] = 12'd1616; fractions[323] = 12'd1620;
    fractions[324] = 12'd1624; fractions[325] = 12'd1629; fractions[326] = 12'd1633;
    fractions[327] = 12'd1638; fractions[328] = 12'd1642; fractions[329] = 12'd1646;
    fractions[330] = 12'd1651; fractions[331] = 12'd1655; fractions[332] = 12'd1659;
    fractions[333] = 12'd1664; fractions[334] = 12'd1668; fractions[335] = 12'd1673;
    fractions[336] = 12'd1677; fractions[337] = 12'd1681; fractions[338] = 12'd1686;
    fractions[339] = 12'd1690; fractions[340] = 12'd1694; fractions[341] = 12'd1699;
    fractions[342] = 12'd1703; fractions[343] = 12'd1707; fractions[344] = 12'd1712;
    fractions[345] = 12'd1716; fractions[346] = 12'd1720; fractions[347] = 12'd1724;
    fractions[348] = 12'd1729; fractions[349] = 12'd1733; fractions[350] = 12'd1737;
    fractions[351] = 12'd1742; fractions[352] = 12'd1746; fractions[353] = 12'd1750;
    fractions[354] = 12'd1755; fractions[355] = 12'd1759; fractions[356] = 12'd1763;
    fractions[357] = 12'd1767; fractions[358] = 12'd1772; fractions[359] = 12'd1776;
    fractions[360] = 12'd1780; fractions[361] = 12'd1785; fractions[362] = 12'd1789;
    fractions[363] = 12'd1793; fractions[364] = 12'd1797; fractions[365] = 12'd1802;
    fractions[366] = 12'd1806; fractions[367] = 12'd1810; fractions[368] = 12'd1814;
    fractions[369] = 12'd1819; fractions[370] = 12'd1823; fractions[371] = 12'd1827;
    fractions[372] = 12'd1831; fractions[373] = 12'd1835; fractions[374] = 12'd1840;
    fractions[375] = 12'd1844; fractions[376] = 12'd1848; fractions[377] = 12'd1852;
    fractions[378] = 12'd1857; fractions[379] = 12'd1861; fractions[380] = 12'd1865;
    fractions[381] = 12'd1869; fractions[382] = 12'd1873; fractions[383] = 12'd1878;
  end
  initial begin
    fractions[384] = 12'd1882; fractions[385] = 12'd1886; fractions[386] = 12'd1890;
    fractions[387] = 12'd1894; fractions[388] = 12'd1899; fractions[389] = 12'd1903;
    fractions[390] = 12'd1907; fractions[391] = 12'd1911; fractions[392] = 12'd1915;
    fractions[393] = 12'd1919; fractions[394] = 12'd1924; fractions[395] = 12'd1928;
    fractions[396] = 12'd1932; fractions[397] = 12'd1936; fractions[398] = 12'd1940;
    fractions[399] = 12'd1944; fractions[400] = 12'd1949; fractions[401] = 12'd1953;
    fractions[402] = 12'd1957; fractions[403] = 12'd1961; fractions[404] = 12'd1965;
    fractions[405] = 12'd1969; fractions[406] = 12'd1973; fractions[407] = 12'd1978;
    fractions[408] = 12'd1982; fractions[409] = 12'd1986; fractions[410] = 12'd1990;
    fractions[411] = 12'd1994; fractions[412] = 12'd1998; fractions[413] = 12'd2002;
    fractions[414] = 12'd2006; fractions[415] = 12'd2011; fractions[416] = 12'd2015;
    fractions[417] = 12'd2019; fractions[418] = 12'd2023; fractions[419] = 12'd2027;
    fractions[420] = 12'd2031; fractions[421] = 12'd2035; fractions[422] = 12'd2039;
    fractions[423] = 12'd2043; fractions[424] = 12'd2047; fractions[425] = 12'd2051;
    fractions[426] = 12'd2056; fractions[427] = 12'd2060; fractions[428] = 12'd2064;
    fractions[429] = 12'd2068; fractions[430] = 12'd2072; fractions[431] = 12'd2076;
    fractions[432] = 12'd2080; fractions[433] = 12'd2084; fractions[434] = 12'd2088;
    fractions[435] = 12'd2092; fractions[436] = 12'd2096; fractions[437] = 12'd2100;
    fractions[438] = 12'd2104; fractions[439] = 12'd2108; fractions[440] = 12'd2112;
    fractions[441] = 12'd2116; fractions[442] = 12'd2120; fractions[443] = 12'd2124;
    fractions[444] = 12'd2128; fractions[445] = 12'd2132; fractions[446] = 12'd2136;
    fractions[447] = 12'd2140; fractions[448] = 12'd2145; fractions[449] = 12'd2149;
    fractions[450] = 12'd2153; fractions[451] = 12'd2157; fractions[452] = 12'd2161;
    fractions[453] = 12'd2165; fractions[454] = 12'd2169; fractions[455] = 12'd2173;
    fractions[456] = 12'd2177; fractions[457] = 12'd2181; fractions[458] = 12'd2185;
    fractions[459] = 12'd2189; fractions[460] = 12'd2192; fractions[461] = 12'd2196;
    fractions[462] = 12'd2200; fractions[463] = 12'd2204; fractions[464] = 12'd2208;
    fractions[465] = 12'd2212; fractions[466] = 12'd2216; fractions[467] = 12'd2220;
    fractions[468] = 12'd2224; fractions[469] = 12'd2228; fractions[470] = 12'd2232;
    fractions[471] = 12'd2236; fractions[472] = 12'd2240; fractions[473] = 12'd2244;
    fractions[474] = 12'd2248; fractions[475] = 12'd2252; fractions[476] = 12'd2256;
    fractions[477] = 12'd2260; fractions[478] = 12'd2264; fractions[479] = 12'd2268;
  end
  initial begin
    fractions[480] = 12'd2272; fractions[481] = 12'd2276; fractions[482] = 12'd2279;
    fractions[483] = 12'd2283; fractions[484] = 12'd2287; fractions[485] = 12'd2291;
    fractions[486] = 12'd2295; fractions[487] = 12'd2299; fractions[488] = 12'd2303;
    fractions[489] = 12'd2307; fractions[490] = 12'd2311; fractions[491] = 12'd2315;
    fractions[492] = 12'd2319; fractions[493] = 12'd2322; fractions[494] = 12'd2326;
    fractions[495] = 12'd2330; fractions[496] = 12'd2334; fractions[497] = 12'd2338;
    fractions[498] = 12'd2342; fractions[499] = 12'd2346; fractions[500] = 12'd2350;
    fractions[501] = 12'd2354; fractions[502] = 12'd2357; fractions[503] = 12'd2361;
    fractions[504] = 12'd2365; fractions[505] = 12'd2369; fractions[506] = 12'd2373;
    fractions[507] = 12'd2377; fractions[508] = 12'd2381; fractions[509] = 12'd2384;
    fractions[510] = 12'd2388; fractions[511] = 12'd2392; fractions[512] = 12'd2396;
    fractions[513] = 12'd2400; fractions[514] = 12'd2404; fractions[515] = 12'd2408;
    fractions[516] = 12'd2411; fractions[517] = 12'd2415; fractions[518] = 12'd2419;
    fractions[519] = 12'd2423; fractions[520] = 12'd2427; fractions[521] = 12'd2431;
    fractions[522] = 12'd2434; fractions[523] = 12'd2438; fractions[524] = 12'd2442;
    fractions[525] = 12'd2446; fractions[526] = 12'd2450; fractions[527] = 12'd2453;
    fractions[528] = 12'd2457; fractions[529] = 12'd2461; fractions[530] = 12'd2465;
    fractions[531] = 12'd2469; fractions[532] = 12'd2472; fractions[533] = 12'd2476;
    fractions[534] = 12'd2480; fractions[535] = 12'd2484; fractions[536] = 12'd2488;
    fractions[537] = 12'd2491; fractions[538] = 12'd2495; fractions[539] = 12'd2499;
    fractions[540] = 12'd2503; fractions[541] = 12'd2507; fractions[542] = 12'd2510;
    fractions[543] = 12'd2514; fractions[544] = 12'd2518; fractions[545] = 12'd2522;
    fractions[546] = 12'd2525; fractions[547] = 12'd2529; fractions[548] = 12'd2533;
    fractions[549] = 12'd2537; fractions[550] = 12'd2540; fractions[551] = 12'd2544;
    fractions[552] = 12'd2548; fractions[553] = 12'd2552; fractions[554] = 12'd2555;
    fractions[555] = 12'd2559; fractions[556] = 12'd2563; fractions[557] = 12'd2567;
    fractions[558] = 12'd2570; fractions[559] = 12'd2574; fractions[560] = 12'd2578;
    fractions[561] = 12'd2582; fractions[562] = 12'd2585; fractions[563] = 12'd2589;
    fractions[564] = 12'd2593; fractions[565] = 12'd2596; fractions[566] = 12'd2600;
    fractions[567] = 12'd2604; fractions[568] = 12'd2608; fractions[569] = 12'd2611;
    fractions[570] = 12'd2615; fractions[571] = 12'd2619; fractions[572] = 12'd2622;
    fractions[573] = 12'd2626; fractions[574] = 12'd2630; fractions[575] = 12'd2634;
  end
  initial begin
    fractions[576] = 12'd2637; fractions[577] = 12'd2641; fractions[578] = 12'd2645;
    fractions[579] = 12'd2648; fractions[580] = 12'd2652; fractions[581] = 12'd2656;
    fractions[582] = 12'd2659; fractions[583] = 12'd2663; fractions[584] = 12'd2667;
    fractions[585] = 12'd2670; fractions[586] = 12'd2674; fractions[587] = 12'd2678;
    fractions[588] = 12'd2681; fractions[589] = 12'd2685; fractions[590] = 12'd2689;
    fractions[591] = 12'd2692; fractions[592] = 12'd2696; fractions[593] = 12'd2700;
    fractions[594] = 12'd2703; fractions[595] = 12'd2707; fractions[596] = 12'd2711;
    fractions[597] = 12'd2714; fractions[598] = 12'd2718; fractions[599] = 12'd2722;
    fractions[600] = 12'd2725; fractions[601] = 12'd2729; fractions[602] = 12'd2732;
    fractions[603] = 12'd2736; fractions[604] = 12'd2740; fractions[605] = 12'd2743;
    fractions[606] = 12'd2747; fractions[607] = 12'd2751; fractions[608] = 12'd2754;
    fractions[609] = 12'd2758; fractions[610] = 12'd2761; fractions[611] = 12'd2765;
    fractions[612] = 12'd2769; fractions[613] = 12'd2772; fractions[614] = 12'd2776;
    fractions[615] = 12'd2780; fractions[616] = 12'd2783; fractions[617] = 12'd2787;
    fractions[618] = 12'd2790; fractions[619] = 12'd2794; fractions[620] = 12'd2798;
    fractions[621] = 12'd2801; fractions[622] = 12'd2805; fractions[623] = 12'd2808;
    fractions[624] = 12'd2812; fractions[625] = 12'd2815; fractions[626] = 12'd2819;
    fractions[627] = 12'd2823; fractions[628] = 12'd2826; fractions[629] = 12'd2830;
    fractions[630] = 12'd2833; fractions[631] = 12'd2837; fractions[632] = 12'd2841;
    fractions[633] = 12'd2844; fractions[634] = 12'd2848; fractions[635] = 12'd2851;
    fractions[636] = 12'd2855; fractions[637] = 12'd2858; fractions[638] = 12'd2862;
    fractions[639] = 12'd2865; fractions[640] = 12'd2869; fractions[641] = 12'd2873;
    fractions[642] = 12'd2876; fractions[643] = 12'd2880; fractions[644] = 12'd2883;
    fractions[645] = 12'd2887; fractions[646] = 12'd2890; fractions[647] = 12'd2894;
    fractions[648] = 12'd2897; fractions[649] = 12'd2901; fractions[650] = 12'd2904;
    fractions[651] = 12'd2908; fractions[652] = 12'd2911; fractions[653] = 12'd2915;
    fractions[654] = 12'd2919; fractions[655] = 12'd2922; fractions[656] = 12'd2926;
    fractions[657] = 12'd2929; fractions[658] = 12'd2933; fractions[659] = 12'd2936;
    fractions[660] = 12'd2940; fractions[661] = 12'd2943; fractions[662] = 12'd2947;
    fractions[663] = 12'd2950; fractions[664] = 12'd2954; fractions[665] = 12'd2957;
    fractions[666] = 12'd2961; fractions[667] = 12'd2964; fractions[668] = 12'd2968;
    fractions[669] = 12'd2971; fractions[670] = 12'd2975; fractions[671] = 12'd2978;
  end
  initial begin
    fractions[672] = 12'd2982; fractions[673] = 12'd2985; fractions[674] = 12'd2989;
    fractions[675] = 12'd2992; fractions[676] = 12'd2995; fractions[677] = 12'd2999;
    fractions[678] = 12'd3002; fractions[679] = 12'd3006; fractions[680] = 12'd3009;
    fractions[681] = 12'd3013; fractions[682] = 12'd3016; fractions[683] = 12'd3020;
    fractions[684] = 12'd3023; fractions[685] = 12'd3027; fractions[686] = 12'd3030;
    fractions[687] = 12'd3034; fractions[688] = 12'd3037; fractions[689] = 12'd3040;
    fractions[690] = 12'd3044; fractions[691] = 12'd3047; fractions[692] = 12'd3051;
    fractions[693] = 12'd3054; fractions[694] = 12'd3058; fractions[695] = 12'd3061;
    fractions[696] = 12'd3065; fractions[697] = 12'd3068; fractions[698] = 12'd3071;
    fractions[699] = 12'd3075; fractions[700] = 12'd3078; fractions[701] = 12'd3082;
    fractions[702] = 12'd3085; fractions[703] = 12'd3089; fractions[704] = 12'd3092;
    fractions[705] = 12'd3095; fractions[706] = 12'd3099; fractions[707] = 12'd3102;
    fractions[708] = 12'd3106; fractions[709] = 12'd3109; fractions[710] = 12'd3113;
    fractions[711] = 12'd3116; fractions[712] = 12'd3119; fractions[713] = 12'd3123;
    fractions[714] = 12'd3126; fractions[715] = 12'd3130; fractions[716] = 12'd3133;
    fractions[717] = 12'd3136; fractions[718] = 12'd3140; fractions[719] = 12'd3143;
    fractions[720] = 12'd3146; fractions[721] = 12'd3150; fractions[722] = 12'd3153;
    fractions[723] = 12'd3157; fractions[724] = 12'd3160; fractions[725] = 12'd3163;
    fractions[726] = 12'd3167; fractions[727] = 12'd3170; fractions[728] = 12'd3174;
    fractions[729] = 12'd3177; fractions[730] = 12'd3180; fractions[731] = 12'd3184;
    fractions[732] = 12'd3187; fractions[733] = 12'd3190; fractions[734] = 12'd3194;
    fractions[735] = 12'd3197; fractions[736] = 12'd3200; fractions[737] = 12'd3204;
    fractions[738] = 12'd3207; fractions[739] = 12'd3211; fractions[740] = 12'd3214;
    fractions[741] = 12'd3217; fractions[742] = 12'd3221; fractions[743] = 12'd3224;
    fractions[744] = 12'd3227; fractions[745] = 12'd3231; fractions[746] = 12'd3234;
    fractions[747] = 12'd3237; fractions[748] = 12'd3241; fractions[749] = 12'd3244;
    fractions[750] = 12'd3247; fractions[751] = 12'd3251; fractions[752] = 12'd3254;
    fractions[753] = 12'd3257; fractions[754] = 12'd3261; fractions[755] = 12'd3264;
    fractions[756] = 12'd3267; fractions[757] = 12'd3271; fractions[758] = 12'd3274;
    fractions[759] = 12'd3277; fractions[760] = 12'd3280; fractions[761] = 12'd3284;
    fractions[762] = 12'd3287; fractions[763] = 12'd3290; fractions[764] = 12'd3294;
    fractions[765] = 12'd3297; fractions[766] = 12'd3300; fractions[767] = 12'd3304;
  end
  initial begin
    fractions[768] = 12'd3307; fractions[769] = 12'd3310; fractions[770] = 12'd3314;
    fractions[771] = 12'd3317; fractions[772] = 12'd3320; fractions[773] = 12'd3323;
    fractions[774] = 12'd3327; fractions[775] = 12'd3330; fractions[776] = 12'd3333;
    fractions[777] = 12'd3337; fractions[778] = 12'd3340; fractions[779] = 12'd3343;
    fractions[780] = 12'd3346; fractions[781] = 12'd3350; fractions[782] = 12'd3353;
    fractions[783] = 12'd3356; fractions[784] = 12'd3359; fractions[785] = 12'd3363;
    fractions[786] = 12'd3366; fractions[787] = 12'd3369; fractions[788] = 12'd3373;
    fractions[789] = 12'd3376; fractions[790] = 12'd3379; fractions[791] = 12'd3382;
    fractions[792] = 12'd3386; fractions[793] = 12'd3389; fractions[794] = 12'd3392;
    fractions[795] = 12'd3395; fractions[796] = 12'd3399; fractions[797] = 12'd3402;
    fractions[798] = 12'd3405; fractions[799] = 12'd3408; fractions[800] = 12'd3412;
    fractions[801] = 12'd3415; fractions[802] = 12'd3418; fractions[803] = 12'd3421;
    fractions[804] = 12'd3424; fractions[805] = 12'd3428; fractions[806] = 12'd3431;
    fractions[807] = 12'd3434; fractions[808] = 12'd3437; fractions[809] = 12'd3441;
    fractions[810] = 12'd3444; fractions[811] = 12'd3447; fractions[812] = 12'd3450;
    fractions[813] = 12'd3453; fractions[814] = 12'd3457; fractions[815] = 12'd3460;
    fractions[816] = 12'd3463; fractions[817] = 12'd3466; fractions[818] = 12'd3470;
    fractions[819] = 12'd3473; fractions[820] = 12'd3476; fractions[821] = 12'd3479;
    fractions[822] = 12'd3482; fractions[823] = 12'd3486; fractions[824] = 12'd3489;
    fractions[825] = 12'd3492; fractions[826] = 12'd3495; fractions[827] = 12'd3498;
    fractions[828] = 12'd3502; fractions[829] = 12'd3505; fractions[830] = 12'd3508;
    fractions[831] = 12'd3511; fractions[832] = 12'd3514; fractions[833] = 12'd3517;
    fractions[834] = 12'd3521; fractions[835] = 12'd3524; fractions[836] = 12'd3527;
    fractions[837] = 12'd3530; fractions[838] = 12'd3533; fractions[839] = 12'd3537;
    fractions[840] = 12'd3540; fractions[841] = 12'd3543; fractions[842] = 12'd3546;
    fractions[843] = 12'd3549; fractions[844] = 12'd3552; fractions[845] = 12'd3556;
    fractions[846] = 12'd3559; fractions[847] = 12'd3562; fractions[848] = 12'd3565;
    fractions[849] = 12'd3568; fractions[850] = 12'd3571; fractions[851] = 12'd3574;
    fractions[852] = 12'd3578; fractions[853] = 12'd3581; fractions[854] = 12'd3584;
    fractions[855] = 12'd3587; fractions[856] = 12'd3590; fractions[857] = 12'd3593;
    fractions[858] = 12'd3596; fractions[859] = 12'd3600; fractions[860] = 12'd3603;
    fractions[861] = 12'd3606; fractions[862] = 12'd3609; fractions[863] = 12'd3612;
  end
  initial begin
    fractions[864] = 12'd3615; fractions[865] = 12'd3618; fractions[866] = 12'd3622;
    fractions[867] = 12'd3625; fractions[868] = 12'd3628; fractions[869] = 12'd3631;
    fractions[870] = 12'd3634; fractions[871] = 12'd3637; fractions[872] = 12'd3640;
    fractions[873] = 12'd3643; fractions[874] = 12'd3647; fractions[875] = 12'd3650;
    fractions[876] = 12'd3653; fractions[877] = 12'd3656; fractions[878] = 12'd3659;
    fractions[879] = 12'd3662; fractions[880] = 12'd3665; fractions[881] = 12'd3668;
    fractions[882] = 12'd3671; fractions[883] = 12'd3674; fractions[884] = 12'd3678;
    fractions[885] = 12'd3681; fractions[886] = 12'd3684; fractions[887] = 12'd3687;
    fractions[888] = 12'd3690; fractions[889] = 12'd3693; fractions[890] = 12'd3696;
    fractions[891] = 12'd3699; fractions[892] = 12'd3702; fractions[893] = 12'd3705;
    fractions[894] = 12'd3708; fractions[895] = 12'd3712; fractions[896] = 12'd3715;
    fractions[897] = 12'd3718; fractions[898] = 12'd3721; fractions[899] = 12'd3724;
    fractions[900] = 12'd3727; fractions[901] = 12'd3730; fractions[902] = 12'd3733;
    fractions[903] = 12'd3736; fractions[904] = 12'd3739; fractions[905] = 12'd3742;
    fractions[906] = 12'd3745; fractions[907] = 12'd3748; fractions[908] = 12'd3751;
    fractions[909] = 12'd3754; fractions[910] = 12'd3758; fractions[911] = 12'd3761;
    fractions[912] = 12'd3764; fractions[913] = 12'd3767; fractions[914] = 12'd3770;
    fractions[915] = 12'd3773; fractions[916] = 12'd3776; fractions[917] = 12'd3779;
    fractions[918] = 12'd3782; fractions[919] = 12'd3785; fractions[920] = 12'd3788;
    fractions[921] = 12'd3791; fractions[922] = 12'd3794; fractions[923] = 12'd3797;
    fractions[924] = 12'd3800; fractions[925] = 12'd3803; fractions[926] = 12'd3806;
    fractions[927] = 12'd3809; fractions[928] = 12'd3812; fractions[929] = 12'd3815;
    fractions[930] = 12'd3818; fractions[931] = 12'd3821; fractions[932] = 12'd3824;
    fractions[933] = 12'd3827; fractions[934] = 12'd3830; fractions[935] = 12'd3833;
    fractions[936] = 12'd3836; fractions[937] = 12'd3839; fractions[938] = 12'd3842;
    fractions[939] = 12'd3846; fractions[940] = 12'd3849; fractions[941] = 12'd3852;
    fractions[942] = 12'd3855; fractions[943] = 12'd3858; fractions[944] = 12'd3861;
    fractions[945] = 12'd3864; fractions[946] = 12'd3867; fractions[947] = 12'd3870;
    fractions[948] = 12'd3873; fractions[949] = 12'd3876; fractions[950] = 12'd3879;
    fractions[951] = 12'd3882; fractions[952] = 12'd3885; fractions[953] = 12'd3888;
    fractions[954] = 12'd3890; fractions[955] = 12'd3893; fractions[956] = 12'd3896;
    fractions[957] = 12'd3899; fractions[958] = 12'd3902; fractions[959] = 12'd3905;
  end
  initial begin
    fractions[960] = 12'd3908; fractions[961] = 12'd3911; fractions[962] = 12'd3914;
    fractions[963] = 12'd3917; fractions[964] = 12'd3920; fractions[965] = 12'd3923;
    fractions[966] = 12'd3926; fractions[967] = 12'd3929; fractions[968] = 12'd3932;
    fractions[969] = 12'd3935; fractions[970] = 12'd3938; fractions[971] = 12'd3941;
    fractions[972] = 12'd3944; fractions[973] = 12'd3947; fractions[974] = 12'd3950;
    fractions[975] = 12'd3953; fractions[976] = 12'd3956; fractions[977] = 12'd3959;
    fractions[978] = 12'd3962; fractions[979] = 12'd3965; fractions[980] = 12'd3968;
    fractions[981] = 12'd3971; fractions[982] = 12'd3974; fractions[983] = 12'd3976;
    fractions[984] = 12'd3979; fractions[985] = 12'd3982; fractions[986] = 12'd3985;
    fractions[987] = 12'd3988; fractions[988] = 12'd3991; fractions[989] = 12'd3994;
    fractions[990] = 12'd3997; fractions[991] = 12'd4000; fractions[992] = 12'd4003;
    fractions[993] = 12'd4006; fractions[994] = 12'd4009; fractions[995] = 12'd4012;
    fractions[996] = 12'd4015; fractions[997] = 12'd4018; fractions[998] = 12'd4020;
    fractions[999] = 12'd4023; fractions[1000] = 12'd4026; fractions[1001] = 12'd4029;
    fractions[1002] = 12'd4032; fractions[1003] = 12'd4035; fractions[1004] = 12'd4038;
    fractions[1005] = 12'd4041; fractions[1006] = 12'd4044; fractions[1007] = 12'd4047;
    fractions[1008] = 12'd4050; fractions[1009] = 12'd4053; fractions[1010] = 12'd4055;
    fractions[1011] = 12'd4058; fractions[1012] = 12'd4061; fractions[1013] = 12'd4064;
    fractions[1014] = 12'd4067; fractions[1015] = 12'd4070; fractions[1016] = 12'd4073;
    fractions[1017] = 12'd4076; fractions[1018] = 12'd4079; fractions[1019] = 12'd4082;
    fractions[1020] = 12'd4084; fractions[1021] = 12'd4087; fractions[1022] = 12'd4090;
    fractions[1023] = 12'd4093;
  end
  reg [11:0] entry;
  always @(posedge clk)
    entry <= fractions[entry_t];
  reg [5:0] octave1_q1;  // stage 10
  always @(posedge clk) octave1_q1 <= octave1;
  reg [17:0] result;  // stage 11
  always @(posedge clk) result <= {octave1_q1, entry};
  assign log2 = result;
  wire unused_bits = &{1'b0, window1[10]};

endmodule

`default_nettype wire
