// Carry-free functions of a BCD word. Include inside a module that defines BITS, a multiple of four.
// They work on planes: plane k holds bit k of every digit, moved to the digit's lowest bit. So a simulator
// handles whole words, and synthesis still finds one LUT per result bit.
localparam [BITS-1:0] PLANE = {(BITS / 4) {4'h1}};

function [BITS-1:0] bcd_join(input [BITS-1:0] p3, input [BITS-1:0] p2, input [BITS-1:0] p1, input [BITS-1:0] p0);
  bcd_join = (p3 & PLANE) << 3 | (p2 & PLANE) << 2 | (p1 & PLANE) << 1 | p0 & PLANE;
endfunction

// 9 - digit. Its inverse, bit by bit, is digit + 6.
function [BITS-1:0] bcd_nines(input [BITS-1:0] p);
  bcd_nines = bcd_join(~(p >> 3 | p >> 2 | p >> 1), p >> 2 ^ p >> 1, p >> 1, ~p);
endfunction

// Takes 6 from each digit whose bit in the plane `biased` is set.
function [BITS-1:0] bcd_unbias(input [BITS-1:0] p, input [BITS-1:0] biased);
  bcd_unbias = bcd_join(p >> 3 & (~biased | p >> 2 & p >> 1), p >> 2 ^ (biased & p >> 1), p >> 1 ^ biased, p);
endfunction

// The plane of the digits above 4.
function [BITS-1:0] bcd_high(input [BITS-1:0] p);
  bcd_high = p >> 3 | p >> 2 & (p >> 1 | p);
endfunction

function [BITS-1:0] bcd_twice(input [BITS-1:0] p);
  reg [BITS-1:0] p1, p2, p3, high;
  begin
    p1 = p >> 1;
    p2 = p >> 2;
    p3 = p >> 3;
    high = bcd_high(p);
    bcd_twice = bcd_join(p2 & ~p1 & ~p | p3 & p, p1 & (~p2 | p) | p3 & ~p, p ^ high, high << 4);
  end
endfunction

// Each digit becomes 5 if it is odd, plus half of the digit below.
function [BITS-1:0] bcd_five_times(input [BITS-1:0] p);
  reg [BITS-1:0] h0, h1, h2, high;
  begin
    h0 = p << 3;
    h1 = p << 2;
    h2 = p << 1;
    high = h2 | h1 & h0;
    bcd_five_times = bcd_join(p & high, p & ~high | ~p & h2, h1 ^ (p & h0), h0 ^ p);
  end
endfunction
