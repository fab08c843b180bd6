`default_nettype none
// Alignment: normalises and rounds the product, joins it to the exponent, and puts in the special results.
// Latency: 2. The inputs are those of sa_fp_div_detect, and the product with ITER + 22 fraction bits.
module sa_fp_div_align #(
    parameter integer ITER = 32
) (
    input  wire             clk,
    input  wire             advance,
    input  wire [ITER+23:0] product,
    input  wire [      9:0] exponent,
    input  wire             negative,
    input  wire             nan,
    input  wire             infinite,
    input  wire             zero,
    input  wire             by_zero,
    input  wire             subnormal,
    input  wire             top_of_binade,
    output reg  [     31:0] result,
    output reg  [      4:0] flags           // invalid, divide by zero, subnormal, overflow, underflow
);
  // Only a short reciprocal of 1, which is 1 + 2^(1-ITER), can take the product to 2. The result is then 2.
  wire reaches_two = ITER <= 24 && product[ITER+23];
  wire below_one = !product[ITER+22] && !reaches_two;
  wire [23:0] normalised = below_one ? product[ITER+20-:24] : product[ITER+21-:24];
  wire unused = &product[ITER-4:0];

  reg [23:0] rounded;  // the fraction, and its carry
  reg [9:0] scale;
  reg is_negative, is_nan, is_infinite, is_zero, is_by_zero, is_subnormal, rounds_to_normal;

  // Half a subnormal step below the least normal number is a tie, which IEEE 754 rounds up to that number.
  wire carry = rounded[23] || rounds_to_normal;
  wire is_finite = !is_nan && !is_infinite && !is_zero;
  wire overflow = is_finite && !scale[9] && (scale[8] || &scale[7:1] && (scale[0] || carry));
  wire underflow = is_finite && (scale[9] || ~|scale[8:0] && !carry);
  wire no_fraction = !is_finite || scale[9] || scale[8] || &scale[7:0] || ~|scale[7:0];

  always @(posedge clk) begin
    if (advance) begin
      rounded <= reaches_two ? 24'h800000 : {1'b0, normalised[23:1]} + {23'd0, normalised[0]};
      scale <= exponent - {9'd0, below_one};
      rounds_to_normal <= top_of_binade && exponent == 0;
      {is_negative, is_nan, is_infinite, is_zero} <= {negative, nan, infinite, zero};
      {is_by_zero, is_subnormal} <= {by_zero, subnormal};

      result[31] <= is_negative && !is_nan;
      result[30:23] <= is_nan || is_infinite || overflow ? 8'hff : is_zero || scale[9] ? 8'h00
                                                                                       : scale[7:0] + {7'd0, carry};
      result[22:0] <= no_fraction ? {is_nan, 22'd0} : rounded[22:0];
      flags <= {is_nan, is_by_zero, is_subnormal, overflow, underflow};
    end
  end
endmodule
`default_nettype wire
