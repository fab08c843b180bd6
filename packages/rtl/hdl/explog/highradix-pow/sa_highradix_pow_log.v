`default_nettype none
// log2(1 + fraction) as NL signed digits of radix r = 2^B, highest first. Step j adds the scaled logarithm of factor j
// to a remainder and gives away the nearest integer, which is in `digit` a cycle later. Otherwise `digit` is 0.
module sa_highradix_pow_log #(
    parameter integer EW = 8,
    parameter integer FW = 23,
    parameter integer B  = 7,
    parameter integer NL = 5
) (
    input  wire             clk,
    input  wire             advance,
    input  wire             load,
    input  wire [   FW-1:0] fraction,
    input  wire [     EW:0] exponent,
    input  wire [   NL-1:0] step,
    input  wire             enable,    // low makes every digit 0
    output reg  [    B+1:0] digit,
    output reg  [EW+NL*B:0] logarithm  // the exponent plus all digits, two cycles after the last step
);
  `include "sa_highradix.vh"

  localparam integer PL = NL * B + 4, POINT = PL - B;
  // A table for each step of the first half, and one that all later steps share.
  localparam integer TABLES = (NL + 1) / 2, STEP_BITS = $clog2(TABLES + 1);
  localparam integer ROW_WIDTH = PL + 2, ROW_COUNT = (TABLES + 1) * COLUMNS;

  // What the residual drops is divided by r before it reaches the logarithm, so it can be almost a digit shorter.
  wire [POINT+2:0] unused_residual;
  wire [B:0] unused_digit, next_digit;
  sa_highradix_digits #(.W(FW), .B(B), .P(POINT + 2), .UPDATES(NL - 1)) digits (
      .clk(clk), .advance(advance), .load(load), .fraction(fraction), .step(step[NL-2:0]),
      .w(unused_residual), .digit(unused_digit), .next_digit(next_digit)
  );

  // Each entry holds a half more, so that the nearest integer is a plain slice of the sum.
  function [PL+1:0] entry(input integer index);
    reg [LOG_BITS-1:0] value;
    integer table_step, chosen;
    begin
      table_step = index / COLUMNS;
      chosen = (index + COLUMNS / 2) % COLUMNS - COLUMNS / 2;
      if (table_step == 0) value = factor_log(first_quarters(index), B + 2, 1'b1, PL);
      else if (table_step < TABLES) value = factor_log(chosen, B * (table_step + 1), 1'b1, PL) << B * table_step;
      else value = linear_log2(chosen, POINT);
      value = (LOG_ONE << (POINT - 1)) - value;
      entry = value[PL+1:0];
    end
  endfunction

  reg [PL+1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  // The table is read with the digit of the next step, so its register adds no cycle.
  reg [STEP_BITS-1:0] next_table;
  integer j;
  always @* begin
    next_table = TABLES[STEP_BITS-1:0];
    for (j = 1; j < TABLES; j = j + 1) if (step[j-1]) next_table = j[STEP_BITS-1:0];
  end
  wire [STEP_BITS+B:0] address = load ? {{STEP_BITS{1'b0}}, fraction[FW-1-:B+1]} : {next_table, next_digit};

  reg [PL+1:0] stored;
  reg [POINT-1:0] remainder;
  reg active, first;
  wire working = step != 0;
  wire [PL+1:0] sum = stored + {{2{remainder[POINT-1]}}, remainder, {B{1'b0}}};
  wire [EW+(NL-1)*B:0] so_far = first ? {{((NL - 1) * B) {exponent[EW]}}, exponent} : logarithm[EW+(NL-1)*B:0];

  always @(posedge clk) begin
    if (advance) begin
      stored <= rows[address];
      remainder <= load ? {POINT{1'b0}} : {!sum[POINT-1], sum[POINT-2:0]};
      digit <= working && enable ? sum[PL+1:POINT] : {(B + 2) {1'b0}};
      {active, first} <= {working, step[0]};
      if (active) logarithm <= {so_far, {B{1'b0}}} + {{(EW + NL * B - B - 1) {digit[B+1]}}, digit};
    end
  end
endmodule
`default_nettype wire
