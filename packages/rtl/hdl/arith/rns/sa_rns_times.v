`default_nettype none
// (FACTOR x + OFFSET) mod M, plus BIAS, as a table for x below COUNT. COUNT times M must fit an integer.
module sa_rns_times #(
    parameter integer M      = 13,
    parameter integer FACTOR = 1,  // 0 to M - 1
    parameter integer COUNT  = M,
    parameter integer SIGNED = 0,  // 1: the upper half of the addresses is negative
    parameter integer OFFSET = 0,
    parameter integer BIAS   = 0,
    parameter integer WIDTH  = $clog2(M)
) (
    input  wire [$clog2(COUNT)-1:0] x,
    output wire [        WIDTH-1:0] result
);
  function [32*COUNT-1:0] multiples(input integer factor);
    integer row, number;
    for (row = 0; row < COUNT; row = row + 1) begin
      number = SIGNED != 0 && 2 * row >= COUNT ? row - COUNT : row;
      multiples[32*row+:32] = ((factor * number + OFFSET) % M + M) % M + BIAS;
    end
  endfunction

  sa_rns_lookup #(.COUNT(COUNT), .WIDTH(WIDTH), .ROWS(multiples(FACTOR))) lookup (.address(x), .value(result));
endmodule
`default_nettype wire
