`default_nettype none
// next = product / 2^SHIFT + addend, all signed. The quotient is rounded down, or towards zero with TRUNCATE.
module sa_poly_step #(
    parameter integer PRODUCT_BITS = 38,
    parameter integer NEXT_BITS    = 22,
    parameter integer SHIFT        = 15,
    parameter         TRUNCATE     = 1'b0
) (
    input  wire [PRODUCT_BITS-1:0] product,
    input  wire [   NEXT_BITS-1:0] addend,
    output wire [   NEXT_BITS-1:0] next
);
  wire negative = product[PRODUCT_BITS-1];
  wire [PRODUCT_BITS+NEXT_BITS-1:0] extended = {{NEXT_BITS{negative}}, product};
  wire rounds_up = TRUNCATE && negative && |product[SHIFT-1:0];
  wire unused = &extended;

  assign next = extended[SHIFT+:NEXT_BITS] + addend + {{(NEXT_BITS - 1) {1'b0}}, rounds_up};
endmodule
`default_nettype wire
