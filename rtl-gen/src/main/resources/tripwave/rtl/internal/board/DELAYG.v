// A stand-in for the ECP5's fixed input delay.

`default_nettype none

module DELAYG #(
  parameter [31:0] DEL_VALUE = 0
) (
  input  wire A,
  output wire Z
);

  assign Z = A;
  wire unused = &{1'b0, DEL_VALUE};

endmodule

`default_nettype wire
