`default_nettype none
// Conditional negation: result = negate ? -value : value, modulo 2^WIDTH. One cell per bit on both families.
module sa_negate #(
    parameter integer WIDTH = 16
) (
    input  wire [WIDTH-1:0] value,
    input  wire             negate,
    output wire [WIDTH-1:0] result
);
`ifdef SHIFTADD_ECP5
  sa_addsub #(.WIDTH(WIDTH)) adder (.a({WIDTH{1'b0}}), .b(value), .invert(negate), .carry(negate), .sum(result));
`else
  // -v = ~(v - 1): the inversion follows the adder and shares its iCE40 cells.
  assign result = (value + {WIDTH{negate}}) ^ {WIDTH{negate}};
`endif
endmodule
`default_nettype wire
