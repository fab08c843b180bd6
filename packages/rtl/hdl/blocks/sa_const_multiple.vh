// Sizes of constant multiples of a number. Include inside a module.

// Signed bits that hold `factor` times any number of `factor_of` signed bits.
function integer multiple_bits(input integer factor_of, input integer factor);
  multiple_bits = factor_of + $clog2(factor < 0 ? 1 - factor : factor);
endfunction

// Nonzero digits of a constant, given the mask of its negative ones.
function integer nonzero_digits(input integer digits_of, input integer digits_minus);
  integer digits_left;
  begin
    nonzero_digits = 0;
    digits_left = (digits_of + digits_minus) | digits_minus;
    while (digits_left > 0) begin
      nonzero_digits = nonzero_digits + 1;
      digits_left = digits_left & (digits_left - 1);
    end
  end
endfunction

// Cycles through sa_const_digits. Without a positive digit, the sum has to be negated at the end.
function integer const_digits_latency(input integer latency_of, input integer latency_minus);
  const_digits_latency = $clog2(nonzero_digits(latency_of, latency_minus)) + (latency_of == -latency_minus ? 1 : 0);
endfunction
