// Runs a module with AXI4-Stream ports in Icarus, as stream_harness.cpp does in Verilator.
// Output goes to descriptor 3, since Icarus prints its own messages on standard output.
// It also fails on an X at any output after reset.

module stream_harness;
  localparam LINGER_CLOCKS = 48;
  localparam FLUSH_CLOCKS = 256;
  localparam STUCK_CLOCKS = 1 << 20;

  reg clk = 1'b0;
  reg rst = 1'b1;
  reg [8*`IN_BYTES-1:0] in_data = 0;
  reg in_valid = 1'b0;
  wire in_ready;
  wire [8*`OUT_BYTES-1:0] out_data;
  wire out_valid;
  reg out_ready = 1'b0;
  wire busy;
  wire alarm;

  `TOP top (
    .clk(clk), .rst(rst), .busy(busy), .alarm(alarm),
    .s_axis_tdata(in_data), .s_axis_tvalid(in_valid), .s_axis_tready(in_ready),
    .m_axis_tdata(out_data), .m_axis_tvalid(out_valid), .m_axis_tready(out_ready)
  );

  integer source, sink, seed, idle, stall, bytes, quiet, letter, n, dice;
  integer clocks = 0;
  integer moved_at = 0;
  reg [8*1024-1:0] waveform;
  reg [8*`OUT_BYTES-1:0] word;
  reg held = 1'b0;
  reg taken;

  task fail(input [8*48-1:0] problem);
    begin
      $fflush(sink);
      $display("%0s at clock %0d", problem, clocks);
      $fatal(0);
    end
  endtask

  task next_byte;
    begin
      letter = $fgetc(source);
      if (letter < 0) $finish(0);
    end
  endtask

  task roll;
    begin
      seed = seed * 1664525 + 1013904223;
      dice = (seed >> 8) % 100;
    end
  endtask

  task one_clock;
    begin
      roll;
      if (!in_valid && bytes > 0 && dice >= idle) begin
        for (n = 0; n < `IN_BYTES; n = n + 1) begin
          next_byte;
          in_data[8*n+:8] = letter[7:0];
        end
        in_valid = 1'b1;
      end
      roll;
      out_ready = dice >= stall;
      #5;
      if (^{in_ready, out_valid, out_data, busy, alarm} === 1'bx) fail("an output is X");
      if (held && (!out_valid || out_data != word)) fail("the output changed before it was taken");
      taken = in_valid && in_ready;
      held = out_valid && !out_ready;
      word = out_data;
      if (out_valid && out_ready) $fwrite(sink, "%u", word);
      if (taken || (out_valid && out_ready)) moved_at = clocks;
      if (taken || out_valid || busy) quiet = 0;
      else if (bytes == 0) quiet = quiet + 1;
      clk = 1'b1;
      #5 clk = 1'b0;
      clocks = clocks + 1;
      if (taken) begin
        in_valid = 1'b0;
        bytes = bytes - `IN_BYTES;
      end
      if (clocks % FLUSH_CLOCKS == 0) $fflush(sink);
      if (clocks - moved_at > STUCK_CLOCKS) fail("the design is stuck");
    end
  endtask

  initial begin
    source = $fopen("/dev/stdin", "rb");
    sink = $fopen("/dev/fd/3", "wb");
    if (!$value$plusargs("seed=%d", seed)) seed = 0;
    if (!$value$plusargs("idle=%d", idle)) idle = 0;
    if (!$value$plusargs("stall=%d", stall)) stall = 0;
    if ($value$plusargs("waveform=%s", waveform)) begin
      $dumpfile(waveform);
      $dumpvars(0, top);
    end
    #5 clk = 1'b1;
    #5 clk = 1'b0;
    rst = 1'b0;
    while (!$feof(source)) begin
      for (n = 0; n < 4; n = n + 1) begin
        next_byte;
        bytes[8*n+:8] = letter[7:0];
      end
      quiet = 0;
      while (bytes > 0 || quiet < LINGER_CLOCKS) one_clock;
      $fflush(sink);
      $dumpflush;
    end
  end
endmodule
