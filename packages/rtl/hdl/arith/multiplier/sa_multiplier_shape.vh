// How many rows the carry-save multipliers have, and how a Wallace tree shrinks them. Include inside a module.
function integer booth_digits(input integer booth_width, input integer booth_signed);
  booth_digits = booth_signed != 0 ? (booth_width + 1) / 2 : booth_width / 2 + 1;
endfunction

// A signed operand's top digit can be negative, and the 1 that completes its negation takes a row of its own.
function integer booth_rows(input integer booth_width, input integer booth_signed);
  booth_rows = booth_digits(booth_width, booth_signed) + booth_signed;
endfunction

function integer wallace_levels(input integer wallace_rows);
  integer wallace_left;
  begin
    wallace_levels = 0;
    for (wallace_left = wallace_rows; wallace_left > 2; wallace_left = wallace_left - wallace_left / 3)
      wallace_levels = wallace_levels + 1;
  end
endfunction
