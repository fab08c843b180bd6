// Sizes of sa_iter_divsqrt. Include inside a module that has the parameters F, OPS, SEED and ITERATIONS.
localparam ROOTS = OPS % 2 == 0;
localparam integer SQUARING = ROOTS ? 2 : 0;  // cycles of a root's further product in each iteration
// Fraction bits that address the table of reciprocals. The table of roots takes one fewer, and the integer bits.
// The bipartite seed counts as 10. Either way, the relative error of the seed is below 2^-M.
localparam integer M = SEED == 1 ? 10 : ITERATIONS == 1 ? (F + 3) / 2 : F > 12 ? 5 : 4;
localparam integer S = SEED == 1 || ROOTS && OPS != 0 ? M + 2 : M + 3;  // fraction bits of the seed
