`default_nettype none
// next = u * sum / 2^SHIFT + addend, all signed. The quotient is rounded down, or towards zero with TRUNCATE.
// `addend` and `next` belong to the cycle after u and sum.
module sa_poly_step #(
    parameter integer U_BITS    = 17,
    parameter integer SUM_BITS  = 21,
    parameter integer NEXT_BITS = 22,
    parameter integer SHIFT     = 15,
    parameter         TRUNCATE  = 1'b0
) (
    input  wire                 clk,
    input  wire                 enable,
    input  wire [   U_BITS-1:0] u,
    input  wire [ SUM_BITS-1:0] sum,
    input  wire [NEXT_BITS-1:0] addend,
    output wire [NEXT_BITS-1:0] next
);
  localparam integer BITS = U_BITS + SUM_BITS;
  wire [BITS-1:0] product;
  wire [BITS+NEXT_BITS-1:0] extended = {{NEXT_BITS{product[BITS-1]}}, product};
  wire rounds_up = TRUNCATE && product[BITS-1] && |product[SHIFT-1:0];
  wire unused = &extended;

  sa_split_product #(.WIDE(SUM_BITS), .NARROW(U_BITS), .SIGNED(1)) multiplier (
      .clk(clk), .enable(enable), .wide(sum), .narrow(u), .product(product)
  );
  assign next = extended[SHIFT+:NEXT_BITS] + addend + {{(NEXT_BITS - 1) {1'b0}}, rounds_up};
endmodule
`default_nettype wire
