// A stand-in for the ECP5's clock buffer.

`default_nettype none

module DCCA (
  input  wire CLKI,
  input  wire CE,
  output wire CLKO
);

  assign CLKO = CLKI;
  wire unused = &{1'b0, CE};

endmodule

`default_nettype wire
