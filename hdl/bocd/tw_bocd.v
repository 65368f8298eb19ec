// Bayesian online changepoint detector. Weighs one run length per clock.
// Cap 64, 16-bit data, models: 8.
// Made by: tripwave generate bocd

`default_nettype none

module tw_bocd (
  input  wire         clk,
  input  wire         rst,
  input  wire [31:0]  s_axis_tdata,
  input  wire         s_axis_tvalid,
  output wire         s_axis_tready,
  input  wire [16:0]  cfg_hazard,
  input  wire [16:0]  cfg_sensitivity,
  input  wire [31:0]  cfg_noise_floor,
  input  wire         restart,
  output wire [127:0] m_axis_tdata,
  output wire         m_axis_tvalid,
  input  wire         m_axis_tready,
  output wire         busy,
  output wire         alarm,
  output wire [15:0]  stat_strays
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
  wire [117:0] datapath_result;
  wire datapath_busy;
  wire datapath_alarm;
  wire [15:0] datapath_stat_strays;
  tw_bocd_datapath u_datapath (
    .clk(clk),
    .rst(clearing),
    .s_axis_tdata(s_axis_tdata),
    .s_axis_tvalid(s_axis_tvalid & room),
    .s_axis_tready(datapath_s_axis_tready),
    .cfg_hazard(cfg_hazard),
    .cfg_sensitivity(cfg_sensitivity),
    .cfg_noise_floor(cfg_noise_floor),
    .room(room),
    .result_valid(datapath_result_valid),
    .result(datapath_result),
    .busy(datapath_busy),
    .alarm(datapath_alarm),
    .stat_strays(datapath_stat_strays)
  );
  wire running = ~clearing;
  wire results_push_t = datapath_result_valid & running;
  reg results_push_t_q1;  // stage 49
  always @(posedge clk)
    if (rst) results_push_t_q1 <= 1'b0;
    else results_push_t_q1 <= results_push_t;
  wire [117:0] results_m_axis_tdata;
  wire results_m_axis_tvalid;
  wire results_m_axis_ready;
  wire results_room;
  tw_bocd_fifo u_results (
    .clk(clk),
    .rst(rst),
    .push(results_push_t_q1),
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
    if (rst) in_flight_left <= 7'd48;
    else if (taken) in_flight_left <= 7'd48;
    else if (in_flight) in_flight_left <= in_flight_left - 7'd1;
  assign m_axis_tdata = {10'd0, results_m_axis_tdata};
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
  assign stat_strays = datapath_stat_strays;

endmodule

`default_nettype wire
