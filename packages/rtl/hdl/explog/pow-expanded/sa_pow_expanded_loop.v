`default_nettype none
// The loop of sa_pow_expanded: input multiplexers, the two stages of the engine, the multiplier and their control.
module sa_pow_expanded_loop #(
    parameter integer FW    = 32,
    parameter integer B     = 52,
    parameter integer M     = 5,
    parameter integer N     = 32,
    parameter integer G     = 12,
    parameter integer DIGIT = 17
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         in_valid,
    output reg          in_ready,
    input  wire [  1:0] op,
    input  wire [B-1:0] x,
    input  wire [B-1:0] y,
    output reg          out_valid,
    input  wire         out_ready,
    output reg  [B-1:0] result,
    output reg          invalid,
    output reg          overflow
);
  `include "sa_pow_expanded_angles.vh"
  `include "sa_hyperbolic.vh"

  localparam [1:0] POW = 0, EXP = 1, LN = 2;

  // The sum T of all angles, rounded down to 7 fraction bits. The ordinary steps add up to 1.118.
  function [LOG_BITS-1:0] angle_limit(input integer last);
    integer k;
    begin
      angle_limit = (1118 * LOG_ONE << 20) / 1000;
      for (k = 2; k <= last + 2; k = k + 1) angle_limit = angle_limit + expansion_angle(k, 20);
      angle_limit = angle_limit >> 13;
    end
  endfunction

  // Just below e^(2T). An expansion step widens it by 2^(k+1) - 1, and the ordinary steps reach 9.35.
  function [LOG_BITS-1:0] largest_operand(input integer last);
    integer k;
    begin
      largest_operand = 935;
      for (k = 2; k <= last + 2; k = k + 1) largest_operand = largest_operand * ((LOG_ONE << (k + 1)) - 1);
      largest_operand = largest_operand / 100;
    end
  endfunction

  localparam integer P = FW + G;
  localparam [LOG_BITS-1:0] LIMIT = angle_limit(M), LARGEST = largest_operand(M);
  localparam [LOG_BITS-1:0] X_MAX = LARGEST << FW, X_MIN = ((LOG_ONE << FW) + LARGEST - 1) / LARGEST;
  localparam [LOG_BITS-1:0] INVERSE_GAIN = hyperbolic_inverse_gain(M + 1, N, P);
  // x and y hold both the operand plus one and e^T.
  localparam integer RANGE_INT = ($clog2(LARGEST) + 1) / 2 + 2;
  localparam integer X_INT = B - FW + 1 > RANGE_INT ? B - FW + 1 : RANGE_INT;
  localparam integer Z_INT = $clog2(LIMIT + 2) - 6;
  localparam integer X_BITS = X_INT + P, Z_BITS = Z_INT + P, T_BITS = Z_BITS + 1 + B - FW;

  reg vectoring, is_pow, outside, finishing;
  wire expanded, converged, multiplied;
  wire [X_BITS-1:0] x_expanded, y_expanded, x_final;
  wire [Z_BITS-1:0] z_expanded, z_final;
  wire [T_BITS-1:0] product;

  wire take = in_valid && in_ready;
  wire start_vectoring = in_ready && op != EXP;
  wire give = finishing && (out_ready || !out_valid);

  wire [T_BITS+X_BITS-1:0] operand = {{(T_BITS + X_BITS - B) {x[B-1]}}, x} << G;
  wire [X_BITS-1:0] above = {operand[P+:X_INT] + 1'b1, operand[P-1:0]};
  wire [X_BITS-1:0] below = {operand[P+:X_INT] - 1'b1, operand[P-1:0]};
  wire [T_BITS-1:0] angle = in_ready ? operand[T_BITS-1:0] : product;

  // The angle is tested at full width: once narrowed, a huge product could pass for a small one.
  localparam signed [Z_INT+6:0] COARSE_LIMIT = LIMIT[Z_INT+6:0];
  wire signed [Z_INT+6:0] coarse = angle[Z_BITS-1:P-7];
  wire angle_fits = &angle[T_BITS-1:Z_BITS-1] || ~|angle[T_BITS-1:Z_BITS-1];
  wire angle_outside = !angle_fits || coarse >= COARSE_LIMIT || coarse < -COARSE_LIMIT;
  wire too_small = x[B-1] || (X_MIN == 1 ? x == 0 : x < X_MIN[B-1:0]);
  wire too_large = X_MAX >> (B - 1) == 0 && x > X_MAX[B-1:0];

  sa_pow_expanded_expansion #(.M(M), .P(P), .X_BITS(X_BITS), .Z_BITS(Z_BITS)) expansion (
      .clk(clk), .rst(rst), .start(take || multiplied), .vectoring(vectoring),
      .x_start(start_vectoring ? above : INVERSE_GAIN[X_BITS-1:0]),
      .y_start(start_vectoring ? below : INVERSE_GAIN[X_BITS-1:0]),
      .z_start(start_vectoring ? {Z_BITS{1'b0}} : angle[Z_BITS-1:0]),
      .last(expanded), .x_next(x_expanded), .y_next(y_expanded), .z_next(z_expanded)
  );

  sa_pow_expanded_ordinary #(.N(N), .P(P), .X_BITS(X_BITS), .Z_BITS(Z_BITS)) ordinary (
      .clk(clk), .rst(rst), .start(expanded), .vectoring(vectoring),
      .x_start(x_expanded), .y_start(y_expanded), .z_start(z_expanded),
      .last(converged), .x(x_final), .z(z_final)
  );

  wire [Z_BITS:0] logarithm = {z_final, 1'b0};
  wire goes_round = is_pow && vectoring;

  sa_pow_expanded_multiplier #(.A_BITS(Z_BITS + 1), .B(B), .FW(FW), .DIGIT(DIGIT)) multiplier (
      .clk(clk), .rst(rst), .load(in_ready), .y(y), .start(converged && goes_round), .a(logarithm),
      .done(multiplied), .product(product)
  );

  localparam [LOG_BITS-1:0] HALF = LOG_ONE << G >> 1;
  wire [X_BITS-1:0] answer = vectoring ? {{(X_BITS - Z_BITS - 1) {z_final[Z_BITS-1]}}, logarithm} : x_final;
  wire [X_BITS-1:0] rounded = answer + HALF[X_BITS-1:0];
  wire saturates = !rounded[X_BITS-1] && |rounded[X_BITS-2:G+B-1];
  wire unused = &{operand, rounded};

  always @(posedge clk) begin
    if (in_ready) begin
      vectoring <= op != EXP;
      is_pow <= op == POW;
      outside <= op == EXP ? angle_outside : too_small || too_large || op > LN;
    end else if (multiplied) begin
      vectoring <= 1'b0;
      outside <= outside || angle_outside;
    end
    if (give) begin
      result <= outside ? {B{1'b0}} : saturates ? {1'b0, {(B - 1) {1'b1}}} : rounded[G+:B];
      invalid <= outside;
      overflow <= saturates && !outside;
    end
    in_ready <= in_ready ? !in_valid : give;
    finishing <= finishing ? !give : converged && !goes_round;
    out_valid <= give || (out_valid && !out_ready);
    if (rst) {in_ready, finishing, out_valid} <= 3'b100;
  end
endmodule
`default_nettype wire
