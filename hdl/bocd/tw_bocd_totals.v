// Each model's total weight after its last pass.
// Latency in clocks: 2.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_totals (
  input  wire         clk,
  input  wire [2:0]   reader,
  input  wire [2:0]   writer,
  input  wire         done,
  input  wire [19:0]  total,
  output wire [19:0]  last_total
);

  reg [19:0] total0;
  always @(posedge clk) if (done & (writer == 3'd0)) total0 <= total;
  reg [19:0] total1;
  always @(posedge clk) if (done & (writer == 3'd1)) total1 <= total;
  reg [19:0] total2;
  always @(posedge clk) if (done & (writer == 3'd2)) total2 <= total;
  reg [19:0] total3;
  always @(posedge clk) if (done & (writer == 3'd3)) total3 <= total;
  reg [19:0] total4;
  always @(posedge clk) if (done & (writer == 3'd4)) total4 <= total;
  reg [19:0] total5;
  always @(posedge clk) if (done & (writer == 3'd5)) total5 <= total;
  reg [19:0] total6;
  always @(posedge clk) if (done & (writer == 3'd6)) total6 <= total;
  reg [19:0] total7;
  always @(posedge clk) if (done & (writer == 3'd7)) total7 <= total;
  wire [19:0] chooser_chosen;
  tw_bocd_selector u_chooser (
    .clk(clk),
    .index(reader),
    .choice0(total0),
    .choice1(total1),
    .choice2(total2),
    .choice3(total3),
    .choice4(total4),
    .choice5(total5),
    .choice6(total6),
    .choice7(total7),
    .chosen(chooser_chosen)
  );
  assign last_total = chooser_chosen;

endmodule

`default_nettype wire
