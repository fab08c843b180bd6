`default_nettype none
// Signed-digit addition by two rows of full adders. Numbers are {minus, plus}.
// With p = plus and q = ~minus a digit is p + q - 1, so its two bits have the same weight and add like any others.
module sa_sd_adder_rows #(
    parameter integer W = 16
) (
    input  wire [2*W-1:0] a,
    input  wire [2*W-1:0] b,
    output wire [2*W+1:0] sum
);
  function [W-1:0] majority(input [W-1:0] x, input [W-1:0] y, input [W-1:0] z);
    majority = x & y | z & (x ^ y);
  endfunction

  wire [W-1:0] a_p = a[W-1:0], a_q = ~a[2*W-1:W];
  wire [W-1:0] b_p = b[W-1:0], b_q = ~b[2*W-1:W];

  // The two free inputs at the low end are 0 and 1, which together are the digit 0.
  wire [W-1:0] first_sums = a_p ^ a_q ^ b_p;
  wire [W:0] first_carries = {majority(a_p, a_q, b_p), 1'b0};
  wire [W:0] p = {1'b0, first_sums ^ b_q} ^ first_carries;
  wire [W:0] q = {majority(first_sums, b_q, first_carries[W-1:0]), 1'b1};

  assign sum = {~q, p};
endmodule
`default_nettype wire
