// Delays by `length` items. Gives 0 until full.
// Latency in clocks: 4.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_delay_line_window_line (
  input  wire         clk,
  input  wire         rst,
  input  wire [7:0]   data,
  input  wire         valid,
  input  wire [12:0]  length,
  output wire [7:0]   delayed
);

  wire [11:0] ring_index;
  wire ring_last;
  tw_kld_cycle_ring_2 u_ring (
    .clk(clk),
    .rst(rst),
    .step(valid),
    .length(length),
    .index(ring_index),
    .last(ring_last)
  );
  reg full;  // stage 0
  always @(posedge clk)
    if (rst) full <= 1'b0;
    else if (valid & ring_last) full <= 1'b1;
  reg [11:0] address;  // stage 1
  always @(posedge clk) address <= ring_index;
  (* no_rw_check *)
  reg [7:0] words [0:4095];
  reg [7:0] oldest;
  reg [11:0] write_address;  // stage 2
  always @(posedge clk) write_address <= address;
  reg valid_q1;  // stage 1
  always @(posedge clk)
    if (rst) valid_q1 <= 1'b0;
    else valid_q1 <= valid;
  reg valid_q2;  // stage 2
  always @(posedge clk)
    if (rst) valid_q2 <= 1'b0;
    else valid_q2 <= valid_q1;
  reg [7:0] data_q1;  // stage 1
  always @(posedge clk) data_q1 <= data;
  reg [7:0] data_q2;  // stage 2
  always @(posedge clk) data_q2 <= data_q1;
  always @(posedge clk)
    if (valid_q2) words[write_address] <= data_q2;
  always @(posedge clk) begin
    oldest <= words[address];
`ifndef SYNTHESIS
    if ((valid_q2) && (write_address) == (address)) oldest <= 8'bx;  // undefined in block RAM
`endif
  end
  reg [7:0] stored;  // stage 3
  always @(posedge clk) stored <= oldest;
  reg [7:0] previous;  // stage 3
  reg valid_q3;  // stage 3
  always @(posedge clk)
    if (rst) valid_q3 <= 1'b0;
    else valid_q3 <= valid_q2;
  reg [7:0] data_q3;  // stage 3
  always @(posedge clk) data_q3 <= data_q2;
  always @(posedge clk) if (valid_q3) previous <= data_q3;
  reg single;
  always @(posedge clk) single <= length == 13'd1;
  reg full_q1;  // stage 1
  always @(posedge clk) full_q1 <= full;
  reg full_q2;  // stage 2
  always @(posedge clk) full_q2 <= full_q1;
  reg full_q3;  // stage 3
  always @(posedge clk) full_q3 <= full_q2;
  reg [7:0] result;  // stage 4
  always @(posedge clk) result <= full_q3 ? (single ? previous : stored) : 8'd0;
  assign delayed = result;

endmodule

`default_nettype wire
