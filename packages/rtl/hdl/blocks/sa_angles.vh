// CORDIC angles as constant functions, from their power series in integer arithmetic. Include inside a module.
// Every value has ANGLE_FRACTION fraction bits, of which the last 8 may be wrong.
localparam integer ANGLE_FRACTION = 72;
localparam integer ANGLE_BITS = 2 * ANGLE_FRACTION + 4;  // room for one product
localparam [ANGLE_BITS-1:0] ANGLE_UNIT = {{(ANGLE_BITS - 1) {1'b0}}, 1'b1};

// atan(1/divisor), or atanh(1/divisor), in radians. The divisor is 2 or more.
function [ANGLE_BITS-1:0] angle_series(input [ANGLE_BITS-1:0] divisor, input hyperbolic);
  reg [ANGLE_BITS-1:0] power, odd;
  begin
    angle_series = 0;
    odd = 1;
    for (power = (ANGLE_UNIT << ANGLE_FRACTION) / divisor; power != 0; power = power / (divisor * divisor)) begin
      angle_series = odd[1] && !hyperbolic ? angle_series - power / odd : angle_series + power / odd;
      odd = odd + 2;
    end
  end
endfunction

// Machin's formula: pi/4 = 4 atan(1/5) - atan(1/239).
localparam [ANGLE_BITS-1:0] ANGLE_TWO_PI = 32 * angle_series(5, 1'b0) - 8 * angle_series(239, 1'b0);

// atan(2^-shift) in turns. Shift -1 stands for the quarter turn that precedes the micro-rotations.
function [ANGLE_BITS-1:0] atan_turns(input integer shift);
  begin
    if (shift <= 0) atan_turns = ANGLE_UNIT << (ANGLE_FRACTION - 3 - shift);
    else atan_turns = (angle_series(ANGLE_UNIT << shift, 1'b0) << ANGLE_FRACTION) / ANGLE_TWO_PI;
  end
endfunction

// Rounds half up to `fraction` bits. The low bits of the result are right for negative values too.
function [ANGLE_BITS-1:0] angle_round(input [ANGLE_BITS-1:0] value, input integer fraction);
  angle_round = (value + (ANGLE_UNIT << (ANGLE_FRACTION - fraction - 1))) >> (ANGLE_FRACTION - fraction);
endfunction
