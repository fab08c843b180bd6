`default_nettype none
// The last two cycles of sa_decimal_pow. The first finds the last place of the result, and the second rounds there.
// An approximation cannot show that it is exact. A power is exact if its last digit that is not zero has a place in
// the result; it is then rounded to nearest in every mode, as near to its preferred exponent as it fits.
module sa_decimal_pow_finish #(
    parameter integer DIGITS = 16
) (
    input  wire                              clk,
    input  wire                              negative,
    input  wire        [                2:0] mode,
    input  wire        [      4*DIGITS+19:0] magnitude,  // its first digit is among the top three
    input  wire signed [               15:0] exponent,
    input  wire                              may_be_exact,
    input  wire signed [               15:0] exact_place,
    input  wire signed [               15:0] preferred_place,
    // A cycle later:
    output wire        [(DIGITS+2)*32/9-1:0] bits,
    output wire                              overflow,
    output reg                               tiny,       // below the normal range, before rounding
    output reg                               exact
);
  `include "sa_decimal_format.vh"
  localparam integer WIDE = DIGITS + 5;

  wire signed [15:0] full = exponent + (|magnitude[4*WIDE-1-:4] ? 16'sd5 : |magnitude[4*WIDE-5-:4] ? 16'sd4 : 16'sd3);
  wire subnormal = full < MIN_EXPONENT;
  wire signed [15:0] finest = subnormal ? MIN_EXPONENT : full;
  wire signed [15:0] wanted = preferred_place > MAX_EXPONENT ? MAX_EXPONENT : preferred_place;
  // An overflow keeps its rounding mode, which chooses between infinity and the largest number.
  wire fits = may_be_exact && exact_place >= finest && finest <= MAX_EXPONENT;

  reg [4*WIDE-1:0] held;
  reg [15:0] held_exponent, place;
  always @(posedge clk) begin
    {held, held_exponent, tiny, exact} <= {magnitude, exponent, subnormal, fits};
    place <= fits && wanted > finest ? wanted : finest;
  end

  sa_decimal_round #(.DIGITS(DIGITS), .WIDE(WIDE)) round (
      .negative(negative), .magnitude(held), .exponent(held_exponent), .place(place), .mode(exact ? 3'd0 : mode),
      .bits(bits), .overflow(overflow)
  );
endmodule
`default_nettype wire
