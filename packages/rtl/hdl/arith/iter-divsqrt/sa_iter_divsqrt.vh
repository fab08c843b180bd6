// Sizes and timing of sa_iter_divsqrt. Include inside a module with the parameters F, OPS, SEED, ITERATIONS and DSP.
`include "sa_product.vh"

localparam ROOTS = OPS % 2 == 0;
// Fraction bits that address the table of reciprocals. The table of roots takes one fewer, and the integer bits.
// The bipartite seed counts as 10. Either way, the relative error of the seed is below 2^-M.
localparam integer M = SEED == 1 ? 10 : ITERATIONS == 1 ? (F + 3) / 2 : F > 12 ? 5 : 4;
localparam integer S = SEED == 1 || ROOTS && OPS != 0 ? M + 2 : M + 3;  // fraction bits of the seed
localparam integer P = F + 3 + ITERATIONS;  // fraction bits of the iterations

// Bits of the signed error that iteration i corrects. Those above them are known, and never computed.
function integer error_bits(input integer iteration);
  error_bits = P + 1 - (iteration == 0 ? M : 2 * M - 1);
endfunction

// Fraction bits of a value that count in its product with that error. Two iterations make do with fewer, to fit a DSP.
function integer factor_fraction(input integer iteration);
  factor_fraction = error_bits(iteration) + (ITERATIONS == 1 ? 1 : -1);
endfunction

// Cycles of b x, where x is the seed at first. Behind a longer x, the DSP form has an adder and its register.
function integer scaling_cycles(input integer iteration);
  scaling_cycles = iteration == 0 ? product_latency(DSP, F + 2, S + 1, 0) : product_latency(DSP, P + 1, F + 2, 0) + DSP;
endfunction

// Cycles of sa_iter_divsqrt_target, and of sa_iter_divsqrt_refine.
function integer squaring_cycles(input integer iteration);
  squaring_cycles = ROOTS ? product_latency(DSP, P + 2, (iteration == 0 ? S : P) + 2, 0) + DSP : 0;
endfunction

function integer refining_cycles(input integer iteration);
  refining_cycles = product_latency(DSP, factor_fraction(iteration) + 3, error_bits(iteration), 1) + 1;
endfunction
