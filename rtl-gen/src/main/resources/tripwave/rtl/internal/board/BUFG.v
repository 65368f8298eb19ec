// A stand-in for the Artix-7's clock buffer.

`default_nettype none

module BUFG (
  input  wire I,
  output wire O
);

  assign O = I;

endmodule

`default_nettype wire
