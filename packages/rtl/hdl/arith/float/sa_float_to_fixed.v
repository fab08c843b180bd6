`default_nettype none
// A float as a two's complement number of its own width, with F fraction bits: shift, round, saturate. Latency: 6.
// As in IEEE 754, what does not fit is invalid. It gives the nearer limit, and NaN gives 0.
module sa_float_to_fixed #(
    parameter integer E          = 6,
    parameter integer M          = 5,
    parameter integer F          = 6,
    parameter integer SUBNORMALS = 1
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [  1:0] rounding,
    input  wire [E+M:0] a,
    output reg  [E+M:0] fixed,
    output reg          invalid,
    output reg          inexact
);
  `include "sa_float.vh"
  localparam integer W = E + M + 1, LEVELS = $clog2(W + 2), X = (E > LEVELS ? E : LEVELS) + 2;
  // The exponent field that puts the hidden bit at the top of the word.
  localparam integer TOP_FIELD = W - 1 - F + (1 << (E - 1)) - 1;

  wire is_normal = a[M+:E] != 0;
  wire [E-1:0] exponent = {a[M+1+:E-1], a[M] || !is_normal};

  reg [X-1:0] distance;
  reg [M:0] significand;
  reg is_special, is_nan, is_negative;
  reg [1:0] mode;
  wire [W:0] shifted;
  wire [1:0] late_mode;
  wire sticky, negative, too_large, nan;

  sa_shift_right #(.WIDTH(W + 1), .LEVELS(LEVELS), .REGISTERS(1 | 1 << (LEVELS + 1) / 2)) shifter (
      .clk(clk), .enable(advance), .value({significand, {(E + 1) {1'b0}}}), .sticky_in(1'b0),
      .places(distance[LEVELS-1:0] | {LEVELS{distance[X-1:LEVELS] != 0}}), .shifted(shifted), .sticky(sticky)
  );
  sa_delay #(.WIDTH(5), .DEPTH(2)) side_delay (
      .clk(clk), .enable(advance), .q({late_mode, negative, too_large, nan}),
      .d({mode, is_negative, is_special || distance[X-1], is_nan})
  );

  wire guard = shifted[0];
  wire rounds_up =
      late_mode == TIES_EVEN ? guard && (sticky || shifted[1]) : late_mode == {1'b1, negative} && (guard || sticky);

  reg [W+1:0] complement, sum;
  reg carry;
  reg [1:0] was_negative, was_large, was_nan, was_inexact;
  wire saturates = was_large[1] || sum[W+1:W] != {2{sum[W-1]}};

  always @(posedge clk)
    if (advance) begin
      distance <= TOP_FIELD[X-1:0] - {{(X - E) {1'b0}}, exponent};
      significand <= SUBNORMALS != 0 || is_normal ? {is_normal, a[M-1:0]} : 0;
      {mode, is_negative, is_special, is_nan} <= {rounding, a[E+M], &a[M+:E], &a[M+:E] && a[M-1:0] != 0};

      // -(m + 1) = ~m and -m = ~m + 1, so one carry serves the rounding and the sign.
      {complement, carry} <= {2'b00, shifted[W:1], rounds_up} ^ {(W + 3) {negative}};
      sum <= complement + {{(W + 1) {1'b0}}, carry};
      {was_negative, was_large} <= {was_negative[0], negative, was_large[0], too_large};
      {was_nan, was_inexact} <= {was_nan[0], nan, was_inexact[0], guard || sticky};

      fixed <= was_nan[1] ? 0 : saturates ? {was_negative[1], {(W - 1) {!was_negative[1]}}} : sum[W-1:0];
      {invalid, inexact} <= {saturates, was_inexact[1] && !saturates};
    end
endmodule
`default_nettype wire
