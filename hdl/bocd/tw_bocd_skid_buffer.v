// Registers both directions of a stream.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_skid_buffer (
  input  wire         clk,
  input  wire         rst,
  input  wire [32:0]  s_axis_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  output wire [32:0]  m_axis_tdata,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready
);

  wire s_axis_ready;
  assign s_axis_tready = s_axis_ready;
  reg [32:0] head;
  reg head_valid;
  reg [32:0] skid;
  reg skid_empty;
  wire head_ready;
  wire moves = head_ready | ~head_valid;
  wire waiting = s_axis_tvalid | ~skid_empty;
  always @(posedge clk) if (skid_empty) skid <= s_axis_tdata;
  always @(posedge clk)
    if (rst) skid_empty <= 1'b1;
    else skid_empty <= moves | ~waiting;
  always @(posedge clk)
    if (rst) head <= 33'd0;
    else if (moves & waiting) head <= skid_empty ? s_axis_tdata : skid;
  always @(posedge clk)
    if (rst) head_valid <= 1'b0;
    else if (moves) head_valid <= waiting;
  assign s_axis_ready = skid_empty;
  assign m_axis_tdata = head;
  assign m_axis_tvalid = head_valid;
  assign head_ready = m_axis_tready;

endmodule

`default_nettype wire
