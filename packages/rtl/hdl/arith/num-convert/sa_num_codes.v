`default_nettype none
// The code converters that VARIANT asks for, and the choice between them. The result is word + up - down.
module sa_num_codes #(
    parameter integer W       = 16,
    parameter integer VARIANT = 0,
    parameter integer LATENCY = 0
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [  3:0] op,
    input  wire [W-1:0] x,
    input  wire         x_zero,
    output wire [W-1:0] word,
    output wire         up,
    output wire         down,
    output wire         zero,
    output wire         overflow,
    output wire         invalid
);
  localparam [2:0] SIGN_MAGNITUDE = 1, ONES_COMPLEMENT = 2, BIASED = 3, DIMINISHED = 4, DECIMAL = 5, GRAY = 6;

  wire [2:0] asked = op[3:1] == GRAY ? DECIMAL : op[3:1];
  wire [2:0] unit = VARIANT == 0 ? asked : VARIANT[2:0];
  wire known = VARIANT == 0 ? op != 1 && op[3:1] != 7 : asked == unit;
  wire decode = op[0];

  // Each is {word, up, down, overflow}.
  wire [W+2:0] sign_magnitude, ones_complement, biased, diminished;
  wire [W-1:0] digits;
  wire is_zero, bad_zero, bad_digit;

  sa_num_sign_magnitude #(.W(W)) sign_magnitude_unit (
      .x(x), .decode(decode), .word(sign_magnitude[3+:W]), .up(sign_magnitude[2]), .overflow(sign_magnitude[0])
  );
  assign sign_magnitude[1] = 1'b0;
  sa_num_ones_complement #(.W(W)) ones_complement_unit (
      .x(x), .decode(decode), .up(ones_complement[2]), .down(ones_complement[1]), .overflow(ones_complement[0])
  );
  assign ones_complement[3+:W] = x;
  sa_num_biased #(.W(W)) biased_unit (
      .x(x), .decode(decode), .word(biased[3+:W]), .up(biased[2]), .down(biased[1]), .overflow(biased[0])
  );
  sa_num_diminished #(.W(W)) diminished_unit (
      .x(x), .x_zero(x_zero), .decode(decode),
      .up(diminished[2]), .down(diminished[1]), .overflow(diminished[0]), .zero(is_zero), .invalid(bad_zero)
  );
  assign diminished[3+:W] = x;
  sa_num_decimal #(.W(W), .LATENCY(LATENCY)) decimal_unit (
      .clk(clk), .advance(advance), .x(x), .gray(op[2]), .decode(decode), .word(digits), .invalid(bad_digit)
  );

  wire [W+2:0] chosen = unit == SIGN_MAGNITUDE ? sign_magnitude
                      : unit == ONES_COMPLEMENT ? ones_complement
                      : unit == BIASED ? biased
                      : unit == DIMINISHED ? diminished : {x, 3'b000};
  wire [W-1:0] binary;
  wire is_decimal, refused;

  sa_delay #(.WIDTH(W + 6), .DEPTH(LATENCY)) stage (
      .clk(clk), .enable(advance),
      .d({chosen, unit == DIMINISHED && is_zero, unit == DECIMAL, unit == DIMINISHED && bad_zero || !known}),
      .q({binary, up, down, overflow, zero, is_decimal, refused})
  );

  // The digit tables are the slowest unit, so they join behind the register.
  assign word = is_decimal ? digits : binary;
  assign invalid = refused || is_decimal && bad_digit;
endmodule
`default_nettype wire
