// The steps of a hyperbolic CORDIC. Include inside a module, after sa_logs.vh.

// Shifts run from 1, and these run twice: without that the steps do not converge.
function hyperbolic_repeats(input integer shift_count);
  hyperbolic_repeats = shift_count == 4 || shift_count == 13 || shift_count == 40;
endfunction

// The shift of a step, with steps counted from 0.
function integer hyperbolic_shift(input integer position);
  hyperbolic_shift = position + (position < 4 ? 1 : position < 14 ? 0 : position < 42 ? -1 : -2);
endfunction

// atanh(2^-shift) to nearest, in natural units or divided by ln 2.
function [LOG_BITS-1:0] hyperbolic_angle(input integer shift_count, input base_two, input integer places);
  hyperbolic_angle = log_ratio((LOG_ONE << shift_count) + 1, (LOG_ONE << shift_count) - 1, base_two, places - 1);
endfunction

// One over the gain, to nearest, of the shifts up to `last_shift` and of the factors 1 - 2^-k for k = 2 to
// `expansions` + 1.
function [LOG_BITS-1:0] hyperbolic_inverse_gain(
    input integer expansions, input integer last_shift, input integer places
);
  reg [LOG_BITS-1:0] square;
  integer position;
  begin
    square = LOG_ONE << 2 * (places + LOG_GUARD);
    for (position = 2; position < expansions + 2; position = position + 1)
      square = (square << 2 * position) / ((LOG_ONE << (position + 1)) - 1);
    for (position = 0; hyperbolic_shift(position) <= last_shift; position = position + 1)
      square = square + square / ((LOG_ONE << 2 * hyperbolic_shift(position)) - 1);
    hyperbolic_inverse_gain = log_drop_guard(floor_root(square));
  end
endfunction
