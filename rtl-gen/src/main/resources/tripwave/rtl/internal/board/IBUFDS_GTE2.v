// A stand-in for the Artix-7's buffer of a transceiver's reference clock.

`default_nettype none

module IBUFDS_GTE2 (
  input  wire I,
  input  wire IB,
  input  wire CEB,
  output wire O
);

  assign O = I && !IB && !CEB;

endmodule

`default_nettype wire
