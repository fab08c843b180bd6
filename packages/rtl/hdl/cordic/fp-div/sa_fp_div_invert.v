`default_nettype none
// One step of linear vectoring on the constant 1, combinational: residual' = 2 * residual -/+ divisor, towards zero.
// The residual doubles where the paper's divisor halves, so nothing is shifted out. The signs are the reciprocal.
module sa_fp_div_invert (
    input  wire [22:0] divisor,        // fraction
    input  wire [24:0] residual,       // as sa_vector_step stores it
    output wire [24:0] first,          // the residual to start from
    output wire [24:0] next,
    output wire        reciprocal_bit  // `next` is not negative
);
  `include "sa_family.vh"
  localparam [24:0] HALF = 25'd1 << 22;

  wire [23:0] unused_divisor;
  sa_vector_step #(
      .SHIFT(1), .X_INT(24), .X_FRAC(0), .X_OUT_FRAC(0), .UPDATE_X(0),
      .Y_INT(24), .Y_FRAC(0), .Y_OUT_INT(23), .Y_OUT_FRAC(1), .FOLDED(FOLDED)
  ) step (
      .x({1'b1, divisor}), .y(residual), .x_out(unused_divisor), .y_out(next)
  );

  assign first = FOLDED != 0 ? ~HALF : HALF;
  assign reciprocal_bit = next[24] == (FOLDED != 0);
endmodule
`default_nettype wire
