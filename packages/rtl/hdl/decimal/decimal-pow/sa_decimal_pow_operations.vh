// The codes on in_op of sa_decimal_pow. Include inside a module.
/* verilator lint_off UNUSEDPARAM */
localparam [3:0] POW = 0, POWN = 1, POWR = 2, EXP = 3, EXP2 = 4, EXP10 = 5, LOG = 6, LOG2 = 7, LOG10 = 8;
/* verilator lint_on UNUSEDPARAM */
