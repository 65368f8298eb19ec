// Delays by `length` items. Gives 0 until full.
// Latency in clocks: 21.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_delay_line (
  input  wire         clk,
  input  wire         rst,
  input  wire [3:0]   data,
  input  wire         valid,
  input  wire [16:0]  length,
  output wire [3:0]   delayed
);

  reg valid_q1;  // stage 1
  always @(posedge clk)
    if (rst) valid_q1 <= 1'b0;
    else valid_q1 <= valid;
  reg valid_q2;  // stage 2
  always @(posedge clk)
    if (rst) valid_q2 <= 1'b0;
    else valid_q2 <= valid_q1;
  reg valid_q3;  // stage 3
  always @(posedge clk)
    if (rst) valid_q3 <= 1'b0;
    else valid_q3 <= valid_q2;
  reg valid_q4;  // stage 4
  always @(posedge clk)
    if (rst) valid_q4 <= 1'b0;
    else valid_q4 <= valid_q3;
  reg valid_q5;  // stage 5
  always @(posedge clk)
    if (rst) valid_q5 <= 1'b0;
    else valid_q5 <= valid_q4;
  reg valid_q6;  // stage 6
  always @(posedge clk)
    if (rst) valid_q6 <= 1'b0;
    else valid_q6 <= valid_q5;
  reg valid_q7;  // stage 7
  always @(posedge clk)
    if (rst) valid_q7 <= 1'b0;
    else valid_q7 <= valid_q6;
  reg valid_q8;  // stage 8
  always @(posedge clk)
    if (rst) valid_q8 <= 1'b0;
    else valid_q8 <= valid_q7;
  reg valid_q9;  // stage 9
  always @(posedge clk)
    if (rst) valid_q9 <= 1'b0;
    else valid_q9 <= valid_q8;
  reg valid_q10;  // stage 10
  always @(posedge clk)
    if (rst) valid_q10 <= 1'b0;
    else valid_q10 <= valid_q9;
  reg valid_q11;  // stage 11
  always @(posedge clk)
    if (rst) valid_q11 <= 1'b0;
    else valid_q11 <= valid_q10;
  reg valid_q12;  // stage 12
  always @(posedge clk)
    if (rst) valid_q12 <= 1'b0;
    else valid_q12 <= valid_q11;
  reg valid_q13;  // stage 13
  always @(posedge clk)
    if (rst) valid_q13 <= 1'b0;
    else valid_q13 <= valid_q12;
  reg valid_q14;  // stage 14
  always @(posedge clk)
    if (rst) valid_q14 <= 1'b0;
    else valid_q14 <= valid_q13;
  reg valid_q15;  // stage 15
  always @(posedge clk)
    if (rst) valid_q15 <= 1'b0;
    else valid_q15 <= valid_q14;
  reg valid_q16;  // stage 16
  always @(posedge clk)
    if (rst) valid_q16 <= 1'b0;
    else valid_q16 <= valid_q15;
  reg valid_q17;  // stage 17
  always @(posedge clk)
    if (rst) valid_q17 <= 1'b0;
    else valid_q17 <= valid_q16;
  wire [15:0] ring_index;
  wire ring_last;
  tw_kld_cycle_ring u_ring (
    .clk(clk),
    .rst(rst),
    .step(valid_q17),
    .length(length),
    .index(ring_index),
    .last(ring_last)
  );
  reg full;  // stage 17
  always @(posedge clk)
    if (rst) full <= 1'b0;
    else if (valid_q17 & ring_last) full <= 1'b1;
  reg [15:0] address;  // stage 18
  always @(posedge clk) address <= ring_index;
  (* no_rw_check *)
  reg [3:0] words [0:65535];
  reg [3:0] oldest;
  reg [15:0] write_address;  // stage 19
  always @(posedge clk) write_address <= address;
  reg valid_q18;  // stage 18
  always @(posedge clk)
    if (rst) valid_q18 <= 1'b0;
    else valid_q18 <= valid_q17;
  reg valid_q19;  // stage 19
  always @(posedge clk)
    if (rst) valid_q19 <= 1'b0;
    else valid_q19 <= valid_q18;
  reg [3:0] data_q1;  // stage 18
  always @(posedge clk) data_q1 <= data;
  reg [3:0] data_q2;  // stage 19
  always @(posedge clk) data_q2 <= data_q1;
  always @(posedge clk)
    if (valid_q19) words[write_address] <= data_q2;
  always @(posedge clk) begin
    oldest <= words[address];
`ifndef SYNTHESIS
    if ((valid_q19) && (write_address) == (address)) oldest <= 4'bx;  // undefined in block RAM
`endif
  end
  reg [3:0] stored;  // stage 20
  always @(posedge clk) stored <= oldest;
  reg [3:0] previous;  // stage 20
  reg valid_q20;  // stage 20
  always @(posedge clk)
    if (rst) valid_q20 <= 1'b0;
    else valid_q20 <= valid_q19;
  reg [3:0] data_q3;  // stage 20
  always @(posedge clk) data_q3 <= data_q2;
  always @(posedge clk) if (valid_q20) previous <= data_q3;
  reg single;
  always @(posedge clk) single <= length == 17'd1;
  reg full_q1;  // stage 18
  always @(posedge clk) full_q1 <= full;
  reg full_q2;  // stage 19
  always @(posedge clk) full_q2 <= full_q1;
  reg full_q3;  // stage 20
  always @(posedge clk) full_q3 <= full_q2;
  reg [3:0] result;  // stage 21
  always @(posedge clk) result <= full_q3 ? (single ? previous : stored) : 4'd0;
  assign delayed = result;

endmodule

`default_nettype wire
