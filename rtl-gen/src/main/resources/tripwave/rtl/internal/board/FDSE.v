// A stand-in for the Artix-7's register with a synchronous set.

`default_nettype none

module FDSE (
  input  wire C,
  input  wire CE,
  input  wire S,
  input  wire D,
  output wire Q
);

  reg held = 1'b1;
  always @(posedge C)
    if (S) held <= 1'b1;
    else if (CE) held <= D;

  assign Q = held;

endmodule

`default_nettype wire
