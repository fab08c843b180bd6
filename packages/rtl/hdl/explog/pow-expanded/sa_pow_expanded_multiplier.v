`default_nettype none
// product = (a * y) >> FW, signed, taking DIGIT bits of y in a cycle, lowest first. `a` must hold still after `start`.
// `done` is high for one cycle, ceil((B - 1) / DIGIT) + 2 cycles after `start`.
module sa_pow_expanded_multiplier #(
    parameter integer A_BITS = 50,
    parameter integer B      = 52,
    parameter integer FW     = 32,
    parameter integer DIGIT  = 17
) (
    input  wire                          clk,
    input  wire                          rst,
    input  wire                          load,  // takes y
    input  wire        [          B-1:0] y,
    input  wire                          start,
    input  wire signed [     A_BITS-1:0] a,
    output reg                           done,
    output wire        [A_BITS+B-FW-1:0] product
);
  localparam integer DIGITS = (B + DIGIT - 2) / DIGIT;
  localparam integer Y_BITS = DIGITS * DIGIT + 1, SUM_BITS = A_BITS + DIGIT + 1;
  localparam integer COUNT_BITS = $clog2(DIGITS + 1);

  reg [Y_BITS-1:0] rest;
  reg [COUNT_BITS-1:0] remaining;
  reg signed [SUM_BITS-1:0] partial, high;
  reg [Y_BITS-2:0] low;
  reg negative, digit_sign, adding;

  wire multiplying = remaining != 0;
  wire [COUNT_BITS-1:0] remaining_next = start ? DIGITS[COUNT_BITS-1:0] : multiplying ? remaining - 1'b1 : remaining;
  wire signed [DIGIT:0] digit = {digit_sign, rest[DIGIT-1:0]};
  wire [Y_BITS:0] y_wide = {{(Y_BITS + 1 - B) {y[B-1]}}, y};
  wire [SUM_BITS+Y_BITS-2:0] whole = {high, low};
  wire unused = &whole;
  assign product = whole[DIGIT+FW+:A_BITS+B-FW];

  always @(posedge clk) begin
    if (load) {negative, rest} <= y_wide;
    else if (multiplying) rest <= rest >> DIGIT;
    partial <= a * digit;
    if (adding) high <= (high >>> DIGIT) + partial;
    else high <= {SUM_BITS{1'b0}};
    low <= whole[DIGIT+:Y_BITS-1];
    remaining <= remaining_next;
    digit_sign <= negative && remaining_next == 1;  // only the last digit carries the sign
    adding <= multiplying;
    done <= adding && !multiplying;
    if (rst) {remaining, adding, done} <= {(COUNT_BITS + 2) {1'b0}};
  end
endmodule
`default_nettype wire
