// bin = clamp((level - offset) * scale / 4096, 0, top).
// Latency in clocks: 6.
// Made by: tripwave generate kld

`default_nettype none

module tw_kld_binner (
  input  wire         clk,
  input  wire [10:0]  level,
  input  wire [10:0]  offset,
  input  wire [11:0]  scale,
  input  wire [3:0]   top_bin,
  output wire [3:0]   bin
);

  reg [11:0] above;  // stage 1
  always @(posedge clk) above <= {1'b0, level} - {1'b0, offset};
  reg [10:0] in_range;  // stage 2
  always @(posedge clk) in_range <= above[11] ? 11'd0 : above[10:0];
  wire [22:0] scaled_product;
  tw_kld_multiplier u_scaled (
    .clk(clk),
    .a(scale),
    .b(in_range),
    .product(scaled_product)
  );
  wire [10:0] unclamped = scaled_product[22:12];
  reg beyond;  // stage 5
  always @(posedge clk) beyond <= {7'd0, top_bin} < unclamped;
  reg [3:0] unclamped_q1;  // stage 5
  always @(posedge clk) unclamped_q1 <= unclamped[3:0];
  reg [3:0] clamped;  // stage 6
  always @(posedge clk) clamped <= beyond ? top_bin : unclamped_q1;
  assign bin = clamped;
  wire unused_bits = &{1'b0, scaled_product[11:0]};

endmodule

`default_nettype wire
