`default_nettype none
// One circular vectoring micro-rotation, combinational. With s = +1 for y >= 0 and -1 otherwise:
//   y' = y - s * (x >> SHIFT)        x' = x + s * (y >> SHIFT)        (floor shifts; x is not negative)
// Each of the four values has its own count of integer (_INT) and fraction (_FRAC) bits, so that a pipeline can
// start with short fractions and let y narrow. y has a sign bit on top of those. Fractions never shrink.
//
// FOLDED = 1 changes only how y is stored: the top bit is set while y >= 0, and the rest is -|y| in ones'
// complement. Both updates then become plain additions, and the inversion moves behind the adder, where an iCE40
// cell has a spare input for it. That is one cell per bit, not two.
module sa_vector_step #(
    parameter integer SHIFT      = 1,
    parameter integer X_INT      = 17,
    parameter integer X_FRAC     = 4,
    parameter integer X_OUT_FRAC = 4,
    parameter integer Y_INT      = 16,
    parameter integer Y_FRAC     = 4,
    parameter integer Y_OUT_INT  = 16,  // Y_INT or less
    parameter integer Y_OUT_FRAC = 4,
    parameter integer UPDATE_X   = 1,   // 0 passes x through
    parameter integer FOLDED     = 0
) (
    input  wire [      X_INT+X_FRAC-1:0] x,
    input  wire [        Y_INT+Y_FRAC:0] y,
    output wire [  X_INT+X_OUT_FRAC-1:0] x_out,
    output wire [Y_OUT_INT+Y_OUT_FRAC:0] y_out
);
  localparam integer X_BITS = X_INT + X_OUT_FRAC;
  localparam integer Y_BITS = Y_OUT_INT + Y_OUT_FRAC + 1;
  // Both values are laid into one wide frame with its point at bit POINT; every operand is a slice of it.
  localparam integer POINT = X_OUT_FRAC + Y_OUT_FRAC + 1;
  localparam integer TOP = X_INT + Y_INT + SHIFT + 2;

  wire negative = y[Y_INT+Y_FRAC] ^ (FOLDED != 0);
  wire above = FOLDED != 0 || negative;
  wire below = FOLDED != 0 && !negative;
  wire [TOP+POINT-1:0] x_frame = {{(TOP - X_INT) {1'b0}}, x, {(POINT - X_FRAC) {1'b0}}};
  wire [TOP+POINT-1:0] y_frame = {{(TOP - Y_INT) {above}}, y[Y_INT+Y_FRAC-1:0], {(POINT - Y_FRAC) {below}}};

  wire [X_BITS-1:0] x_wide = x_frame[POINT-X_OUT_FRAC+:X_BITS];
  wire [Y_BITS-1:0] y_wide = y_frame[POINT-Y_OUT_FRAC+:Y_BITS];
  wire [Y_BITS-1:0] x_shifted = x_frame[POINT-Y_OUT_FRAC+SHIFT+:Y_BITS];
  wire [X_BITS-1:0] y_shifted = y_frame[POINT-X_OUT_FRAC+SHIFT+:X_BITS];
  wire unused = &{x_frame, y_frame, y_shifted};

  generate
    if (FOLDED != 0) begin : g_y_folded
      wire [Y_BITS-1:0] sum = y_wide + x_shifted;
      wire crossed = !sum[Y_BITS-1];
      assign y_out = {!negative, sum[Y_BITS-2:0]} ^ {Y_BITS{crossed}};
    end else begin : g_y_plain
      sa_addsub #(.WIDTH(Y_BITS)) adder (.a(y_wide), .b(x_shifted), .invert(!negative), .carry(!negative), .sum(y_out));
    end

    if (UPDATE_X == 0) begin : g_x_frozen
      assign x_out = x_wide;
    end else if (FOLDED != 0) begin : g_x_folded
      assign x_out = x_wide + ~y_shifted + {{(X_BITS - 1) {1'b0}}, negative};
    end else begin : g_x_plain
      sa_addsub #(.WIDTH(X_BITS)) adder (.a(x_wide), .b(y_shifted), .invert(negative), .carry(negative), .sum(x_out));
    end
  endgenerate
endmodule
`default_nettype wire
