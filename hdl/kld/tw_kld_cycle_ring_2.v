// Counts items from 0 to length - 1, and round again.
// Latency in clocks: 0.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_cycle_ring_2 (
  input  wire         clk,
  input  wire         rst,
  input  wire         step,
  input  wire [12:0]  length,
  output wire [11:0]  index,
  output wire         last
);

  reg single;
  always @(posedge clk) single <= length == 13'd1;
  reg [11:0] penultimate;
  always @(posedge clk) penultimate <= length[11:0] - 12'd2;
  reg [11:0] count;  // stage 0
  reg at_end;  // stage 0
  always @(posedge clk)
    if (rst) count <= 12'd0;
    else if (step) count <= at_end ? 12'd0 : (count + 12'd1);
  always @(posedge clk)
    if (rst) at_end <= single;
    else if (step) at_end <= at_end ? single : (count == penultimate);
  assign index = count;
  assign last = at_end;

endmodule

`default_nettype wire
