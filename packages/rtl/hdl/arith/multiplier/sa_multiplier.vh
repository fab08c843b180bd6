// The values of sa_multiplier's VARIANT. Include inside a module.
/* verilator lint_off UNUSEDPARAM */
localparam integer TREE = 0, DSP = 1, SHIFT_ADD = 2, BOOTH = 3, BIT_SERIAL = 4;
localparam integer BINARY_TREE = 5, RIPPLE_ARRAY = 6, CARRY_SAVE = 7, WALLACE = 8, BOOTH_WALLACE = 9;
localparam integer DSP_BLOCKS = 10, ROM_BLOCKS = 11, ADDITIVE = 12, DIFFERENTIAL = 13, QUARTER_SQUARE = 14;
/* verilator lint_on UNUSEDPARAM */
