`include "sa_logs.vh"

// atanh(1 - 2^-shift) = ln(2^(shift+1) - 1) / 2, to nearest. The power of two comes out first, or the series crawls.
function [LOG_BITS-1:0] expansion_angle(input integer shift_count, input integer places);
  expansion_angle = log_drop_guard(
      (LOG_LN2 * log_wide(shift_count + 1) >> (LOG_LN2_PLACES - (places - 1 + LOG_GUARD)))
      - log_series(LOG_ONE << (shift_count + 1), (LOG_ONE << (shift_count + 1)) - 1, places - 1 + LOG_GUARD));
endfunction
