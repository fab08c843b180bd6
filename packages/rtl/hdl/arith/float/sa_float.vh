// Constants that the parts of sa_float share. Include inside a module that has the parameter M.
/* verilator lint_off UNUSEDPARAM */
localparam integer ADD = 0, SUB = 1, MUL = 2, DIV = 3, RECIP = 4, SCALE = 5, FROM_FIXED = 6, TO_FIXED = 7;
localparam [1:0] TIES_EVEN = 0, DOWN = 3;
localparam [1:0] FINITE = 0, ZERO = 1, INFINITE = 2, NAN = 3;

// Bits of a quotient or a product ahead of its sticky bit: two integer bits, the fraction and a guard bit.
localparam integer RAW = M + 3;
// Whether reciprocals come from a table and not from the divider.
localparam HAS_SHORT_FRACTION = M <= 8;
// For sa_normalise: the steps of 8 and 4 share a cycle, and so do those of 2 and 1.
localparam integer NORMALISE_REGISTERS = 'b1110101;
/* verilator lint_on UNUSEDPARAM */
