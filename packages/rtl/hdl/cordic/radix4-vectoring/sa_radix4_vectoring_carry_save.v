`default_nettype none
// a +/- size * b for a size of 0 to 3, combinational, modulo 2^WIDTH. Each number is a pair {carries, sums}.
module sa_radix4_vectoring_carry_save #(
    parameter integer WIDTH = 27
) (
    input  wire [2*WIDTH-1:0] a,
    input  wire [2*WIDTH-1:0] b,
    input  wire [        1:0] size,
    input  wire               subtract,
    output wire [2*WIDTH-1:0] result
);
  // Each of the four rows has a free lowest carry, and each of the four inverted terms needs one.
  function [2*WIDTH-1:0] compress(input [2*WIDTH-1:0] pair, input [WIDTH-1:0] third, input lowest);
    reg [WIDTH-1:0] first, second;
    begin
      {first, second} = pair;
      compress = {(first & second | first & third | second & third) << 1, first ^ second ^ third};
      compress[WIDTH] = lowest;
    end
  endfunction

  wire [2*WIDTH-1:0] invert = {(2 * WIDTH) {subtract}};
  wire [2*WIDTH-1:0] once = (size[0] ? b : 0) ^ invert;
  wire [2*WIDTH-1:0] twice = (size[1] ? {b[WIDTH+:WIDTH] << 1, b[0+:WIDTH] << 1} : 0) ^ invert;
  wire [2*WIDTH-1:0] left = compress(a, once[0+:WIDTH], subtract);
  wire [2*WIDTH-1:0] right = compress(twice, once[WIDTH+:WIDTH], subtract);
  assign result = compress(compress(left, right[0+:WIDTH], subtract), right[WIDTH+:WIDTH], subtract);
endmodule
`default_nettype wire
