`default_nettype none
// Prepares log10(0.significand * 10^order) = offset + log10(scaled), with `scaled` from 0.5 up to 1.05.
// A number near 1 is scaled by 1 or 10, so that its offset is exactly zero and nothing is lost to cancellation.
module sa_log10_scale #(
    parameter integer DIGITS   = 16,
    parameter integer FRACTION = 20   // digits of the offset
) (
    input  wire [   4*DIGITS-1:0] significand,
    input  wire [           15:0] order,
    output reg  [   4*DIGITS+3:0] scaled,       // one integer digit
    output wire [4*FRACTION+19:0] offset,       // ten's complement, five integer digits
    output wire                   no_offset,
    output reg  [            3:0] first_digit,  // of the recurrence, which rounding cannot select
    output wire [            3:0] leftover      // 9 - the tenths of `scaled` - first_digit, modulo 10
);
  localparam integer BITS = 4 * DIGITS + 4;
  `include "sa_bcd.vh"
  `include "sa_decimal_constants.vh"
  // The least `scaled` that gets each first digit, in hundredths, from digit 8 down to 0.
  localparam [71:0] THRESHOLDS = 72'h53_56_60_63_68_73_79_86_95;

  wire [BITS-1:0] m = {4'h0, significand};
  wire [15:0] head = significand[4*DIGITS-1-:16];
  wire times_ten = head < 16'h1050, times_one = head >= 16'h5000;
  reg [4*FRACTION-1:0] fraction;

  integer i;
  always @* begin
    if (times_ten) {scaled, fraction} = {m << 4, {4 * FRACTION{1'b0}}};
    else if (head < 16'h2100) {scaled, fraction} = {bcd_five_times(m), LOG10_2[191-:4*FRACTION]};
    else if (head < 16'h2625) {scaled, fraction} = {bcd_twice(bcd_twice(m)), LOG10_2_5[191-:4*FRACTION]};
    else if (!times_one) {scaled, fraction} = {bcd_twice(m), LOG10_5[191-:4*FRACTION]};
    else {scaled, fraction} = {m, {4 * FRACTION{1'b0}}};
    first_digit = 4'd9;
    for (i = 8; i >= 0; i = i - 1) if (scaled[BITS-4-:9] >= {1'b0, THRESHOLDS[8*i+:8]}) first_digit = i[3:0];
  end

  wire [4:0] taken = {1'b0, scaled[BITS-5-:4]} + {1'b0, first_digit};
  assign leftover = (taken > 5'd9 ? 4'd3 : 4'd9) - taken[3:0];

  wire [15:0] whole = order - {15'd0, !times_one};
  sa_bcd_from_binary convert (.binary(whole), .decimal(offset[4*FRACTION+:20]));
  assign offset[4*FRACTION-1:0] = fraction;
  assign no_offset = times_one && order == 16'd0 || times_ten && order == 16'd1;
endmodule
`default_nettype wire
