// The inverse of a CORDIC's gain as a product of factors 1 +- 2^-k, each of which is one shift and one addition.
// Include inside a module, after sa_angles.vh.

// For the steps with shifts `first` to `last`. Bit k is set if there is a factor with shift k, and bit 64 + k if it
// subtracts. Working on the square of the gain avoids a root.
function [127:0] gain_factors(input integer first, input integer last, input hyperbolic, input integer finest);
  reg [ANGLE_BITS-1:0] square, one, slack;
  integer k;
  begin
    one = ANGLE_UNIT << ANGLE_FRACTION;
    square = one;
    for (k = first; k <= last; k = k + 1) begin
      square = hyperbolic ? square - (square >> 2 * k) : square + (square >> 2 * k);
      if (hyperbolic && (k == 4 || k == 13)) square = square - (square >> 2 * k);
    end
    gain_factors = 0;
    for (k = 1; k <= finest; k = k + 1) begin
      slack = (3 * one) >> (k + 1);
      if (square > one + slack || square < one - slack) begin
        gain_factors[k] = 1'b1;
        gain_factors[64+k] = square > one;
        repeat (2) square = gain_factors[64+k] ? square - (square >> k) : square + (square >> k);
      end
    end
  end
endfunction

// How many of the factors have a shift below `limit`.
function integer factors_below(input [127:0] factors, input integer limit);
  integer k;
  begin
    factors_below = 0;
    for (k = 1; k < limit; k = k + 1) if (factors[k]) factors_below = factors_below + 1;
  end
endfunction

// 1/K, rounded to `fraction` bits.
function [ANGLE_BITS-1:0] inverse_gain(input integer first, input integer last, input hyperbolic,
                                       input integer fraction);
  reg [127:0] factors;
  reg [ANGLE_BITS-1:0] product;
  integer k;
  begin
    factors = gain_factors(first, last, hyperbolic, 60);
    product = ANGLE_UNIT << ANGLE_FRACTION;
    for (k = 1; k <= 60; k = k + 1)
      if (factors[k]) product = factors[64+k] ? product - (product >> k) : product + (product >> k);
    inverse_gain = angle_round(product, fraction);
  end
endfunction
