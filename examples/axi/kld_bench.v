// Sets up the KLD core over AXI4-Lite, feeds it a carrier with one dropout, and reads the event.
// Every number here comes from docs/kld-core.md.
//
//   iverilog -o bench examples/axi/kld_bench.v hdl/kld/*.v && vvp bench

module kld_bench;
  localparam [7:0] CORE = 8'h00, PERIOD = 8'h20, WINDOW = 8'h24;
  localparam [7:0] THRESHOLD = 8'h38, RELEASE = 8'h3C;
  localparam PERIOD_SAMPLES = 400, WINDOW_SAMPLES = 64, BIN_COUNT = 16;
  localparam SUM_PER_BIT = (2 * WINDOW_SAMPLES + BIN_COUNT) * 1024;
  localparam DROPOUT_START = 600, DROPOUT_END = 700, SAMPLES = 900;

  reg clk = 0, rst = 1;
  initial forever #5 clk = ~clk;

  reg [7:0] address = 0;
  reg [31:0] wdata = 0;
  reg writing = 0, reading = 0, streaming = 0;
  wire awready, wready, bvalid, arready, rvalid, sample_ready, result_valid;
  wire [31:0] rdata;
  wire [127:0] result;
  wire [5:0] unused_outputs;

  // Q is in the upper half of a sample, and I in the lower.
  integer sent = 0;
  wire sample_valid = streaming && sent < SAMPLES;
  wire [15:0] in_phase = sent >= DROPOUT_START && sent < DROPOUT_END ? 16'd20 : 16'd12000;
  always @(posedge clk) if (sample_valid && sample_ready) sent <= sent + 1;

  tw_kld_axil core (
    .clk(clk), .rst(rst),
    .s_axil_awaddr(address), .s_axil_awvalid(writing), .s_axil_awready(awready),
    .s_axil_wdata(wdata), .s_axil_wstrb(4'hF), .s_axil_wvalid(writing), .s_axil_wready(wready),
    .s_axil_bresp(unused_outputs[1:0]), .s_axil_bvalid(bvalid), .s_axil_bready(1'b1),
    .s_axil_araddr(address), .s_axil_arvalid(reading), .s_axil_arready(arready),
    .s_axil_rdata(rdata), .s_axil_rresp(unused_outputs[3:2]), .s_axil_rvalid(rvalid),
    .s_axil_rready(1'b1),
    .s_axis_tdata({16'd0, in_phase}), .s_axis_tvalid(sample_valid), .s_axis_tready(sample_ready),
    .m_axis_tdata(result), .m_axis_tvalid(result_valid), .m_axis_tready(1'b1),
    .busy(unused_outputs[4]), .alarm(unused_outputs[5])
  );

  // The tasks act on falling edges, so that nothing races the core.
  task write_register(input [7:0] offset, input [31:0] value);
    begin
      @(negedge clk) {address, wdata, writing} = {offset, value, 1'b1};
      while (!(awready && wready)) @(negedge clk);
      @(negedge clk) writing = 0;
      while (!bvalid) @(negedge clk);
    end
  endtask

  task read_register(input [7:0] offset);
    begin
      @(negedge clk) {address, reading} = {offset, 1'b1};
      while (!arready) @(negedge clk);
      @(negedge clk) reading = 0;
      while (!rvalid) @(negedge clk);
    end
  endtask

  wire [29:0] unused_sum = result[29:0];
  wire ended = result[30];
  wire is_edge = result[31];
  wire [31:0] peak = result[63:32];
  wire [39:0] position = result[103:64];
  wire [39:0] peak_at = position - 1 - {16'd0, result[127:104]};

  always @(posedge clk)
    if (result_valid && is_edge) begin
      if (!ended) $display("event starts at %0d", position);
      else $display("event ends at %0d, peak %0d at %0d", position, peak, peak_at);
    end

  initial begin
    repeat (2) @(negedge clk);
    rst = 0;
    read_register(CORE);
    $display("core %0s", {rdata[31:24], rdata[7:0], rdata[15:8], rdata[23:16]});
    write_register(PERIOD, PERIOD_SAMPLES);
    write_register(WINDOW, WINDOW_SAMPLES);
    write_register(THRESHOLD, SUM_PER_BIT / 2);
    write_register(RELEASE, SUM_PER_BIT / 4);
    streaming = 1;
    wait (sent == SAMPLES);
    repeat (100) @(negedge clk);
    $finish;
  end
endmodule
