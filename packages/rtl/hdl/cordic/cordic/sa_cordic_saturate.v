`default_nettype none
// Drops the HEAD top bits of two signed values. With `enable`, one that does not fit becomes the nearest that does.
module sa_cordic_saturate #(
    parameter integer W    = 16,
    parameter integer HEAD = 1
) (
    input  wire              enable,
    input  wire [W+HEAD-1:0] wide_x,
    input  wire [W+HEAD-1:0] wide_y,
    output wire [     W-1:0] x,
    output wire [     W-1:0] y,
    output wire              overflow
);
  wire x_negative = wide_x[W+HEAD-1], y_negative = wide_y[W+HEAD-1];
  wire x_over = enable && wide_x[W-1+:HEAD] != {HEAD{x_negative}};
  wire y_over = enable && wide_y[W-1+:HEAD] != {HEAD{y_negative}};
  assign x = x_over ? {x_negative, {(W - 1) {!x_negative}}} : wide_x[W-1:0];
  assign y = y_over ? {y_negative, {(W - 1) {!y_negative}}} : wide_y[W-1:0];
  assign overflow = x_over || y_over;
endmodule
`default_nettype wire
