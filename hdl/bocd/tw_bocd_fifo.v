// FIFO of 256 words in block RAM.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_fifo (
  input  wire         clk,
  input  wire         rst,
  input  wire         push,
  input  wire [117:0] data,
  output wire [117:0] m_axis_tdata,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire         room
);

  reg [8:0] spare;
  reg fetched_valid;
  reg head_valid;
  wire taken;
  wire head_moves = taken | ~head_valid;
  wire fetch_moves = head_moves | ~fetched_valid;
  wire pop = fetch_moves & ~spare[8];
  wire [1:0] spare_t = push ? 2'd1 : 2'h3;
  always @(posedge clk)
    if (rst) spare <= 9'h1ff;
    else if (push ^ pop) spare <= spare + {{7{spare_t[1]}}, spare_t};
  (* no_rw_check *)
  reg [117:0] words [0:255];
  reg [7:0] write_address;
  always @(posedge clk)
    if (rst) write_address <= 8'd0;
    else if (push) write_address <= write_address + 8'd1;
  always @(posedge clk)
    if (push) words[write_address] <= data;
  reg [7:0] read_address;
  always @(posedge clk)
    if (rst) read_address <= 8'd0;
    else if (pop) read_address <= read_address + 8'd1;
  reg [117:0] fetched;
  always @(posedge clk) if (pop) begin
    fetched <= words[read_address];
`ifndef SYNTHESIS
    if ((push) && (write_address) == (read_address)) fetched <= 118'bx;  // undefined in block RAM
`endif
  end
  always @(posedge clk)
    if (rst) fetched_valid <= 1'b0;
    else if (fetch_moves) fetched_valid <= ~spare[8];
  always @(posedge clk)
    if (rst) head_valid <= 1'b0;
    else if (head_moves) head_valid <= fetched_valid;
  reg [117:0] head;
  always @(posedge clk)
    if (rst) head <= 118'h80000000;
    else if (head_moves & fetched_valid) head <= fetched;
  reg has_room;
  always @(posedge clk)
    if (rst) has_room <= 1'b0;
    else has_room <= $signed(spare) < $signed(9'd153);
  assign m_axis_tdata = head;
  assign m_axis_tvalid = head_valid;
  assign taken = m_axis_tready;
  assign room = has_room;

endmodule

`default_nettype wire
