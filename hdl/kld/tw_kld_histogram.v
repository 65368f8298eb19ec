// A counter for each bin of a sliding window.
// Latency in clocks: 1.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_histogram (
  input  wire         clk,
  input  wire         rst,
  input  wire         valid,
  input  wire [3:0]   entering,
  input  wire [3:0]   leaving,
  input  wire [12:0]  window,
  output wire [12:0]  count0,
  output wire [12:0]  count1,
  output wire [12:0]  count2,
  output wire [12:0]  count3,
  output wire [12:0]  count4,
  output wire [12:0]  count5,
  output wire [12:0]  count6,
  output wire [12:0]  count7,
  output wire [12:0]  count8,
  output wire [12:0]  count9,
  output wire [12:0]  count10,
  output wire [12:0]  count11,
  output wire [12:0]  count12,
  output wire [12:0]  count13,
  output wire [12:0]  count14,
  output wire [12:0]  count15
);

  wire leaves0 = leaving == 4'd0;
  reg changes0;  // stage 1
  always @(posedge clk)
    if (rst) changes0 <= 1'b0;
    else changes0 <= valid & ((entering == 4'd0) ^ leaves0);
  reg down0;  // stage 1
  always @(posedge clk) down0 <= leaves0;
  reg [12:0] counter0;  // stage 1
  wire [1:0] counter0_t = down0 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter0 <= window;
    else if (changes0) counter0 <= counter0 + {{11{counter0_t[1]}}, counter0_t};
  assign count0 = counter0;
  wire leaves1 = leaving == 4'd1;
  reg changes1;  // stage 1
  always @(posedge clk)
    if (rst) changes1 <= 1'b0;
    else changes1 <= valid & ((entering == 4'd1) ^ leaves1);
  reg down1;  // stage 1
  always @(posedge clk) down1 <= leaves1;
  reg [12:0] counter1;  // stage 1
  wire [1:0] counter1_t = down1 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter1 <= 13'd0;
    else if (changes1) counter1 <= counter1 + {{11{counter1_t[1]}}, counter1_t};
  assign count1 = counter1;
  wire leaves2 = leaving == 4'd2;
  reg changes2;  // stage 1
  always @(posedge clk)
    if (rst) changes2 <= 1'b0;
    else changes2 <= valid & ((entering == 4'd2) ^ leaves2);
  reg down2;  // stage 1
  always @(posedge clk) down2 <= leaves2;
  reg [12:0] counter2;  // stage 1
  wire [1:0] counter2_t = down2 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter2 <= 13'd0;
    else if (changes2) counter2 <= counter2 + {{11{counter2_t[1]}}, counter2_t};
  assign count2 = counter2;
  wire leaves3 = leaving == 4'd3;
  reg changes3;  // stage 1
  always @(posedge clk)
    if (rst) changes3 <= 1'b0;
    else changes3 <= valid & ((entering == 4'd3) ^ leaves3);
  reg down3;  // stage 1
  always @(posedge clk) down3 <= leaves3;
  reg [12:0] counter3;  // stage 1
  wire [1:0] counter3_t = down3 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter3 <= 13'd0;
    else if (changes3) counter3 <= counter3 + {{11{counter3_t[1]}}, counter3_t};
  assign count3 = counter3;
  wire leaves4 = leaving == 4'd4;
  reg changes4;  // stage 1
  always @(posedge clk)
    if (rst) changes4 <= 1'b0;
    else changes4 <= valid & ((entering == 4'd4) ^ leaves4);
  reg down4;  // stage 1
  always @(posedge clk) down4 <= leaves4;
  reg [12:0] counter4;  // stage 1
  wire [1:0] counter4_t = down4 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter4 <= 13'd0;
    else if (changes4) counter4 <= counter4 + {{11{counter4_t[1]}}, counter4_t};
  assign count4 = counter4;
  wire leaves5 = leaving == 4'd5;
  reg changes5;  // stage 1
  always @(posedge clk)
    if (rst) changes5 <= 1'b0;
    else changes5 <= valid & ((entering == 4'd5) ^ leaves5);
  reg down5;  // stage 1
  always @(posedge clk) down5 <= leaves5;
  reg [12:0] counter5;  // stage 1
  wire [1:0] counter5_t = down5 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter5 <= 13'd0;
    else if (changes5) counter5 <= counter5 + {{11{counter5_t[1]}}, counter5_t};
  assign count5 = counter5;
  wire leaves6 = leaving == 4'd6;
  reg changes6;  // stage 1
  always @(posedge clk)
    if (rst) changes6 <= 1'b0;
    else changes6 <= valid & ((entering == 4'd6) ^ leaves6);
  reg down6;  // stage 1
  always @(posedge clk) down6 <= leaves6;
  reg [12:0] counter6;  // stage 1
  wire [1:0] counter6_t = down6 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter6 <= 13'd0;
    else if (changes6) counter6 <= counter6 + {{11{counter6_t[1]}}, counter6_t};
  assign count6 = counter6;
  wire leaves7 = leaving == 4'd7;
  reg changes7;  // stage 1
  always @(posedge clk)
    if (rst) changes7 <= 1'b0;
    else changes7 <= valid & ((entering == 4'd7) ^ leaves7);
  reg down7;  // stage 1
  always @(posedge clk) down7 <= leaves7;
  reg [12:0] counter7;  // stage 1
  wire [1:0] counter7_t = down7 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter7 <= 13'd0;
    else if (changes7) counter7 <= counter7 + {{11{counter7_t[1]}}, counter7_t};
  assign count7 = counter7;
  wire leaves8 = leaving == 4'd8;
  reg changes8;  // stage 1
  always @(posedge clk)
    if (rst) changes8 <= 1'b0;
    else changes8 <= valid & ((entering == 4'd8) ^ leaves8);
  reg down8;  // stage 1
  always @(posedge clk) down8 <= leaves8;
  reg [12:0] counter8;  // stage 1
  wire [1:0] counter8_t = down8 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter8 <= 13'd0;
    else if (changes8) counter8 <= counter8 + {{11{counter8_t[1]}}, counter8_t};
  assign count8 = counter8;
  wire leaves9 = leaving == 4'd9;
  reg changes9;  // stage 1
  always @(posedge clk)
    if (rst) changes9 <= 1'b0;
    else changes9 <= valid & ((entering == 4'd9) ^ leaves9);
  reg down9;  // stage 1
  always @(posedge clk) down9 <= leaves9;
  reg [12:0] counter9;  // stage 1
  wire [1:0] counter9_t = down9 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter9 <= 13'd0;
    else if (changes9) counter9 <= counter9 + {{11{counter9_t[1]}}, counter9_t};
  assign count9 = counter9;
  wire leaves10 = leaving == 4'd10;
  reg changes10;  // stage 1
  always @(posedge clk)
    if (rst) changes10 <= 1'b0;
    else changes10 <= valid & ((entering == 4'd10) ^ leaves10);
  reg down10;  // stage 1
  always @(posedge clk) down10 <= leaves10;
  reg [12:0] counter10;  // stage 1
  wire [1:0] counter10_t = down10 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter10 <= 13'd0;
    else if (changes10) counter10 <= counter10 + {{11{counter10_t[1]}}, counter10_t};
  assign count10 = counter10;
  wire leaves11 = leaving == 4'd11;
  reg changes11;  // stage 1
  always @(posedge clk)
    if (rst) changes11 <= 1'b0;
    else changes11 <= valid & ((entering == 4'd11) ^ leaves11);
  reg down11;  // stage 1
  always @(posedge clk) down11 <= leaves11;
  reg [12:0] counter11;  // stage 1
  wire [1:0] counter11_t = down11 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter11 <= 13'd0;
    else if (changes11) counter11 <= counter11 + {{11{counter11_t[1]}}, counter11_t};
  assign count11 = counter11;
  wire leaves12 = leaving == 4'd12;
  reg changes12;  // stage 1
  always @(posedge clk)
    if (rst) changes12 <= 1'b0;
    else changes12 <= valid & ((entering == 4'd12) ^ leaves12);
  reg down12;  // stage 1
  always @(posedge clk) down12 <= leaves12;
  reg [12:0] counter12;  // stage 1
  wire [1:0] counter12_t = down12 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter12 <= 13'd0;
    else if (changes12) counter12 <= counter12 + {{11{counter12_t[1]}}, counter12_t};
  assign count12 = counter12;
  wire leaves13 = leaving == 4'd13;
  reg changes13;  // stage 1
  always @(posedge clk)
    if (rst) changes13 <= 1'b0;
    else changes13 <= valid & ((entering == 4'd13) ^ leaves13);
  reg down13;  // stage 1
  always @(posedge clk) down13 <= leaves13;
  reg [12:0] counter13;  // stage 1
  wire [1:0] counter13_t = down13 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter13 <= 13'd0;
    else if (changes13) counter13 <= counter13 + {{11{counter13_t[1]}}, counter13_t};
  assign count13 = counter13;
  wire leaves14 = leaving == 4'd14;
  reg changes14;  // stage 1
  always @(posedge clk)
    if (rst) changes14 <= 1'b0;
    else changes14 <= valid & ((entering == 4'd14) ^ leaves14);
  reg down14;  // stage 1
  always @(posedge clk) down14 <= leaves14;
  reg [12:0] counter14;  // stage 1
  wire [1:0] counter14_t = down14 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter14 <= 13'd0;
    else if (changes14) counter14 <= counter14 + {{11{counter14_t[1]}}, counter14_t};
  assign count14 = counter14;
  wire leaves15 = leaving == 4'd15;
  reg changes15;  // stage 1
  always @(posedge clk)
    if (rst) changes15 <= 1'b0;
    else changes15 <= valid & ((entering == 4'd15) ^ leaves15);
  reg down15;  // stage 1
  always @(posedge clk) down15 <= leaves15;
  reg [12:0] counter15;  // stage 1
  wire [1:0] counter15_t = down15 ? 2'h3 : 2'd1;
  always @(posedge clk)
    if (rst) counter15 <= 13'd0;
    else if (changes15) counter15 <= counter15 + {{11{counter15_t[1]}}, counter15_t};
  assign count15 = counter15;

endmodule

`default_nettype wire
