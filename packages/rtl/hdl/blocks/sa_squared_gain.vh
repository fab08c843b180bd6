// The square of the gain of circular micro-rotations with shifts 0 to steps - 1. Include inside a module.
localparam integer GAIN_FRACTION = 72;
localparam [127:0] GAIN_ONE = 128'd1 << GAIN_FRACTION;

function [127:0] squared_gain(input integer steps);
  integer step;
  begin
    squared_gain = GAIN_ONE;
    for (step = 0; step < steps; step = step + 1) squared_gain = squared_gain + (squared_gain >> 2 * step);
  end
endfunction
