`default_nettype none
// Decodes and normalises an IEEE 754 decimal number in DPD. A finite one is 0.significand * 10^order.
module sa_decimal_unpack #(
    parameter integer DIGITS = 16
) (
    input  wire [(DIGITS+2)*32/9-1:0] bits,
    output wire                       negative,
    output wire                       zero,
    output wire                       infinite,
    output wire                       nan,
    output wire                       signalling,
    output wire [(DIGITS+2)*32/9-1:0] quiet,        // a NaN made quiet and canonical, with its sign and payload
    output wire [               15:0] exponent,     // of the last digit as encoded; two's complement
    output wire [               15:0] order,
    output wire [       4*DIGITS-1:0] significand
);
  `include "sa_decimal_format.vh"

  wire [4:0] combination = bits[WIDTH-2-:5];
  wire big = &combination[4:3];
  wire [4*DIGITS-1:0] coefficient;
  wire [5:0] zeros;

  assign coefficient[4*DIGITS-1-:4] = big ? {3'b100, combination[0]} : {1'b0, combination[2:0]};
  assign quiet[WIDTH-1:10*DECLETS] = {negative, NAN[WIDTH-2:10*DECLETS]};
  genvar i;
  generate
    for (i = 0; i < DECLETS; i = i + 1) begin : g_declet
      wire [9:0] declet = bits[10*i+:10];
      sa_dpd_decode decode (.declet(declet), .digits(coefficient[12*i+:12]));
      assign quiet[10*i+:10] = {&{declet[6:5], declet[3:1]} ? 2'b00 : declet[9:8], declet[7:0]};
    end
  endgenerate
  sa_bcd_zeros #(.DIGITS(DIGITS)) leading (.value(coefficient), .count(zeros));

  wire [15:0] biased = {
    {(14 - CONTINUATION) {1'b0}}, big ? combination[2:1] : combination[4:3], bits[10*DECLETS+:CONTINUATION]
  };
  assign negative = bits[WIDTH-1];
  assign zero = ~|coefficient;
  assign infinite = combination == 5'b11110;
  assign nan = &combination;
  assign signalling = nan && bits[WIDTH-7];
  assign exponent = biased + MIN_EXPONENT;
  assign order = biased + (MIN_EXPONENT + PRECISION) - {10'd0, zeros};
  assign significand = coefficient << {zeros, 2'b00};
endmodule
`default_nettype wire
