`default_nettype none
// IEEE 754-2008 decimal log10, by a digit recurrence with selection by rounding on a carry-save residual.
// After Chen, Han, Choi and Ko, IEEE Transactions on Computers, 2011, doi:10.1109/TC.2011.43.
// In and out: decimal32, decimal64 or decimal128 in DPD. Latency, and cycles per result: DIGITS + 3.
module sa_decimal_log #(
    parameter integer DIGITS = 16  // 7, 16 or 34
) (
    input  wire                       clk,
    input  wire                       rst,
    input  wire                       in_valid,
    output wire                       in_ready,
    input  wire [(DIGITS+2)*32/9-1:0] in_x,
    output wire                       out_valid,
    input  wire                       out_ready,
    output reg  [(DIGITS+2)*32/9-1:0] out_result,
    output reg                        out_invalid,
    output reg                        out_divide_by_zero,
    output reg                        out_inexact
);
  generate
    if (DIGITS != 7 && DIGITS != 16 && DIGITS != 34) begin : g_stop
      DIGITS_must_be_7_or_16_or_34 stop ();
    end else begin : g_core
      `include "sa_decimal_format.vh"
      localparam integer F = DIGITS + 4;  // fraction digits of the window
      localparam integer WIDE = F + 5;
      localparam integer STAGES = $clog2(DIGITS + 1);

      wire take, busy;
      reg [5:0] count, skipped;
      reg special;
      wire last = count == DIGITS[5:0] + 6'd1;

      sa_decimal_handshake handshake (
          .clk(clk), .rst(rst), .take(take), .busy(busy), .last(last),
          .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
      );

      // Stage 1: normalise and scale.
      wire negative, zero, infinite, nan, signalling, no_offset;
      wire [WIDTH-1:0] quiet;
      wire [15:0] exponent, order;
      wire [4*DIGITS-1:0] significand;
      wire [4*DIGITS+3:0] scaled;
      wire [4*WIDE-1:0] offset;
      wire [3:0] first_digit, first_leftover;

      sa_decimal_unpack #(.DIGITS(DIGITS)) unpack (
          .bits(in_x), .negative(negative), .zero(zero), .infinite(infinite), .nan(nan), .signalling(signalling),
          .quiet(quiet), .exponent(exponent), .order(order), .significand(significand)
      );
      sa_log10_scale #(.DIGITS(DIGITS), .FRACTION(F)) scale (
          .significand(significand), .order(order), .scaled(scaled), .offset(offset), .no_offset(no_offset),
          .first_digit(first_digit), .leftover(first_leftover)
      );

      // Stage 2: one digit per cycle.
      wire [5:0] skip;
      wire [6:0] row;
      wire [4:0] digit;

      sa_decimal_log_digits #(.DIGITS(DIGITS)) digits (
          .clk(clk), .start(!busy), .scaled(scaled), .may_skip(no_offset),
          .first_digit(first_digit), .first_leftover(first_leftover), .skip(skip), .row_next(row), .digit_next(digit)
      );

      // Stage 3: the window holds the logarithm times 10^skipped.
      reg [4*WIDE-1:0] window;
      wire [4*DIGITS+31:0] word;
      wire [4*F-1:0] term;
      wire [4*WIDE-1:0] window_next;
      wire [19:0] extension = term[4*F-1] || term[4*F-2] && |term[4*F-3-:2] ? 20'h99999 : 20'h00000;

      sa_decimal_log10_rom #(.DIGITS(DIGITS)) rom (.clk(clk), .row(row), .digit(digit), .word(word));
      sa_bcd_shift #(.DIGITS(F), .STAGES(STAGES)) align (
          .value(word[16+:4*F]), .places(count[STAGES-1:0]), .shifted(term)
      );
      sa_bcd_add #(.DIGITS(WIDE)) gather (.a(window), .b({extension, term}), .carry(1'b0), .sum(window_next));

      // Stage 4: round and encode. A power of ten gives an integer.
      wire [WIDTH-1:0] rounded;
      sa_decimal_log_finish #(.DIGITS(DIGITS)) finish (
          .window(window), .skipped(skipped), .whole(!out_inexact), .bits(rounded)
      );

      wire below_zero = negative && !zero && !nan;
      wire is_special = negative || zero || infinite || nan;
      always @(posedge clk) begin
        count <= busy ? count + 6'd1 : 6'd0;
        window <= busy ? window_next : offset;
        if (busy && last && !special) out_result <= rounded;
        if (take) begin
          skipped <= skip;
          special <= is_special;
          out_result <= nan ? quiet : below_zero ? {1'b0, NAN} : {zero, INFINITY};
          out_invalid <= signalling || below_zero;
          out_divide_by_zero <= zero;
          out_inexact <= !is_special && significand != {4'd1, {(4 * DIGITS - 4) {1'b0}}};
        end
      end
      wire unused = &{exponent, word[15:0]};
    end
  endgenerate
endmodule
`default_nettype wire
