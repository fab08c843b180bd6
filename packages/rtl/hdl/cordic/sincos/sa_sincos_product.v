`default_nettype none
// The first-order correction, about (slope * (step - 5)) / 16, plus 4 with `raise`. Latency: 3.
// Pairs of bits of `step` are read as the digits -1 to 2, so each bit of a partial product is one LUT. That and the
// ones' complement of -1 shift the product by amounts that the table takes up.
module sa_sincos_product #(
    parameter integer BITS = 8
) (
    input  wire            clk,
    input  wire            advance,
    input  wire [BITS-1:0] slope,
    input  wire [     4:0] step,
    input  wire            raise,    // a cycle after slope and step
    output reg  [BITS+1:0] product   // signed
);
  function [BITS+1:0] multiple(input [BITS-1:0] value, input [1:0] pair);
    multiple = pair[1] ? {2'b00, value} << pair[0] : pair[0] ? {(BITS + 2) {1'b0}} : {2'b11, ~value};
  endfunction

  reg [BITS+1:0] ones, fours, lower;
  reg [BITS-1:0] sixteens, upper;
  always @(posedge clk) begin
    if (advance) begin
      ones <= multiple(slope, step[1:0]);
      fours <= multiple(slope, step[3:2]);
      sixteens <= slope & {BITS{step[4]}};
      lower <= fours + {{2{ones[BITS+1]}}, ones[BITS+1:2]};
      upper <= {sixteens[BITS-1:2] + {{(BITS - 3) {1'b0}}, raise}, sixteens[1:0]};
      product <= {2'b00, upper} + {{2{lower[BITS+1]}}, lower[BITS+1:2]};
    end
  end
  wire unused = &{ones[1:0], lower[1:0]};
endmodule
`default_nettype wire
