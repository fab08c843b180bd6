// Word lengths of the iterations. Include after sa_iter_divsqrt.vh.
localparam integer P = F + 3 + ITERATIONS;  // fraction bits
localparam integer HALF = 1 << (P - F - 1);  // of the result's last place

// Bits of the signed error that iteration i corrects. Those above them are known, and never computed.
function integer error_bits(input integer i);
  error_bits = P + 1 - (i == 0 ? M : 2 * M - 1);
endfunction

// Fraction bits of a value that count in its product with that error. Two iterations make do with fewer, to fit a DSP.
function integer factor_fraction(input integer i);
  factor_fraction = error_bits(i) + (ITERATIONS == 1 ? 1 : -1);
endfunction
