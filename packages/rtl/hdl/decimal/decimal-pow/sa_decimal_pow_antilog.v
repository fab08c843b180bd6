`default_nettype none
// The antilogarithm unit of sa_decimal_pow: 10^z from the digits of z as they arrive.
// The integer digits make the exponent. The first two fraction digits choose a starting value, and each later one
// feeds a recurrence that selects a factor 1 + c * 10^-row by rounding.
module sa_decimal_pow_antilog #(
    parameter integer DIGITS = 16
) (
    input  wire                        clk,
    input  wire                        start,
    input  wire                        gather,     // give z itself, which must be positive
    input  wire                        grows,      // z is above zero
    input  wire signed [          7:0] place,      // the digit weighs 10^-place; it counts up from 0 or below
    input  wire        [          4:0] digit,
    output wire                        complete,   // in its first cycle, the result is magnitude * 10^exponent
    output wire        [4*DIGITS+19:0] magnitude,
    output wire        [         15:0] exponent
);
  localparam integer F = DIGITS + 4, STAGES = $clog2(DIGITS + 3);
  localparam [4*F+3:0] UNIT = {{(4 * F + 3) {1'b0}}, 1'b1}, WHOLE = UNIT << 4 * F;
  `include "sa_decimal_constants.vh"

  reg [15:0] decades;
  reg [3:0] previous;
  wire [4*F+3:0] first_value;
  wire beyond_range = |decades[15:10] && !(&decades[15:10]);
  sa_decimal_pow_start_rom #(.DIGITS(DIGITS)) start_rom (
      .clk(clk), .row({3'd0, previous}), .digit(digit), .word(first_value)
  );

  // W <- 10 * (W - 10^row * ln(1 + c * 10^-row)) + digit * ln(10) / 10
  reg [4*F+3:0] residual;  // modulo 10
  reg [4:0] factor;
  wire [4*F+3:0] minus_ln, reduced;
  wire [4*F+7:0] residual_next;
  wire [4:0] rounded;
  wire [3:0] leftover;
  wire running = place > 8'sd2;
  wire [4:0] factor_next = running ? rounded : 5'd0;

  sa_bcd_add #(.DIGITS(F + 1)) reduce (.a(residual), .b(minus_ln), .carry(1'b0), .sum(reduced));
  sa_bcd_mac #(.DIGITS(F + 2)) feed (
      .a({reduced, 4'd0}), .m({8'd0, LN_10_TENTH[191-:4*F]}), .digit(digit), .sum(residual_next)
  );
  sa_bcd_nearest select (.head(residual_next[4*F+7-:12]), .digit(rounded), .leftover(leftover));
  sa_decimal_ln_rom #(.DIGITS(DIGITS)) ln_rom (
      .clk(clk), .row(place[6:0] - 7'd1), .digit(factor_next), .word(minus_ln)
  );

  reg [4*F+3:0] value;
  wire [4*F+3:0] shifted, value_next;
  wire [STAGES-1:0] places = place[STAGES-1:0] - {{(STAGES - 2) {1'b0}}, 2'd2};
  assign shifted = value >> {places, 2'b00};
  sa_bcd_mac #(.DIGITS(F + 1)) mac (
      .a(gather ? value << 4 : value), .m(gather ? UNIT : shifted), .digit(gather ? digit : factor), .sum(value_next)
  );

  always @(posedge clk) begin
    if (place <= 8'sd0)
      decades <= beyond_range ? (decades[15] ? -16'd12000 : 16'd12000)
          : (decades << 3) + (decades << 1) + {{11{digit[4]}}, digit};
    previous <= digit[3:0];
    residual <= running ? residual_next[4*F+3:0] : {(4 * F + 4) {1'b0}};
    factor <= factor_next;
    value <= !gather && place == 8'sd3 ? first_value : value_next;
    if (start) {decades, value} <= {(4 * F + 20) {1'b0}};
  end

  // A hair above a power of ten, the true value may be just below it, where the last place is ten times finer.
  // So the power itself is given. Next to 1 the side is known, and directed rounding gets it.
  wire at_power = !gather && value[4*F+3:12] == WHOLE[4*F+3:12];
  assign magnitude = !at_power ? value : |decades ? WHOLE : grows ? WHOLE | UNIT : {4'd0, {F{4'h9}}};
  assign exponent = gather ? 16'd1 - {8'd0, place} : decades - F[15:0];
  assign complete = gather ? |value[4*F+3-:12] : place == DIGITS[7:0] + 8'd5;
  wire unused = &leftover;
endmodule
`default_nettype wire
