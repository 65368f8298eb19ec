// Uses the wrapper's flags, strobes and extras as the manual describes them, and nothing else.
`timescale 1ns / 1ps
module wrapper_bench;
  reg clk = 0, rst_n = 0;
  initial forever #5 clk = !clk;

  reg [31:0] sample = 0, wdata = 0;
  reg valid = 0, awvalid = 0, arvalid = 0, takes = 1;
  reg to_ica = 0;
  reg [7:0] address = 0;
  reg [3:0] wstrb = 0;
  reg [63:0] fed = 0;
  wire [1:0] awready, bvalid, arready, rvalid;
  wire [3:0] bresp;
  wire [63:0] rdata, stamp;
  wire [127:0] result;
  wire ready, result_valid, result_last, alarm, interrupt, busy;

  rx0_axil kld (
    .clk(clk), .rst_n(rst_n), .s_axis_tdata(sample), .s_axis_tvalid(valid), .s_axis_tready(ready),
    .timestamp(fed + 64'd1000), .m_axis_tuser(stamp), .m_axis_tlast(result_last),
    .m_axis_tdata(result), .m_axis_tvalid(result_valid), .m_axis_tready(takes),
    .s_axil_awaddr(address), .s_axil_awvalid(awvalid && !to_ica), .s_axil_awready(awready[0]),
    .s_axil_wdata(wdata), .s_axil_wstrb(wstrb), .s_axil_wvalid(awvalid && !to_ica),
    .s_axil_bresp(bresp[1:0]), .s_axil_bvalid(bvalid[0]), .s_axil_bready(1'b1),
    .s_axil_araddr(address), .s_axil_arvalid(arvalid && !to_ica), .s_axil_arready(arready[0]),
    .s_axil_rdata(rdata[31:0]), .s_axil_rvalid(rvalid[0]), .s_axil_rready(1'b1),
    .alarm(alarm), .busy(busy), .irq(interrupt));

  tw_ica_axil ica (
    .clk(clk), .rst(!rst_n), .s_axis_tdata(32'd0), .s_axis_tvalid(1'b0), .s_axis_tlast(1'b0),
    .m_axis_tready(1'b1),
    .s_axil_awaddr(address), .s_axil_awvalid(awvalid && to_ica), .s_axil_awready(awready[1]),
    .s_axil_wdata(wdata), .s_axil_wstrb(wstrb), .s_axil_wvalid(awvalid && to_ica),
    .s_axil_bresp(bresp[3:2]), .s_axil_bvalid(bvalid[1]), .s_axil_bready(1'b1),
    .s_axil_araddr(address), .s_axil_arvalid(arvalid && to_ica), .s_axil_arready(arready[1]),
    .s_axil_rdata(rdata[63:32]), .s_axil_rvalid(rvalid[1]), .s_axil_rready(1'b1));

  task require(input holds, input [8*48-1:0] what);
    if (holds !== 1'b1) $fatal(1, "%0s", what);
  endtask

  reg [1:0] response;
  task write_bytes(input [7:0] offset, input [31:0] value, input [3:0] strobes);
    begin
      address = offset;
      wdata = value;
      wstrb = strobes;
      awvalid = 1;
      while (!awready[to_ica]) @(negedge clk);
      @(negedge clk) awvalid = 0;
      while (!bvalid[to_ica]) @(negedge clk);
      response = bresp[2*to_ica+:2];
    end
  endtask

  task write(input [7:0] offset, input [31:0] value);
    write_bytes(offset, value, 4'hf);
  endtask

  reg [31:0] got;
  task read(input [7:0] offset);
    begin
      address = offset;
      arvalid = 1;
      while (!arready[to_ica]) @(negedge clk);
      @(negedge clk) arvalid = 0;
      while (!rvalid[to_ica]) @(negedge clk);
      got = rdata[32*to_ica+:32];
    end
  endtask

  // A converter: it does not wait for ready.
  integer lost = 0;
  task feed(input integer count, input integer size);
    begin
      repeat (count) begin
        sample = $random & {2{size[15:0]}};
        valid = 1;
        #1 lost = lost + !ready;
        @(negedge clk) fed = fed + 1;
      end
      valid = 0;
      repeat (80) @(negedge clk);
    end
  endtask

  integer results = 0, starts = 0, marks = 0, lasts = 0, rises = 0, n;
  reg stamped = 1;
  always @(posedge alarm) rises = rises + 1;
  always @(posedge clk)
    if (result_valid && takes) begin
      results = results + 1;
      lasts = lasts + result_last;
      if (&result) marks = marks + 1;
      else begin
        starts = starts + (result[31:30] == 2'b10);
        if (stamped) require(stamp == result[103:64] + 1000, "a result has its sample's timestamp");
      end
    end

  initial begin
    repeat (2) @(negedge clk);
    rst_n = 1;
    write(8'h20, 32'h234);
    write_bytes(8'h20, 32'hffff03ff, 4'b0010);
    read(8'h20);
    require(got == 32'h334 && response == 0, "a strobe writes its own byte only");
    write_bytes(8'h20, 500, 4'b0000);
    read(8'he0);
    require(got == 0, "no flag is up yet");

    write(8'h24, 64);
    write(8'h24, 5000);
    require(response == 2, "a window too long is refused");
    write(8'h24, 0);
    require(response == 2, "a window of 0 is refused");
    read(8'h24);
    require(got == 64, "a refused write changes nothing");
    read(8'he0);
    require(got == 1 && !interrupt, "and is flagged");
    write(8'he0, 1);

    write(8'h38, 200000);
    write(8'hec, 2);
    repeat (20) @(negedge clk);
    for (n = 0; n < 3; n = n + 1) begin
      feed(1500, 32'h3fff);
      feed(100, 32'h3f);
    end
    feed(1500, 32'h3fff);
    require(starts == 6, "THRESHOLD alone gives each fault and its echo");
    require(rises == 3, "the pin rises once for each fault");
    require(results == 12 && lasts == 6, "tlast ends each frame");
    require(interrupt && !alarm, "the interrupt outlasts the alarm");
    write(8'he0, 32'hff);
    read(8'he0);
    require(got == 0 && !interrupt && lost == 0, "until it is cleared");

    feed(60, 32'h3f);
    write(8'h20, 100);
    write(8'h24, 16);
    read(8'he0);
    require(got[2], "a restart in an event is flagged");
    require(marks == 1, "and marked once");

    stamped = 0;
    takes = 0;
    write(8'h40, 1);
    feed(800, 32'h3fff);
    read(8'he4);
    require(lost > 0 && got == lost, "lost samples are counted");
    read(8'he0);
    require(got[1], "and flagged");

    to_ica = 1;
    write(8'h2c, 15);
    for (n = 0; n < 16; n = n + 1) begin
      write(8'h48, n);
      write(8'h4c, 100 + n);
    end
    for (n = 0; n < 16; n = n + 1) begin
      write(8'h48, n);
      read(8'h50);
      require(got == 100 + n, "no action is lost to haste");
    end
    $display("PASS");
    $finish;
  end
endmodule
