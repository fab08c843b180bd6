`default_nettype none
// The on-line multiplier of sa_decimal_pow: a stream of digits times a parallel fraction, most significant first.
// Digits in and out are from -5 to 5. A digit leaves a cycle after one enters, and weighs ten times as much.
module sa_decimal_pow_product #(
    parameter integer DIGITS = 19
) (
    input  wire                clk,
    input  wire                start,
    input  wire [4*DIGITS-1:0] factor,  // below 1
    input  wire                negate,
    input  wire [         4:0] in_digit,
    output wire [         4:0] out_digit
);
  reg [4*DIGITS+11:0] residual;  // a sign digit, the units, and DIGITS + 1 fraction digits
  wire [4*DIGITS+11:0] residual_next;
  wire [3:0] leftover;

  sa_bcd_nearest select (.head(residual[4*DIGITS+11-:12]), .digit(out_digit), .leftover(leftover));
  sa_bcd_mac #(.DIGITS(DIGITS + 3)) mac (
      .a({leftover, residual[4*DIGITS+3:0], 4'd0}), .m({12'd0, factor}), .digit(negate ? -in_digit : in_digit),
      .sum(residual_next)
  );
  always @(posedge clk) residual <= start ? {(4 * DIGITS + 12) {1'b0}} : residual_next;
endmodule
`default_nettype wire
