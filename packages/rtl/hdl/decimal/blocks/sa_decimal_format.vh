// The IEEE 754 decimal format of DIGITS digits. Include inside a module. Exponents are those of the last digit.
/* verilator lint_off UNUSEDPARAM */
localparam integer WIDTH = (DIGITS + 2) * 32 / 9;
localparam integer DECLETS = (DIGITS - 1) / 3;
localparam integer CONTINUATION = WIDTH / 16 + 4;  // exponent bits outside the combination field
localparam integer BIAS = (3 << (CONTINUATION - 1)) + DIGITS - 2;
localparam integer TOP = (3 << CONTINUATION) - 1 - BIAS;
localparam signed [15:0] MIN_EXPONENT = -BIAS[15:0], MAX_EXPONENT = TOP[15:0], PRECISION = DIGITS[15:0];
// Encodings without their sign.
localparam [WIDTH-2:0] INFINITY = {5'b11110, {(WIDTH - 6) {1'b0}}}, NAN = {5'b11111, {(WIDTH - 6) {1'b0}}};
localparam [WIDTH-2:0] ZERO = {2'b01, 3'b000, BIAS[CONTINUATION-1:0], {(10 * DECLETS) {1'b0}}};
localparam [WIDTH-2:0] ONE = {ZERO[WIDTH-2:1], 1'b1};
/* verilator lint_on UNUSEDPARAM */
