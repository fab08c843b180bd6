`default_nettype none
// The last stage of sa_decimal_log: from the ten's complement window to the nearest number of the format.
module sa_decimal_log_finish #(
    parameter integer DIGITS = 16
) (
    input  wire [      4*DIGITS+35:0] window,   // five integer digits and DIGITS + 4 fraction digits
    input  wire [                5:0] skipped,  // the value is window * 10^-skipped
    input  wire                       whole,    // round to an integer
    output wire [(DIGITS+2)*32/9-1:0] bits
);
  localparam integer WIDE = DIGITS + 8, BITS = 4 * WIDE, FRACTION = DIGITS + 4;
  `include "sa_bcd.vh"

  // The nine's complement is one unit short, which works against the truncation of the terms.
  wire negative = window[BITS+3];
  wire [BITS-1:0] magnitude = negative ? bcd_nines(window[BITS-1:0]) : window[BITS-1:0];
  wire [15:0] exponent = -FRACTION[15:0] - {10'd0, skipped};
  wire [5:0] zeros;
  wire overflow;

  // The logarithm is above 0.02 in the window, so its first digit is among the top six.
  sa_bcd_zeros #(.DIGITS(5)) leading (.value(magnitude[BITS-1-:20]), .count(zeros));
  sa_decimal_round #(.DIGITS(DIGITS), .WIDE(WIDE)) round (
      .negative(negative), .magnitude(magnitude), .exponent(exponent),
      .place(whole ? 16'd0 : exponent + 16'd8 - {10'd0, zeros}), .mode(3'd0), .bits(bits), .overflow(overflow)
  );
  wire unused = &{overflow, window[BITS+2:BITS]};
endmodule
`default_nettype wire
