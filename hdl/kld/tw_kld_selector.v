// Pipelined multiplexer.
// Latency in clocks: 3.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_selector (
  input  wire         clk,
  input  wire [3:0]   index,
  input  wire [12:0]  choice0,
  input  wire [12:0]  choice1,
  input  wire [12:0]  choice2,
  input  wire [12:0]  choice3,
  input  wire [12:0]  choice4,
  input  wire [12:0]  choice5,
  input  wire [12:0]  choice6,
  input  wire [12:0]  choice7,
  input  wire [12:0]  choice8,
  input  wire [12:0]  choice9,
  input  wire [12:0]  choice10,
  input  wire [12:0]  choice11,
  input  wire [12:0]  choice12,
  input  wire [12:0]  choice13,
  input  wire [12:0]  choice14,
  input  wire [12:0]  choice15,
  output wire [12:0]  chosen
);

  reg [1:0] index_q1;  // stage 1
  always @(posedge clk) index_q1 <= index[1:0];
  reg [12:0] pick1_0_t;
  always @*
    case (index_q1)
      2'd0: pick1_0_t = choice0;
      2'd1: pick1_0_t = choice1;
      2'd2: pick1_0_t = choice2;
      default: pick1_0_t = choice3;
    endcase
  reg [12:0] pick1_0;  // stage 2
  always @(posedge clk) pick1_0 <= pick1_0_t;
  reg [12:0] pick1_1_t;
  always @*
    case (index_q1)
      2'd0: pick1_1_t = choice4;
      2'd1: pick1_1_t = choice5;
      2'd2: pick1_1_t = choice6;
      default: pick1_1_t = choice7;
    endcase
  reg [12:0] pick1_1;  // stage 2
  always @(posedge clk) pick1_1 <= pick1_1_t;
  reg [12:0] pick1_2_t;
  always @*
    case (index_q1)
      2'd0: pick1_2_t = choice8;
      2'd1: pick1_2_t = choice9;
      2'd2: pick1_2_t = choice10;
      default: pick1_2_t = choice11;
    endcase
  reg [12:0] pick1_2;  // stage 2
  always @(posedge clk) pick1_2 <= pick1_2_t;
  reg [12:0] pick1_3_t;
  always @*
    case (index_q1)
      2'd0: pick1_3_t = choice12;
      2'd1: pick1_3_t = choice13;
      2'd2: pick1_3_t = choice14;
      default: pick1_3_t = choice15;
    endcase
  reg [12:0] pick1_3;  // stage 2
  always @(posedge clk) pick1_3 <= pick1_3_t;
  wire [1:0] index1 = index[3:2];
  reg [1:0] index1_q1;  // stage 1
  always @(posedge clk) index1_q1 <= index1;
  reg [1:0] index1_q2;  // stage 2
  always @(posedge clk) index1_q2 <= index1_q1;
  reg [12:0] pick2_0_t;
  always @*
    case (index1_q2)
      2'd0: pick2_0_t = pick1_0;
      2'd1: pick2_0_t = pick1_1;
      2'd2: pick2_0_t = pick1_2;
      default: pick2_0_t = pick1_3;
    endcase
  reg [12:0] pick2_0;  // stage 3
  always @(posedge clk) pick2_0 <= pick2_0_t;
  assign chosen = pick2_0;

endmodule

`default_nettype wire
