// A stand-in for the ECP5's output register.

`default_nettype none

module OFS1P3BX (
  input  wire SCLK,
  input  wire SP,
  input  wire PD,
  input  wire D,
  output wire Q
);

  reg held = 1'b1;
  always @(posedge SCLK or posedge PD)
    if (PD) held <= 1'b1;
    else if (SP) held <= D;

  assign Q = held;

endmodule

`default_nettype wire
