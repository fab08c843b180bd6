// Sine and cosine as constant functions. Include inside a module, after sa_angles.vh.
localparam integer SERIES_FRACTION = 44;
localparam integer SERIES_BITS = 2 * SERIES_FRACTION + 8;
localparam [SERIES_BITS-1:0] SERIES_UNIT = 1;
localparam [SERIES_BITS-1:0] SERIES_TWO_PI = ANGLE_TWO_PI[ANGLE_FRACTION-SERIES_FRACTION+:SERIES_BITS];

// Of `count` / 2^`turn_bits` turn, which is below one radian.
function [SERIES_BITS-1:0] sine_series(input integer count, input integer turn_bits, input is_cosine);
  reg [SERIES_BITS-1:0] radians, square, term, order;
  begin
    radians = (SERIES_TWO_PI * count) >> turn_bits;
    square = (radians * radians) >> SERIES_FRACTION;
    term = is_cosine ? SERIES_UNIT << SERIES_FRACTION : radians;
    sine_series = 0;
    for (order = is_cosine ? 0 : 1; term != 0; order = order + 2) begin
      sine_series = order[1] ? sine_series - term : sine_series + term;
      term = ((term * square) >> SERIES_FRACTION) / ((order + 1) * (order + 2));
    end
  end
endfunction

// Rounds half up to `fraction` bits, which leaves less than 32.
function [31:0] series_round(input [SERIES_BITS-1:0] value, input integer fraction);
  reg [SERIES_BITS-1:0] rounded;
  begin
    rounded = value + (SERIES_UNIT << (SERIES_FRACTION - fraction - 1));
    series_round = rounded[SERIES_FRACTION-fraction+:32];
  end
endfunction
