// Compares the total with the span.
// Latency in clocks: 2.
// Made by: tripwave generate ica

`default_nettype none

module tw_ica_fullness (
  input  wire         clk,
  input  wire [29:0]  total,
  input  wire [4:0]   span_bits,
  output wire [5:0]   phase,
  output wire         last_lap,
  output wire         full
);

  reg [23:0] below_span;
  always @(posedge clk) below_span <= {1'b0, (5'd28 < span_bits), (5'd27 < span_bits), (5'd26 <
      span_bits), (5'd25 < span_bits), (5'd24 < span_bits), (5'd23 < span_bits), (5'd22 <
      span_bits), (5'd21 < span_bits), (5'd20 < span_bits), (5'd19 < span_bits), (5'd18 <
      span_bits), (5'd17 < span_bits), (5'd16 < span_bits), (5'd15 < span_bits), (5'd14 <
      span_bits), (5'd13 < span_bits), (5'd12 < span_bits), (5'd11 < span_bits), (5'd10 <
      span_bits), (5'd9 < span_bits), (5'd8 < span_bits), (5'd7 < span_bits), (5'd6 < span_bits)};
  reg [23:0] laps_to_go;  // stage 1
  always @(posedge clk) laps_to_go <= ~total[29:6] & below_span;
  reg [23:0] laps_beyond;  // stage 1
  always @(posedge clk) laps_beyond <= total[29:6] & ~below_span;
  reg [5:0] in_lap;  // stage 1
  always @(posedge clk) in_lap <= total[5:0];
  assign phase = in_lap;
  reg none_to_go;  // stage 2
  always @(posedge clk) none_to_go <= laps_to_go == 24'd0;
  assign last_lap = none_to_go;
  reg some_beyond;  // stage 2
  always @(posedge clk) some_beyond <= laps_beyond != 24'd0;
  assign full = some_beyond;

endmodule

`default_nettype wire
