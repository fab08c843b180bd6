`default_nettype none
// Rounds and packs a result, and raises the five flags of IEEE 754. Latency: 2.
// `exponent` is one less than the field of a normal number, and 0 for a subnormal one. Adding the hidden bit and the
// carry out of the rounding to it then gives the field in every case.
module sa_float_round #(
    parameter integer E          = 6,
    parameter integer M          = 5,
    parameter integer X          = 6,  // bits of `exponent`, E or more
    parameter integer SUBNORMALS = 1,
    parameter integer TINY_AFTER = 1
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [  1:0] rounding,
    input  wire [  1:0] kind,
    input  wire         raised,
    input  wire         negative,
    input  wire [X-1:0] exponent,
    input  wire [M+1:0] significand,  // with its guard bit
    input  wire         round,        // the bit below the guard bit; may be 0 unless the value is tiny
    input  wire         sticky,
    output reg  [E+M:0] result,
    output reg  [  4:0] flags         // invalid, divide by zero, overflow, underflow, inexact
);
  `include "sa_float.vh"
  localparam [E-1:0] LAST_BINADE = (1 << E) - 3;

  wire nearest = rounding == TIES_EVEN;
  wire away = rounding[1] && rounding[0] == negative;
  wire guard = significand[0], rest = round || sticky, hidden = significand[M+1];
  // The decision to round up is the carry out of the guard bit's place.
  wire nudge = nearest ? rest || significand[1] : away && (guard || rest);

  reg [M+1:0] rounded;
  reg [X-1:0] base;
  reg [1:0] held_kind;
  reg held_raised, held_negative, stays_finite, lost, tiny, escapes;

  wire [X:0] base_wide = {1'b0, base};
  wire is_finite = held_kind == FINITE;
  wire is_nan = held_kind == NAN;
  wire doubles = !tiny && !rounded[M+1];
  wire flushed = SUBNORMALS == 0 && tiny;
  wire too_large = base_wide[X:E] != 0 || &base[E-1:1];
  wire overflow = is_finite && (too_large || base[E-1:0] == LAST_BINADE && doubles);
  wire is_ordinary = is_finite && !too_large && !flushed;
  wire saturates = is_finite && too_large && stays_finite;
  wire unused = &{rounded[0], base_wide};

  always @(posedge clk)
    if (advance) begin
      rounded <= {significand[M+1:1], guard || !nearest} + {{(M + 1) {1'b0}}, nudge};
      {base, held_kind, held_raised, held_negative} <= {exponent, kind, raised, negative};
      {stays_finite, lost, tiny} <= {!nearest && !away, guard || rest, !hidden};
      // Whether rounding with one more bit, as an unbounded exponent would allow, carries just as far.
      escapes <= SUBNORMALS != 0 && TINY_AFTER != 0 && guard && (nearest ? round : rest);

      result[E+M] <= held_negative && !is_nan;
      if (held_kind == ZERO || is_finite && flushed) result[M+:E] <= 0;
      else if (!is_finite || too_large) result[M+:E] <= {{(E - 1) {1'b1}}, !saturates};
      else result[M+:E] <= base[E-1:0] + {{(E - 2) {1'b0}}, doubles, rounded[M+1]};
      result[M-1:0] <= rounded[M:1] & {M{is_ordinary}} | {M{saturates}} | {is_nan, {(M - 1) {1'b0}}};

      flags[4:2] <= {is_nan && held_raised, held_kind == INFINITE && held_raised, overflow};
      flags[1] <= is_finite && (flushed || tiny && lost && !(escapes && rounded[M+1]));
      flags[0] <= overflow || is_finite && (lost || flushed);
    end
endmodule
`default_nettype wire
