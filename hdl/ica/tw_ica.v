// Information content detector. Takes one I/Q sample or event word per clock.
// 16-bit samples, up to 64 bins, 30-bit counters.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica (
  input  wire         clk,
  input  wire         rst,
  input  wire [31:0]  s_axis_tdata,
  input  wire         s_axis_tlast,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire         cfg_source,
  input  wire [10:0]  cfg_bin_offset,
  input  wire [11:0]  cfg_bin_scale,
  input  wire [5:0]   cfg_top_bin,
  input  wire [28:0]  cfg_training,
  input  wire [1:0]   cfg_memory,
  input  wire [4:0]   cfg_span_bits,
  input  wire [12:0]  cfg_threshold,
  input  wire [8:0]   cfg_run_length,
  input  wire         cfg_trace,
  input  wire [5:0]   cfg_bin,
  input  wire [28:0]  cfg_add,
  input  wire         cfg_bin_write,
  input  wire         cfg_add_write,
  input  wire         restart,
  output wire [63:0]  m_axis_tdata,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire         busy,
  output wire         alarm,
  output wire [29:0]  stat_count,
  output wire [29:0]  stat_total,
  output wire         stat_alarm,
  output wire [12:0]  stat_peak
);

  wire s_axis_ready;
  assign s_axis_tready = s_axis_ready;
  reg [3:0] settling_left;
  wire settling = ~settling_left[3];
  always @(posedge clk)
    if (rst) settling_left <= 4'd7;
    else if (restart) settling_left <= 4'd7;
    else if (settling) settling_left <= settling_left - 4'd1;
  wire clears = restart | settling;
  reg clearing;
  always @(posedge clk)
    if (rst) clearing <= 1'b1;
    else clearing <= clears;
  reg room;
  wire wanted;
  assign s_axis_ready = wanted & room;
  wire datapath_s_axis_tready;
  assign wanted = datapath_s_axis_tready;
  wire datapath_result_valid;
  wire [63:0] datapath_result;
  wire datapath_busy;
  wire datapath_alarm;
  wire [29:0] datapath_stat_count;
  wire [29:0] datapath_stat_total;
  wire datapath_stat_alarm;
  wire [12:0] datapath_stat_peak;
  tw_ica_datapath u_datapath (
    .clk(clk),
    .rst(clearing),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tlast(s_axis_tlast),
    .s_axis_tvalid(s_axis_tvalid & room),
    .s_axis_tready(datapath_s_axis_tready),
    .cfg_source(cfg_source),
    .cfg_bin_offset(cfg_bin_offset),
    .cfg_bin_scale(cfg_bin_scale),
    .cfg_top_bin(cfg_top_bin),
    .cfg_training(cfg_training),
    .cfg_memory(cfg_memory),
    .cfg_span_bits(cfg_span_bits),
    .cfg_threshold(cfg_threshold),
    .cfg_run_length(cfg_run_length),
    .cfg_trace(cfg_trace),
    .cfg_bin(cfg_bin),
    .cfg_add(cfg_add),
    .cfg_bin_write(cfg_bin_write),
    .cfg_add_write(cfg_add_write),
    .room(room),
    .result_valid(datapath_result_valid),
    .result(datapath_result),
    .busy(datapath_busy),
    .alarm(datapath_alarm),
    .stat_count(datapath_stat_count),
    .stat_total(datapath_stat_total),
    .stat_alarm(datapath_stat_alarm),
    .stat_peak(datapath_stat_peak)
  );
  wire running = ~clearing;
  wire [63:0] results_m_axis_tdata;
  wire results_m_axis_tvalid;
  wire results_m_axis_ready;
  wire results_room;
  tw_ica_fifo u_results (
    .clk(clk),
    .rst(rst),
    .push(datapath_result_valid & running),
    .data(datapath_result),
    .m_axis_tdata(results_m_axis_tdata),
    .m_axis_tvalid(results_m_axis_tvalid),
    .m_axis_tready(results_m_axis_ready),
    .room(results_room)
  );
  always @(posedge clk)
    if (rst) room <= 1'b0;
    else room <= results_room & ~clears;
  reg taken;
  always @(posedge clk)
    if (rst) taken <= 1'b0;
    else taken <= s_axis_tvalid & s_axis_ready;
  reg [6:0] in_flight_left;
  wire in_flight = ~in_flight_left[6];
  always @(posedge clk)
    if (rst) in_flight_left <= 7'd41;
    else if (taken) in_flight_left <= 7'd41;
    else if (in_flight) in_flight_left <= in_flight_left - 7'd1;
  assign m_axis_tdata = results_m_axis_tdata;
  assign m_axis_tvalid = results_m_axis_tvalid;
  assign results_m_axis_ready = m_axis_tready;
  reg working;
  always @(posedge clk)
    if (rst) working <= 1'b0;
    else working <= (in_flight | datapath_busy) | clearing;
  assign busy = working;
  reg alarming;
  always @(posedge clk)
    if (rst) alarming <= 1'b0;
    else alarming <= datapath_alarm & running;
  assign alarm = alarming;
  assign stat_count = datapath_stat_count;
  assign stat_total = datapath_stat_total;
  assign stat_alarm = datapath_stat_alarm;
  assign stat_peak = datapath_stat_peak;

endmodule

`default_nettype wire
