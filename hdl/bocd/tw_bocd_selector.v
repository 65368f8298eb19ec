// Pipelined multiplexer.
// Latency in clocks: 2.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_selector (
  input  wire         clk,
  input  wire [2:0]   index,
  input  wire [19:0]  choice0,
  input  wire [19:0]  choice1,
  input  wire [19:0]  choice2,
  input  wire [19:0]  choice3,
  input  wire [19:0]  choice4,
  input  wire [19:0]  choice5,
  input  wire [19:0]  choice6,
  input  wire [19:0]  choice7,
  output wire [19:0]  chosen
);

  reg [19:0] pick1_0_t;
  always @*
    case (index[1:0])
      2'd0: pick1_0_t = choice0;
      2'd1: pick1_0_t = choice1;
      2'd2: pick1_0_t = choice2;
      default: pick1_0_t = choice3;
    endcase
  reg [19:0] pick1_0;  // stage 1
  always @(posedge clk) pick1_0 <= pick1_0_t;
  reg [19:0] pick1_1_t;
  always @*
    case (index[1:0])
      2'd0: pick1_1_t = choice4;
      2'd1: pick1_1_t = choice5;
      2'd2: pick1_1_t = choice6;
      default: pick1_1_t = choice7;
    endcase
  reg [19:0] pick1_1;  // stage 1
  always @(posedge clk) pick1_1 <= pick1_1_t;
  wire index1 = index[2];
  reg index1_q1;  // stage 1
  always @(posedge clk) index1_q1 <= index1;
  reg [19:0] pick2_0_t;
  always @*
    case (index1_q1)
      1'b0: pick2_0_t = pick1_0;
      default: pick2_0_t = pick1_1;
    endcase
  reg [19:0] pick2_0;  // stage 2
  always @(posedge clk) pick2_0 <= pick2_0_t;
  assign chosen = pick2_0;

endmodule

`default_nettype wire
