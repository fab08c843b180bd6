`default_nettype none
// Left-to-right multiplier of radix r = 2^B: each cycle, t = r * rest + factor * digit_in gives away its nearest
// integer as the next digit of the product. `head` is the sum of the digits so far, with the newest lowest.
// For exp2 it starts from x in fixed point and gets no digits, so that it gives out those of x.
module sa_highradix_pow_multiply #(
    parameter integer EW    = 8,
    parameter integer FW    = 23,
    parameter integer B     = 7,
    parameter integer NE    = 4,
    parameter integer PE    = 32,
    parameter integer WHOLE = 17   // integer bits of `head` once it has two fraction digits
) (
    input  wire                        clk,
    input  wire                        advance,
    input  wire                        clear,
    input  wire                        is_exp2,
    input  wire        [      EW+FW:0] x,
    input  wire signed [       PE+1:0] factor,
    input  wire signed [        B+1:0] digit_in,
    output reg         [        B+2:0] digit,
    output wire        [WHOLE+2*B-1:0] head
);
  localparam integer TAIL = (NE - 1) * B, FRACTION = 2 * B + TAIL;
  // From 2^(EW-1) up, 2^x is out of range. This is the exponent field just below.
  localparam integer LARGEST = (1 << (EW - 1)) + EW - 3;

  wire [EW-1:0] distance = LARGEST[EW-1:0] - x[FW+:EW];
  wire [EW+FRACTION-2:0] size = {1'b1, x[FW-1:0], {(EW + FRACTION - FW - 2) {1'b0}}} >> distance;
  // Ones' complement: the unit that it lacks is a whole digit below the precision of the exponential.
  wire [WHOLE+FRACTION-1:0] argument = {{(WHOLE - EW + 1) {1'b0}}, size} ^ {(WHOLE + FRACTION) {x[EW+FW]}};

  reg [WHOLE+B-1:0] older;
  reg [PE:0] rest;
  assign head = {older, {B{1'b0}}} + {{(WHOLE + B - 3) {digit[B+2]}}, digit};

  wire [B+3:0] raised_top = {{2{rest[PE]}}, rest[PE-:B+2]} + 1'b1;
  wire signed [PE+B+2:0] raised = {raised_top, rest[PE-B-2:0], {B{1'b0}}};  // r * rest + 1/2
  wire signed [PE+B+2:0] t = raised + factor * digit_in;

  always @(posedge clk) begin
    if (advance) begin
      if (!clear) {older, digit, rest} <= {head[WHOLE+B-1:0], t[PE+B+2:PE], {2{!t[PE-1]}}, t[PE-2:0]};
      else if (!is_exp2) {older, digit, rest} <= {(WHOLE + 2 * B + PE + 4) {1'b0}};
      else begin
        older <= argument[WHOLE+FRACTION-1:TAIL+B];
        digit <= {3'b0, argument[TAIL+:B]};
        rest  <= {1'b0, argument[TAIL-1:0], {(PE - TAIL) {1'b0}}};
      end
    end
  end
endmodule
`default_nettype wire
