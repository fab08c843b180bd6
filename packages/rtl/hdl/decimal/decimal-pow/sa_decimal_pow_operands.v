`default_nettype none
// Holds the operands of sa_decimal_pow, and finds the special cases of IEEE 754-2008 clause 9.2.1 and the exact powers.
// An exponential is a power of a constant, and a logarithm gets y = 1, so all operations share these rules.
module sa_decimal_pow_operands #(
    parameter integer DIGITS = 16
) (
    input  wire                       clk,
    input  wire                       take,
    input  wire [                3:0] in_op,
    input  wire [(DIGITS+2)*32/9-1:0] in_x,
    input  wire [(DIGITS+2)*32/9-1:0] in_y,
    output wire [(DIGITS+2)*32/9-1:0] quiet,           // with `take`: the NaN to pass on, if there is one
    // From the cycle after `take`:
    input  wire [                3:0] op,
    input  wire                       unknown,         // no such operation or rounding mode
    output reg  [       4*DIGITS-1:0] x,               // |x| is 0.x * 10^x_order
    output reg  [               15:0] x_order,
    output reg  [       4*DIGITS-1:0] y,
    output reg  [               15:0] y_order,
    output reg                        y_negative,
    output wire                       grows,           // |x|^y is above 1
    output wire                       special,
    output wire                       keeps_nan,       // the result is `quiet`
    output wire [(DIGITS+2)*32/9-1:0] special_result,
    output wire                       invalid,
    output wire                       pole,
    // A cycle or two later:
    output reg                        negative,        // the sign of the result
    output reg                        may_be_exact,
    output reg  [               15:0] exact_place,     // the exponent of the last digit of the result that is not zero
    output reg  [               15:0] preferred_place
);
  `include "sa_decimal_format.vh"
  `include "sa_decimal_pow_operations.vh"
  localparam [WIDTH-2:0] TWO = {ZERO[WIDTH-2:2], 2'd2};
  localparam [WIDTH-2:0] TEN = ONE + {{(WIDTH - 2 - 10 * DECLETS) {1'b0}}, 1'b1, {(10 * DECLETS) {1'b0}}};

  // 2 stands in for e, as it needs no steps of the logarithm.
  wire exponential = in_op >= EXP && in_op < LOG;
  wire [WIDTH-1:0] base = exponential ? {1'b0, in_op == EXP10 ? TEN : TWO} : in_x;
  wire [WIDTH-1:0] power = exponential ? in_x : in_op >= LOG ? {1'b0, ONE} : in_y;
  wire [4:0] base_kind, power_kind;
  wire [WIDTH-1:0] base_quiet, power_quiet;
  wire [15:0] base_exponent, base_order, power_exponent, power_order;
  wire [4*DIGITS-1:0] base_digits, power_digits;

  sa_decimal_unpack #(.DIGITS(DIGITS)) unpack_base (
      .bits(base), .negative(base_kind[4]), .zero(base_kind[3]), .infinite(base_kind[2]), .nan(base_kind[1]),
      .signalling(base_kind[0]), .quiet(base_quiet), .exponent(base_exponent), .order(base_order),
      .significand(base_digits)
  );
  sa_decimal_unpack #(.DIGITS(DIGITS)) unpack_power (
      .bits(power), .negative(power_kind[4]), .zero(power_kind[3]), .infinite(power_kind[2]), .nan(power_kind[1]),
      .signalling(power_kind[0]), .quiet(power_quiet), .exponent(power_exponent), .order(power_order),
      .significand(power_digits)
  );
  assign quiet = base_kind[0] || base_kind[1] && !power_kind[0] ? base_quiet : power_quiet;

  reg x_negative, x_zero, x_infinite, x_nan, x_signalling, y_zero, y_infinite, y_nan, y_signalling;
  reg [15:0] x_exponent;
  always @(posedge clk) begin
    if (take) begin
      {x_negative, x_zero, x_infinite, x_nan, x_signalling} <= base_kind;
      {y_negative, y_zero, y_infinite, y_nan, y_signalling} <= power_kind;
      {x, x_order, x_exponent, y, y_order} <= {base_digits, base_order, base_exponent, power_digits, power_order};
    end
  end

  wire [5:0] x_zeros, y_zeros;
  sa_bcd_zeros #(.DIGITS(DIGITS), .LEADING(0)) x_trailing (.value(x), .count(x_zeros));
  sa_bcd_zeros #(.DIGITS(DIGITS), .LEADING(0)) y_trailing (.value(y), .count(y_zeros));
  wire [15:0] y_last = y_order - PRECISION + {10'd0, y_zeros};
  wire [4*DIGITS-1:0] y_stripped = y >> {y_zeros, 2'b00};
  wire y_whole = !y_nan && !y_infinite && (y_zero || !y_last[15]);
  wire y_odd = y_whole && y_last == 16'd0 && y_stripped[0];
  wire x_tenfold = x == {4'd1, {(4 * DIGITS - 4) {1'b0}}};
  wire x_unit = x_tenfold && x_order == 16'd1 && !x_infinite && !x_nan;
  wire x_below_zero = x_negative && !x_zero && !x_nan;
  wire x_extreme = x_zero || x_infinite;
  wire logarithm = op >= LOG;
  wire odd_sign = x_negative && y_odd && op != POWR;
  assign grows = (x_infinite || !x_zero && $signed(x_order) > 16'sd0) != y_negative;

  wire signalling = x_signalling || y_signalling;
  wire outside = logarithm ? x_below_zero
      : op == POWN ? !y_whole
      : op == POWR ? x_below_zero || x_extreme && y_zero || x_unit && y_infinite
      : x_below_zero && !x_infinite && !y_whole && !y_infinite && !y_nan;
  wire gives_one = !logarithm && !(op == POWR && (x_nan || y_nan))
      && (y_zero || x_unit && (y_infinite || !x_negative && !y_whole));
  assign invalid = unknown || signalling || outside;
  assign keeps_nan = !unknown && (signalling || !outside && !gives_one && (x_nan || y_nan));
  assign special = invalid || gives_one || x_nan || y_nan || x_extreme || y_infinite || logarithm && x_unit;
  assign pole = !invalid && x_zero && (logarithm || y_negative && !y_zero && !y_infinite && !y_nan);
  assign special_result = invalid ? {1'b0, NAN} : gives_one ? {1'b0, ONE}
      : logarithm ? {x_zero, x_unit ? ZERO : INFINITY} : {odd_sign, grows ? INFINITY : ZERO};

  // A whole y in binary, as it multiplies exponents. Beyond 9999 its size no longer matters.
  wire [15:0] y_digits = y_order > 16'd4 ? 16'h9999 : y[4*DIGITS-1-:16] >> {-y_order[1:0], 2'b00};
  integer i;
  reg [14:0] y_size;
  always @* begin
    y_size = 15'd0;
    for (i = 3; i >= 0; i = i - 1) y_size = (y_size << 3) + (y_size << 1) + {11'd0, y_digits[4*i+:4]};
  end

  function [15:0] saturated(input [30:0] wide);
    saturated = &wide[30:14] || ~|wide[30:14] ? wide[15:0] : wide[30] ? -16'd16384 : 16'd16383;
  endfunction

  reg signed [14:0] count;
  reg signed [15:0] x_last;
  wire signed [30:0] last_product = count * x_last, exponent_product = count * $signed(x_exponent);
  always @(posedge clk) begin
    negative <= logarithm ? !grows : odd_sign;
    may_be_exact <= logarithm ? op == LOG10 && x_tenfold : op != EXP && y_whole && (!y_negative || x_tenfold);
    count <= logarithm ? 15'd0 : y_negative ? -y_size : y_size;
    x_last <= x_order - PRECISION + {10'd0, x_zeros};
    exact_place <= saturated(last_product);
    preferred_place <= saturated(y_negative ? last_product : exponent_product);
  end
  wire unused = &{power_exponent, y_stripped[4*DIGITS-1:1]};
endmodule
`default_nettype wire
