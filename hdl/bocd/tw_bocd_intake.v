// Takes data, or times intervals and queues them.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd_intake (
  input  wire         clk,
  input  wire         rst,
  input  wire [31:0]  s_axis_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  output wire [18:0]  m_axis_tdata,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire [15:0]  strays,
  output wire         busy
);

  wire s_axis_ready;
  assign s_axis_tready = s_axis_ready;
  wire buffer_s_axis_tready;
  assign s_axis_ready = buffer_s_axis_tready;
  wire [32:0] buffer_m_axis_tdata;
  wire buffer_m_axis_tvalid;
  wire buffer_m_axis_ready;
  tw_bocd_skid_buffer u_buffer (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata({(s_axis_tdata[31:16] < 16'd8), s_axis_tdata}),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(buffer_s_axis_tready),
    .m_axis_tdata(buffer_m_axis_tdata),
    .m_axis_tvalid(buffer_m_axis_tvalid),
    .m_axis_tready(buffer_m_axis_ready)
  );
  wire is_datum = buffer_m_axis_tdata[32];
  reg is_stray;
  always @(posedge clk)
    if (rst) is_stray <= 1'b0;
    else is_stray <= (buffer_m_axis_tvalid & buffer_m_axis_ready) & ~is_datum;
  reg [15:0] stray_count;
  always @(posedge clk)
    if (rst) stray_count <= 16'd0;
    else if (is_stray) stray_count <= stray_count + 16'd1;
  assign m_axis_tdata = {buffer_m_axis_tdata[18:16], buffer_m_axis_tdata[15:0]};
  assign m_axis_tvalid = buffer_m_axis_tvalid & is_datum;
  assign buffer_m_axis_ready = m_axis_tready;
  assign strays = stray_count;
  assign busy = buffer_m_axis_tvalid;
  wire unused_bits = &{1'b0, buffer_m_axis_tdata[31:19]};

endmodule

`default_nettype wire
