`default_nettype none
// IEEE 754-2008 decimal pow, pown, powr, exp, exp2, exp10, log, log2 and log10. A logarithm, an on-line multiplier
// and an antilogarithm run in the same cycles, and pass one signed digit per cycle.
//
// This core follows US patent 8,788,560 (Eldeeb, Fahmy and Hassan). We do not know the patent's legal status, and
// it may be in force. Check before you make, use or sell a design that contains this core.
//
// In and out: decimal32, decimal64 or decimal128 in DPD. Latency, and cycles per result: at most DIGITS + 15 + Y for a
// power with |y| < 10^Y and Y from -6 up, at most 2 * DIGITS + 15 for a logarithm, and 2 for a special case.
module sa_decimal_pow #(
    parameter integer DIGITS = 16  // 7, 16 or 34
) (
    input  wire                       clk,
    input  wire                       rst,
    input  wire                       in_valid,
    output wire                       in_ready,
    input  wire [                3:0] in_op,        // 0 to 8, in the order above
    input  wire [(DIGITS+2)*32/9-1:0] in_x,
    input  wire [(DIGITS+2)*32/9-1:0] in_y,
    input  wire [                2:0] in_rounding,  // ties-even, ties-away, zero, up, down, away, ties-zero
    output wire                       out_valid,
    input  wire                       out_ready,
    output reg  [(DIGITS+2)*32/9-1:0] out_result,
    output reg                        out_invalid,
    output reg                        out_divide_by_zero,
    output reg                        out_overflow,
    output reg                        out_underflow,
    output reg                        out_inexact
);
  generate
    if (DIGITS != 7 && DIGITS != 16 && DIGITS != 34) begin : g_stop
      DIGITS_must_be_7_or_16_or_34 stop ();
    end else begin : g_core
      `include "sa_decimal_format.vh"
      `include "sa_decimal_constants.vh"
      `include "sa_decimal_pow_operations.vh"
      // With an order of y beyond these, every power is out of range, or rounds as if y were smaller still.
      localparam signed [15:0] HIGHEST = PRECISION + (DIGITS == 34 ? 16'sd6 : 16'sd4), LOWEST = -PRECISION - 16'sd12;

      wire take, busy, special;
      reg setup, rounding;
      sa_decimal_handshake handshake (
          .clk(clk), .rst(rst), .take(take), .busy(busy), .last(setup && special || rounding),
          .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
      );

      // The first cycle decodes the operands, and the second sorts out special cases and loads the units.
      reg [3:0] op;
      reg [2:0] mode;
      wire logarithm = op >= LOG;
      wire [WIDTH-1:0] quiet, special_result;
      wire [4*DIGITS-1:0] x, y;
      wire signed [15:0] x_order, y_order, exact_place, preferred_place;
      wire keeps_nan, invalid, pole, y_negative, grows, negative, may_be_exact;

      sa_decimal_pow_operands #(.DIGITS(DIGITS)) operands (
          .clk(clk), .take(take), .in_op(in_op), .in_x(in_x), .in_y(in_y), .quiet(quiet),
          .op(op), .unknown(op > LOG10 || &mode),
          .x(x), .x_order(x_order), .y(y), .y_order(y_order), .y_negative(y_negative),
          .grows(grows), .negative(negative),
          .special(special), .keeps_nan(keeps_nan), .special_result(special_result), .invalid(invalid), .pole(pole),
          .may_be_exact(may_be_exact), .exact_place(exact_place), .preferred_place(preferred_place)
      );

      // The digits of the logarithm and of the product weigh 10^-log_place and 10^-place. Multiplying by the
      // power of ten in y is no more than the distance between these two counters.
      reg signed [7:0] log_place, place;
      wire signed [7:0] order = y_order > HIGHEST ? HIGHEST[7:0] : y_order < LOWEST ? LOWEST[7:0] : y_order[7:0];
      wire [4:0] log_digit, product_digit;

      sa_decimal_pow_log #(.DIGITS(DIGITS)) log (
          .clk(clk), .start(setup), .significand(x), .order(x_order), .base_e(op == EXP),
          .place(log_place), .digit(log_digit)
      );

      // A logarithm has y = 1. It changes base in the multiplier, and is made positive there.
      wire [4*DIGITS+11:0] factor = op == LOG ? LN_10_TENTH[191-:4*DIGITS+12]
          : op == LOG2 ? LOG2_10_TENTH[191-:4*DIGITS+12] : {y, 12'd0};
      sa_decimal_pow_product #(.DIGITS(DIGITS + 3)) product (
          .clk(clk), .start(setup), .factor(factor), .negate(logarithm ? !grows : y_negative),
          .in_digit(log_digit), .out_digit(product_digit)
      );

      wire complete;
      wire [4*DIGITS+19:0] magnitude;
      wire [15:0] exponent;
      sa_decimal_pow_antilog #(.DIGITS(DIGITS)) antilog (
          .clk(clk), .start(setup), .gather(logarithm), .grows(grows), .place(place), .digit(product_digit),
          .complete(complete), .magnitude(magnitude), .exponent(exponent)
      );

      wire [WIDTH-1:0] rounded;
      wire overflow, tiny, exact;
      sa_decimal_pow_finish #(.DIGITS(DIGITS)) finish (
          .clk(clk), .negative(negative), .mode(mode), .magnitude(magnitude), .exponent(exponent),
          .may_be_exact(may_be_exact), .exact_place(exact_place), .preferred_place(preferred_place),
          .bits(rounded), .overflow(overflow), .tiny(tiny), .exact(exact)
      );

      always @(posedge clk) begin
        setup <= take;
        rounding <= busy && !setup && !rounding && complete;
        place <= !setup ? place + 8'sd1 : order < -8'sd6 ? 8'sd0 : -8'sd6 - order;
        log_place <= !setup ? log_place + 8'sd1 : order < -8'sd6 ? order + 8'sd2 : -8'sd4;
        if (busy && setup) begin
          if (!keeps_nan) out_result <= special_result;
          {out_invalid, out_divide_by_zero, out_overflow, out_underflow, out_inexact} <= {invalid, pole, 3'b000};
        end
        if (busy && rounding) begin
          out_result <= rounded;
          {out_overflow, out_underflow, out_inexact} <= {overflow, tiny && !exact, overflow || !exact};
        end
        if (take) {op, mode, out_result} <= {in_op, in_rounding, quiet};
      end
    end
  endgenerate
endmodule
`default_nettype wire
