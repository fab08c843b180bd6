`include "sa_logs.vh"

// A digit from -2 to 2 as {negative, two, one}.
function [2:0] digit_code(input integer number);
  digit_code = {number < 0, number == 2 || number == -2, number == 1 || number == -1};
endfunction

// atanh(g / c) / ln 4 for t = size * 4^-index. A plain step has c = 1 and g = t. A scale-free one has c = 1 + t^2/2
// and g = t + t^3/8, whose gain is 1 up to the sixth order.
function [LOG_BITS-1:0] digit_angle(input integer size, input integer index, input scale_free, input integer places);
  reg [LOG_BITS-1:0] cosine, sine;
  begin
    cosine = (LOG_ONE << (6 * index + 3)) + (scale_free ? log_wide(size * size) << (2 * index + 2) : 0);
    sine = (log_wide(size) << (4 * index + 3)) + (scale_free ? log_wide(size * size * size) : 0);
    digit_angle = log_ratio(cosine + sine, cosine - sine, 1'b1, places - 2);
  end
endfunction
