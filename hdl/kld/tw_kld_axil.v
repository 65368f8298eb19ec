// With AXI4-Lite registers:
// KLD anomaly detector. Takes one I/Q sample per clock.
// 16-bit samples, up to 16 bins, windows to 4096, periods to 65536.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_axil (
  input  wire         clk,
  input  wire         rst,
  input  wire [7:0]   s_axil_awaddr,
  input  wire         s_axil_awvalid,
  input  wire [31:0]  s_axil_wdata,
  input  wire [3:0]   s_axil_wstrb,
  input  wire         s_axil_wvalid,
  input  wire         s_axil_bready,
  input  wire [7:0]   s_axil_araddr,
  input  wire         s_axil_arvalid,
  input  wire         s_axil_rready,
  input  wire [31:0]  s_axis_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  output wire [1:0]   s_axil_bresp,
  output wire [1:0]   s_axil_rresp,
  output wire [127:0] m_axis_tdata,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire         busy,
  output wire         alarm,
  output wire         s_axil_awready,
  output wire         s_axil_wready,
  output wire         s_axil_bvalid,
  output wire         s_axil_arready,
  output wire [31:0]  s_axil_rdata,
  output wire         s_axil_rvalid
);

  reg occupied;
  reg writing;
  wire wants_write = (s_axil_awvalid & s_axil_wvalid) & ~(s_axil_arvalid & writing);
  wire starts = ~occupied & (wants_write | s_axil_arvalid);
  always @(posedge clk)
    if (rst) writing <= 1'b0;
    else if (starts) writing <= wants_write;
  reg write;
  always @(posedge clk)
    if (rst) write <= 1'b0;
    else write <= starts & wants_write;
  reg read;
  always @(posedge clk)
    if (rst) read <= 1'b0;
    else read <= starts & ~wants_write;
  reg [5:0] address;
  always @(posedge clk) if (~occupied) address <= wants_write ? s_axil_awaddr[7:2] :
      s_axil_araddr[7:2];
  reg [31:0] data;
  always @(posedge clk) if (~occupied) data <= s_axil_wdata;
  wire s_axis_ready;
  assign s_axis_tready = s_axis_ready;
  wire [16:0] settings_cfg_period;
  wire [12:0] settings_cfg_window;
  wire [15:0] settings_cfg_decimation;
  wire [10:0] settings_cfg_bin_offset;
  wire [11:0] settings_cfg_bin_scale;
  wire [3:0] settings_cfg_top_bin;
  wire [26:0] settings_cfg_threshold;
  wire [26:0] settings_cfg_release;
  wire settings_cfg_trace;
  wire settings_restart;
  tw_kld_settings u_settings (
    .clk(clk),
    .rst(rst),
    .address(address),
    .data(data),
    .write(write),
    .cfg_period(settings_cfg_period),
    .cfg_window(settings_cfg_window),
    .cfg_decimation(settings_cfg_decimation),
    .cfg_bin_offset(settings_cfg_bin_offset),
    .cfg_bin_scale(settings_cfg_bin_scale),
    .cfg_top_bin(settings_cfg_top_bin),
    .cfg_threshold(settings_cfg_threshold),
    .cfg_release(settings_cfg_release),
    .cfg_trace(settings_cfg_trace),
    .restart(settings_restart)
  );
  wire core_s_axis_tready;
  assign s_axis_ready = core_s_axis_tready;
  wire [127:0] core_m_axis_tdata;
  wire core_m_axis_tvalid;
  wire core_m_axis_ready;
  wire core_busy;
  wire core_alarm;
  wire core_stat_alarm;
  wire [26:0] core_stat_peak;
  wire [23:0] core_stat_peak_age;
  tw_kld u_core (
    .clk(clk),
    .rst(rst),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tvalid(s_axis_tvalid),
    .s_axis_tready(core_s_axis_tready),
    .cfg_period(settings_cfg_period),
    .cfg_window(settings_cfg_window),
    .cfg_decimation(settings_cfg_decimation),
    .cfg_bin_offset(settings_cfg_bin_offset),
    .cfg_bin_scale(settings_cfg_bin_scale),
    .cfg_top_bin(settings_cfg_top_bin),
    .cfg_threshold(settings_cfg_threshold),
    .cfg_release(settings_cfg_release),
    .cfg_trace(settings_cfg_trace),
    .restart(settings_restart),
    .m_axis_tdata(core_m_axis_tdata),
    .m_axis_tvalid(core_m_axis_tvalid),
    .m_axis_tready(core_m_axis_ready),
    .busy(core_busy),
    .alarm(core_alarm),
    .stat_alarm(core_stat_alarm),
    .stat_peak(core_stat_peak),
    .stat_peak_age(core_stat_peak_age)
  );
  wire access = write | read;
  wire [31:0] readback_data;
  tw_kld_readback u_readback (
    .clk(clk),
    .rst(rst),
    .address(address),
    .read(read),
    .reg_busy(core_busy),
    .reg_period(settings_cfg_period),
    .reg_window(settings_cfg_window),
    .reg_decimation(settings_cfg_decimation),
    .reg_bin_offset(settings_cfg_bin_offset),
    .reg_bin_scale(settings_cfg_bin_scale),
    .reg_top_bin(settings_cfg_top_bin),
    .reg_threshold(settings_cfg_threshold),
    .reg_release(settings_cfg_release),
    .reg_trace(settings_cfg_trace),
    .reg_alarm(core_stat_alarm),
    .reg_peak(core_stat_peak),
    .reg_peak_age(core_stat_peak_age),
    .data(readback_data)
  );
  reg access_q1;  // stage 1
  always @(posedge clk)
    if (rst) access_q1 <= 1'b0;
    else access_q1 <= access;
  reg access_q2;  // stage 2
  always @(posedge clk)
    if (rst) access_q2 <= 1'b0;
    else access_q2 <= access_q1;
  reg access_q3;  // stage 3
  always @(posedge clk)
    if (rst) access_q3 <= 1'b0;
    else access_q3 <= access_q2;
  reg access_q4;  // stage 4
  always @(posedge clk)
    if (rst) access_q4 <= 1'b0;
    else access_q4 <= access_q3;
  reg write_done;
  always @(posedge clk)
    if (rst) write_done <= 1'b0;
    else if (access_q4 & writing) write_done <= 1'b1;
    else if (s_axil_bready) write_done <= 1'b0;
  reg read_done;
  always @(posedge clk)
    if (rst) read_done <= 1'b0;
    else if (access_q4 & ~writing) read_done <= 1'b1;
    else if (s_axil_rready) read_done <= 1'b0;
  always @(posedge clk)
    if (rst) occupied <= 1'b0;
    else if (starts) occupied <= 1'b1;
    else if ((write_done & s_axil_bready) | (read_done & s_axil_rready)) occupied <= 1'b0;
  wire [1:0] okay;
  assign okay = 2'd0;
  assign s_axil_bresp = okay;
  assign s_axil_rresp = okay;
  assign m_axis_tdata = core_m_axis_tdata;
  assign m_axis_tvalid = core_m_axis_tvalid;
  assign core_m_axis_ready = m_axis_tready;
  assign busy = core_busy;
  assign alarm = core_alarm;
  assign s_axil_awready = write;
  assign s_axil_wready = write;
  assign s_axil_bvalid = write_done;
  assign s_axil_arready = read;
  assign s_axil_rdata = readback_data;
  assign s_axil_rvalid = read_done;
  wire unused_bits = &{1'b0, s_axil_awaddr[1:0], s_axil_wstrb, s_axil_araddr[1:0]};

endmodule

`default_nettype wire
