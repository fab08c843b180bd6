// Table entries of the high-radix cores, for the radix 2^B. Include inside a module that has the parameter B.
`include "sa_logs.vh"

// Entries in the table of one step. From the second step on, a signed digit picks the entry.
localparam integer COLUMNS = 2 << B;

// Four times the first digit of the logarithm: the one that takes the centre of a cell of x closest to 1.
// A whole digit would leave the second one too large.
function integer first_quarters(input integer column);
  first_quarters = ((32 << 2 * B) / ((4 << B) + 2 * column + 1) + 1) / 2 - (4 << B);
endfunction

// The logarithm of 1 + amount * 2^-shift_by.
function [LOG_BITS-1:0] factor_log(input integer amount, input integer shift_by, input base_two, input integer places);
  factor_log = log_ratio(
      (LOG_ONE << shift_by) + {{(LOG_BITS - 32) {amount[31]}}, amount}, LOG_ONE << shift_by, base_two, places);
endfunction

// amount / ln 2, which is the scaled log2 of a factor once the square of its digit is too small to count.
function [LOG_BITS-1:0] linear_log2(input integer amount, input integer places);
  begin
    linear_log2 = (log_wide(amount < 0 ? -amount : amount) << (places + LOG_GUARD + LOG_LN2_PLACES)) / LOG_LN2;
    linear_log2 = log_drop_guard(amount < 0 ? -linear_log2 : linear_log2);
  end
endfunction
