`default_nettype none
// refined = value * (1 - error) + BIAS, as value plus the ones' complement of a short product.
// Values have 2 integer and P fraction bits. The error is signed, and on the same scale.
// Latency: one more than the product's.
module sa_iter_divsqrt_refine #(
    parameter integer DSP      = 1,
    parameter integer P        = 19,
    parameter integer ERROR    = 11,  // bits
    parameter integer FRACTION = 12,  // bits of value that enter the product
    parameter integer BIAS     = 0
) (
    input  wire             clk,
    input  wire             advance,
    input  wire [    P+1:0] value,
    input  wire [ERROR-1:0] error,
    output reg  [    P+1:0] refined
);
  `include "sa_product.vh"
  localparam integer CYCLES = product_latency(DSP, FRACTION + 3, ERROR, 1);

  wire [P+1:0] held_n;  // inverted, since v + ~p = ~(~v + p + 1) needs no inverter ahead of the adder
  wire [FRACTION+ERROR+2:0] product;
  wire unused = &product;

  sa_delay #(.WIDTH(P + 2), .DEPTH(CYCLES)) waiting (
      .clk(clk), .enable(advance), .d(~(value + BIAS[P+1:0])), .q(held_n)
  );
  sa_product #(.DSP(DSP), .A_WIDTH(FRACTION + 3), .B_WIDTH(ERROR), .SIGNED(1)) multiplier (
      .clk(clk), .enable(advance), .a({1'b0, value[P+1-:FRACTION+2]}), .b(error), .product(product)
  );
  always @(posedge clk)
    if (advance) refined <= ~(held_n + {{(P - ERROR) {product[FRACTION+ERROR+1]}}, product[FRACTION+:ERROR+2]} + 1'b1);
endmodule
`default_nettype wire
