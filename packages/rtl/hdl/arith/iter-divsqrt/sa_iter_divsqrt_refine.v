`default_nettype none
// refined = value * (1 - error) + BIAS, as value plus the ones' complement of a short product. Latency: 2.
// Values have 2 integer and P fraction bits. The error is signed, and on the same scale.
module sa_iter_divsqrt_refine #(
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
  reg [P+1:0] held_n;  // inverted, since v + ~p = ~(~v + p + 1) needs no inverter ahead of the adder
  reg [FRACTION+ERROR+1:0] product;
  wire unused = &product[FRACTION-1:0];

  always @(posedge clk) begin
    if (advance) begin
      held_n <= ~(value + BIAS[P+1:0]);
      product <= $signed({1'b0, value[P+1-:FRACTION+2]}) * $signed(error);
      refined <= ~(held_n + {{(P - ERROR) {product[FRACTION+ERROR+1]}}, product[FRACTION+:ERROR+2]} + 1'b1);
    end
  end
endmodule
`default_nettype wire
