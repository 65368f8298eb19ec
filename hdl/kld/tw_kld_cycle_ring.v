// Counts items from 0 to length - 1, and round again.
// Latency in clocks: 0.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_cycle_ring (
  input  wire         clk,
  input  wire         rst,
  input  wire         step,
  input  wire [16:0]  length,
  output wire [15:0]  index,
  output wire         last
);

  reg single;
  always @(posedge clk) single <= length == 17'd1;
  reg [15:0] penultimate;
  always @(posedge clk) penultimate <= length[15:0] - 16'd2;
  reg [15:0] count;  // stage 0
  reg at_end;  // stage 0
  always @(posedge clk)
    if (rst) count <= 16'd0;
    else if (step) count <= at_end ? 16'd0 : (count + 16'd1);
  always @(posedge clk)
    if (rst) at_end <= single;
    else if (step) at_end <= at_end ? single : (count == penultimate);
  assign index = count;
  assign last = at_end;

endmodule

`default_nettype wire
