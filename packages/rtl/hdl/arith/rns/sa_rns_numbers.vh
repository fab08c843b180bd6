// Number theory for small moduli, by search. Include inside a module.

// The least x with value * x = 1 modulo m.
function integer inverse_mod(input integer value, input integer m);
  integer trial;
  begin
    inverse_mod = 0;
    for (trial = m - 1; trial > 0; trial = trial - 1) if (value % m * trial % m == 1) inverse_mod = trial;
  end
endfunction

// The least j with j^2 = -1 modulo p.
function integer root_of_minus_one(input integer p);
  integer trial;
  begin
    root_of_minus_one = 0;
    for (trial = p / 2; trial > 0; trial = trial - 1) if (trial * trial % p == p - 1) root_of_minus_one = trial;
  end
endfunction
