`default_nettype none
// Rounds magnitude * 10^exponent to a multiple of 10^place, and encodes it in DPD.
// The caller chooses a place above `exponent` that leaves at most DIGITS digits and is not below the format's range.
module sa_decimal_round #(
    parameter integer DIGITS = 16,
    parameter integer WIDE   = 21   // digits of the magnitude
) (
    input  wire                       negative,
    input  wire [         4*WIDE-1:0] magnitude,
    input  wire [               15:0] exponent,
    input  wire [               15:0] place,
    input  wire [                2:0] mode,
    output wire [(DIGITS+2)*32/9-1:0] bits,
    output wire                       overflow
);
  `include "sa_decimal_format.vh"
  localparam [2:0] TIES_EVEN = 0, TIES_AWAY = 1, UP = 3, DOWN = 4, AWAY = 5, TIES_ZERO = 6;
  localparam [4*DIGITS-1:0] NINES = {DIGITS{4'h9}};

  // One digit stays behind the coefficient, and the rest make a sticky bit.
  wire [15:0] excess = place + ~exponent;
  wire [7:0] dropped = {|excess[15:6] ? 6'd63 : excess[5:0], 2'b00};
  wire [4*WIDE-1:0] aligned = magnitude >> dropped;
  wire [4*DIGITS-1:0] kept = aligned[4+:4*DIGITS];
  wire [3:0] guard = aligned[3:0];
  wire sticky = |(magnitude & ~({4 * WIDE{1'b1}} << dropped));

  wire nearest = mode == TIES_EVEN || mode == TIES_AWAY || mode == TIES_ZERO;
  wire outward = mode == AWAY || mode == (negative ? DOWN : UP);
  wire tie_rises = mode == TIES_AWAY || mode == TIES_EVEN && kept[0];
  wire above_five = guard[3] || &guard[2:1];
  wire rises = nearest ? above_five || guard == 4'd5 && (sticky || tie_rises) : outward && (sticky || |guard);

  wire [4*DIGITS-1:0] rounded;
  sa_bcd_add #(.DIGITS(DIGITS)) increment (.a(kept), .b({4 * DIGITS{1'b0}}), .carry(rises), .sum(rounded));
  wire lengthens = rises && kept == NINES;
  assign overflow = $signed(place) > MAX_EXPONENT || place == MAX_EXPONENT && lengthens;

  wire [4*DIGITS-1:0] coefficient = overflow ? NINES : rounded | {3'b000, lengthens, {(4 * DIGITS - 4) {1'b0}}};
  wire [15:0] biased = overflow ? MAX_EXPONENT - MIN_EXPONENT : place - MIN_EXPONENT + {15'd0, lengthens};
  wire [3:0] first = coefficient[4*DIGITS-1-:4];
  wire [1:0] high = biased[CONTINUATION+:2];
  wire [WIDTH-2:0] finite;

  assign finite[WIDTH-2:10*DECLETS] = {
    first[3] ? {2'b11, high, first[0]} : {high, first[2:0]}, biased[CONTINUATION-1:0]
  };
  genvar i;
  generate
    for (i = 0; i < DECLETS; i = i + 1) begin : g_declet
      sa_dpd_encode encode (.digits(coefficient[12*i+:12]), .declet(finite[10*i+:10]));
    end
  endgenerate
  assign bits = {negative, overflow && (nearest || outward) ? INFINITY : finite};
  wire unused = &{aligned[4*WIDE-1:4*DIGITS+4], biased[15:CONTINUATION+2]};
endmodule
`default_nettype wire
