`default_nettype none
// Radix-2 SRT division of integers. A divisor with s leading zeros is shifted into [1/2, 1), s + 1 digits of -1, 0 or
// 1 follow, a negative residual is corrected, and the remainder is shifted back. `finish` comes after 3s + 5 cycles.
module sa_digit_divsqrt_srt_divide #(
    parameter integer W = 16
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         idle,
    input  wire         start,
    output wire         finish,
    input  wire [W-1:0] a,
    input  wire [W-1:0] b,
    input  wire         by_zero,  // from the cycle after `start`
    output wire [W-1:0] quotient,
    output wire [W-1:0] remainder
);
  localparam integer COUNT = $clog2(W);

  reg normalising, stepping, halving, correcting, aligning;
  reg [COUNT:0] places, left;  // both one too low, so that the sign of `left` marks a phase's last cycle
  reg [W-1:0] divisor;
  reg [W+1:0] doubled;  // twice the residual: signed, W fraction bits
  reg [W:0] digits;  // the correction is one more digit, -1 or 0, below the quotient

  wire negative = doubled[W+1];
  // The digit is 0 from -1/2 up to 1/2, where the top three bits are equal.
  wire nonzero = correcting ? negative : doubled[W-:2] != {2{negative}};
  wire [W:0] addend = {1'b0, divisor} ^ {(W + 1) {!negative}};
  wire [W:0] residual = nonzero ? doubled[W:0] + addend + {{W{1'b0}}, !negative} : doubled[W:0];
  wire [W:0] doubled_digits = digits << 1;

  assign finish = aligning && left[COUNT] || normalising && by_zero;
  assign {quotient, remainder} = {digits[W:1], doubled[W-1:0]};

  always @(posedge clk) begin
    if (idle) begin
      divisor <= b;
      places <= {(COUNT + 1) {1'b1}};
    end else if (!divisor[W-1]) begin
      divisor <= divisor << 1;
      places <= places + 1'b1;
    end
    left <= stepping || aligning ? left - 1'b1 : places;

    if (idle) doubled <= {2'b00, a};
    else if (stepping || correcting) doubled <= {residual, 1'b0};
    else if (halving || aligning) doubled <= {negative, doubled[W+1:1]};

    if (normalising) digits <= {(W + 1) {by_zero}};
    else if (stepping || correcting) digits <= doubled_digits + {{W{nonzero && negative}}, nonzero};

    normalising <= start || normalising && !divisor[W-1] && !by_zero;
    stepping <= normalising && divisor[W-1] || stepping && !left[COUNT];
    halving <= stepping && left[COUNT];
    correcting <= halving;
    aligning <= correcting || aligning && !left[COUNT];
    if (rst) {normalising, stepping, halving, correcting, aligning} <= 5'b0;
  end
endmodule
`default_nettype wire
