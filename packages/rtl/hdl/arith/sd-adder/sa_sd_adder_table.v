`default_nettype none
// Signed-digit addition by the rule a[k] + b[k] = 2 c[k] + u[k], sum[k] = u[k] + c[k-1]. Numbers are {minus, plus}.
// An odd total gives u = 1 if a digit one place lower is -1, and u = -1 otherwise.
//
// Let h[k] say that a[k] or b[k] is -1. Then c[k] + h[k] and h[k-1] - u[k] are both 0 or 1, and the sum digit is the
// difference of two such bits. So they serve as its plus and its minus, and the last addition needs no logic.
module sa_sd_adder_table #(
    parameter integer W = 16
) (
    input  wire [2*W-1:0] a,
    input  wire [2*W-1:0] b,
    output wire [2*W+1:0] sum
);
  wire [W-1:0] a_plus = a[W-1:0], a_minus = a[2*W-1:W];
  wire [W-1:0] b_plus = b[W-1:0], b_minus = b[2*W-1:W];

  wire [W-1:0] odd = a_plus ^ a_minus ^ b_plus ^ b_minus;
  wire [W-1:0] has_one = a_plus & ~a_minus | b_plus & ~b_minus;
  wire [W:0] minus_one_below = {a_minus & ~a_plus | b_minus & ~b_plus, 1'b0};
  wire [W-1:0] raised_carry = odd & ~minus_one_below[W-1:0] | ~odd & has_one;

  assign sum = {{1'b0, odd} ^ minus_one_below, raised_carry, 1'b0};
endmodule
`default_nettype wire
