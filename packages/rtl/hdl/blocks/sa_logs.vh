// Logarithms, powers of two and square roots as constant functions, in integer arithmetic. Include inside a module.
// Each takes its precision, up to 80 fraction bits, because Yosys pays for every term of every table entry.
localparam integer LOG_BITS = 224;  // room for one product
localparam integer LOG_GUARD = 12;
localparam [LOG_BITS-1:0] LOG_ONE = {{(LOG_BITS - 1) {1'b0}}, 1'b1};
localparam [LOG_BITS-1:0] LOG_HALF = LOG_ONE << (LOG_GUARD - 1);

function [LOG_BITS-1:0] log_wide(input integer narrow);
  log_wide = {{(LOG_BITS - 32) {narrow[31]}}, narrow};
endfunction

// ln(larger / smaller) from the series of atanh. The last 7 of its fraction bits may be wrong.
function [LOG_BITS-1:0] log_series(input [LOG_BITS-1:0] larger, input [LOG_BITS-1:0] smaller, input integer places);
  reg [LOG_BITS-1:0] monomial, square, odd;
  begin
    monomial = ((larger - smaller) << places) / (larger + smaller);
    square = monomial * monomial >> places;
    log_series = 0;
    for (odd = 1; monomial != 0; odd = odd + 2) begin
      log_series = log_series + (monomial << 1) / odd;
      monomial = monomial * square >> places;
    end
  end
endfunction

localparam integer LOG_LN2_PLACES = 104;
localparam [LOG_BITS-1:0] LOG_LN2 = log_series(2, 1, LOG_LN2_PLACES);

function [LOG_BITS-1:0] log_drop_guard(input [LOG_BITS-1:0] guarded);
  log_drop_guard = (guarded + LOG_HALF) >> LOG_GUARD;
endfunction

// ln(over / under), or log2 of it, to nearest in two's complement.
function [LOG_BITS-1:0] log_ratio(
    input [LOG_BITS-1:0] over, input [LOG_BITS-1:0] under, input base_two, input integer places
);
  begin
    log_ratio = log_series(over < under ? under : over, over < under ? over : under, places + LOG_GUARD);
    if (base_two) log_ratio = (log_ratio << LOG_LN2_PLACES) / LOG_LN2;
    log_ratio = ((over < under ? -log_ratio : log_ratio) + LOG_HALF) >> LOG_GUARD;
  end
endfunction

// 2^(over / under) to nearest, for a ratio from 0 to 1.
function [LOG_BITS-1:0] two_to_ratio(input integer over, input integer under, input integer places);
  reg [LOG_BITS-1:0] argument, monomial, order;
  begin
    argument = LOG_LN2 * log_wide(over) / log_wide(under);
    monomial = LOG_ONE << (places + LOG_GUARD);
    two_to_ratio = 0;
    for (order = 1; monomial != 0; order = order + 1) begin
      two_to_ratio = two_to_ratio + monomial;
      monomial = (monomial * argument >> LOG_LN2_PLACES) / order;
    end
    two_to_ratio = log_drop_guard(two_to_ratio);
  end
endfunction

// The square root, rounded down. Newton's method falls towards it from any larger start.
function [LOG_BITS-1:0] floor_root(input [LOG_BITS-1:0] radicand);
  begin
    floor_root = 1;
    while (floor_root * floor_root < radicand) floor_root = floor_root << 4;
    while (floor_root * floor_root > radicand) floor_root = (floor_root + radicand / floor_root) >> 1;
  end
endfunction
