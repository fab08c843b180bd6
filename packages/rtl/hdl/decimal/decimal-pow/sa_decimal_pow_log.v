`default_nettype none
// The logarithm unit of sa_decimal_pow: log10(0.significand * 10^order) as digits from -5 to 5, one per cycle.
// Both registers move left by a digit in each cycle. Near 1 they do so without error until the first digit that is
// not zero, so DIGITS + 7 fraction digits serve a logarithm of more than twice as many places.
module sa_decimal_pow_log #(
    parameter integer DIGITS = 16
) (
    input  wire                       clk,
    input  wire                       start,
    input  wire        [4*DIGITS-1:0] significand,
    input  wire        [        15:0] order,
    input  wire                       base_e,  // give log10(e); the operand must be 2
    input  wire signed [         7:0] place,   // the digit weighs 10^-place; it counts up from -4 or below
    output wire        [         4:0] digit
);
  localparam integer G = DIGITS + 7, BITS = 4 * DIGITS + 4;
  `include "sa_bcd.vh"
  `include "sa_decimal_constants.vh"

  wire [BITS-1:0] scaled, distance;
  wire [4*G+23:0] offset;
  wire [3:0] table_digit, table_leftover;
  wire no_offset;
  sa_log10_scale #(.DIGITS(DIGITS), .FRACTION(G + 1)) scale (
      .significand(significand), .order(order), .scaled(scaled), .offset(offset), .no_offset(no_offset),
      .first_digit(table_digit), .leftover(table_leftover)
  );
  sa_bcd_add #(.DIGITS(DIGITS + 1)) from_one (
      .a(bcd_nines(scaled)), .b({4'd1, {4 * DIGITS{1'b0}}}), .carry(1'b1), .sum(distance)
  );

  // The recurrence W <- 10 * (W - e) + e * W * 10^(1 - row) runs three places ahead of the digits that leave.
  reg [4*G+7:0] residual;
  reg [3:0] first_digit;
  wire [6:0] row = place[6:0] + 7'd3, places = place[6:0] + 7'd2;
  wire waiting = start || place < -8'sd2, first = place == -8'sd2;
  wire [3:0] units = residual[4*G+:4];
  wire [3:0] first_leftover = units - first_digit + (units < first_digit ? 4'd10 : 4'd0);
  wire [4:0] rounded;
  wire [3:0] leftover;
  wire [4:0] factor = waiting ? 5'd0 : first ? {1'b0, first_digit} : rounded;
  wire [4*G+7:0] shifted, residual_next;
  wire [4*G+3:0] term;

  sa_bcd_nearest select (.head(residual[4*G+7-:12]), .digit(rounded), .leftover(leftover));
  sa_bcd_shift #(.DIGITS(G + 2), .STAGES($clog2(G + 2))) shift (
      .value(residual), .places(places > G[6:0] ? {$clog2(G + 2) {1'b1}} : places[$clog2(G+2)-1:0]), .shifted(shifted)
  );
  sa_bcd_mac #(.DIGITS(G + 2)) mac (
      .a({first ? first_leftover : leftover, residual[4*G-1:0], 4'd0}), .m(shifted), .digit(factor),
      .sum(residual_next)
  );
  sa_decimal_log10_rom #(.DIGITS(DIGITS)) rom (.clk(clk), .row(waiting ? 7'd1 : row), .digit(factor), .word(term));

  // What the digits so far leave of the logarithm, times 10^place. Rounding it corrects the earlier digits.
  reg [4*G+27:0] rest;
  wire [4:0] rest_digit;
  wire [3:0] rest_leftover;
  wire [4*G+11:0] rest_next;
  wire term_negative = term[4*G+3] || term[4*G+2] && |term[4*G+:2];
  wire [4*G+23:0] whole = base_e ? {20'd0, LOG10_E[191-:4*G+4]} : offset;

  sa_bcd_nearest emit (.head(rest[4*G+27-:12]), .digit(rest_digit), .leftover(rest_leftover));
  sa_bcd_add #(.DIGITS(G + 3)) gather (
      .a({rest_leftover, rest[4*G+19:12]}), .b({term_negative ? 8'h99 : 8'h00, term}), .carry(1'b0), .sum(rest_next)
  );
  wire flowing = place >= -8'sd4;
  assign digit = flowing ? rest_digit : 5'd0;

  always @(posedge clk) begin
    if (!waiting) residual <= residual_next;
    if (flowing) rest <= {rest_next, rest[11:0], 4'd0};
    if (start) begin
      residual <= {distance, 32'd0};
      first_digit <= table_digit;
      rest <= {whole[4*G+23-:4], whole};
    end
  end
  wire unused = &{no_offset, table_leftover};
endmodule
`default_nettype wire
