`default_nettype none
// Exponent detection, combinational. It takes the exponent out of the divisor, which leaves it in [1, 2) where the
// CORDIC converges, credits that exponent to the quotient, and finds the special cases.
module sa_fp_div_detect (
    input  wire [31:0] a,
    input  wire [31:0] b,
    output wire [ 9:0] exponent,       // biased and signed, of a quotient of significands in [1, 2)
    output wire        negative,
    output wire        nan,
    output wire        infinite,       // both this and `zero` give way to `nan`
    output wire        zero,
    output wire        by_zero,
    output wire        subnormal,
    output wire        top_of_binade   // the quotient of significands is exactly 2 - 2^-23
);
  wire a_zero = ~|a[30:23], a_special = &a[30:23], a_fraction = |a[22:0];
  wire b_zero = ~|b[30:23], b_special = &b[30:23], b_fraction = |b[22:0];
  wire [9:0] credit = {{3{b[30]}}, ~b[29:23]};  // 127 minus the divisor's exponent

  assign exponent = {2'b00, a[30:23]} + credit;
  assign negative = a[31] ^ b[31];
  assign nan = a_special && (a_fraction || b_special) || b_special && b_fraction || a_zero && b_zero;
  assign infinite = a_special || b_zero;
  assign zero = a_zero || b_special;
  assign by_zero = b_zero && !a_zero && !a_special;
  assign subnormal = a_zero && a_fraction || b_zero && b_fraction;
  assign top_of_binade = &a[22:0] && !b_fraction;
endmodule
`default_nettype wire
