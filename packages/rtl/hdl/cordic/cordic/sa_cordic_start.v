`default_nettype none
// Decodes an operation into a system, a mode and the first x, y and z, which have G more fraction bits.
//
//   op  name      reads    gives                   op  name      reads  gives
//   0   sincos    z        x cos, y sin            5   multiply  x, z   y
//   1   rotate    x, y, z  x, y                    6   divide    y, x   z
//   2   polar     x, y     x radius, z angle       7   exp       z      x
//   3   sinhcosh  z        x cosh, y sinh          8   ln        x      z
//   4   atanh     y, x     z atanh, x radius       9   sqrt      x      x
module sa_cordic_start #(
    parameter integer W = 16,
    parameter integer G = 7
) (
    input  wire [    3:0] op,
    input  wire [  W-1:0] in_x,
    input  wire [  W-1:0] in_y,
    input  wire [  W-1:0] in_z,
    output wire           unknown,
    output wire           is_hyperbolic,
    output wire           is_linear,
    output wire           vectoring,
    output wire           scaled,        // the gain is still to be removed after the micro-rotations
    output wire           may_overflow,
    output wire [W+G+1:0] x,
    output wire [W+G+1:0] y,
    output wire [W+G-1:0] z
);
  `include "sa_angles.vh"
  `include "sa_cordic_gain.vh"

  localparam integer BITS = W + G + 2;
  localparam [3:0] ROTATE = 1, POLAR = 2, SINHCOSH = 3, ATANH = 4, MULTIPLY = 5, DIVIDE = 6, EXP = 7, LN = 8, SQRT = 9;
  localparam [ANGLE_BITS-1:0] CIRCULAR_UNIT = inverse_gain(0, W + 1, 1'b0, W - 2 + G);
  localparam [ANGLE_BITS-1:0] HYPERBOLIC_UNIT = inverse_gain(1, W + 2, 1'b1, W - 2 + G);

  wire has_vector = op == POLAR || op == ATANH || op == DIVIDE;
  wire has_quarters = op == LN || op == SQRT;
  assign unknown = op > SQRT;
  assign is_hyperbolic = op == SINHCOSH || op == ATANH || op == EXP || has_quarters;
  assign is_linear = op == MULTIPLY || op == DIVIDE;
  assign vectoring = has_vector || has_quarters;
  assign scaled = op == ROTATE || op == POLAR || op == ATANH || op == SQRT;
  assign may_overflow = op == ROTATE || op == MULTIPLY;

  // sqrt starts from (u + 1/4, u - 1/4). So does ln, whose operand has two more integer bits.
  wire [5:0] quarters = {2'b00, in_x[W-1-:4]};
  wire [5:0] above = quarters + 6'd1, below = quarters - 6'd1;
  wire [BITS-1:0] x_plain =
      has_quarters ? {above, in_x[W-5:0], {G{1'b0}}}
      : has_vector || may_overflow ? {{2{in_x[W-1]}}, in_x, {G{1'b0}}}
      : is_hyperbolic ? HYPERBOLIC_UNIT[BITS-1:0] : CIRCULAR_UNIT[BITS-1:0];
  wire [BITS-1:0] y_plain =
      has_quarters ? {below, in_x[W-5:0], {G{1'b0}}}
      : has_vector || op == ROTATE ? {{2{in_y[W-1]}}, in_y, {G{1'b0}}}
      : op == EXP ? HYPERBOLIC_UNIT[BITS-1:0] : {BITS{1'b0}};

  // Half a turn, in ones' complement, brings the vector or the angle within reach of the micro-rotations.
  wire circular = !is_hyperbolic && !is_linear;
  wire half_turn = vectoring ? has_vector && in_x[W-1] : circular && in_z[W-1] != in_z[W-2];
  assign x = x_plain ^ {BITS{half_turn}};
  assign y = y_plain ^ {BITS{half_turn}};
  // Where z is a result it starts at half an ulp, so that dropping its guard bits rounds it.
  wire [W-1:0] angle = vectoring ? {W{1'b0}} : in_z;
  assign z = {angle[W-1] ^ (circular && half_turn), angle[W-2:0], vectoring, {(G - 1) {1'b0}}};
endmodule
`default_nettype wire
