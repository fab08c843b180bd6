`default_nettype none
// start * 2^f on line, in NE steps of radix r = 2^B. f arrives as two digits at `load`, then one more at each step.
//   w' = r (w - r^j log2(1 + e r^-j) + digit_in r^-2)        power' = power (1 + e r^-j)
// The first e comes from a table. Each later one is w ln 2, rounded.
module sa_highradix_pow_exp #(
    parameter integer B  = 7,
    parameter integer NE = 4,
    parameter integer PE = 32
) (
    input  wire           clk,
    input  wire           advance,
    input  wire           load,
    input  wire [2*B-1:0] fraction,  // from -1/2 up to 1/2
    input  wire [ PE+1:0] start,
    input  wire [ NE-1:0] step,
    input  wire [  B+2:0] digit_in,
    output reg  [ PE+1:0] power      // PE fraction bits
);
  `include "sa_highradix.vh"

  localparam integer POINT = PE - B;
  // A table for each step of the first half, and one that all later steps share.
  localparam integer TABLES = (NE + 1) / 2, STEP_BITS = $clog2(TABLES + 1);
  localparam integer ROW_WIDTH = PE + 3, ROW_COUNT = (TABLES + 1) * COLUMNS;

  // e, then its scaled logarithm. The difference from w stays below 2, so both are kept modulo 4.
  function [PE+2:0] entry(input integer index);
    reg [LOG_BITS-1:0] value;
    integer table_step, chosen;
    begin
      table_step = index / COLUMNS;
      chosen = (index + COLUMNS / 2) % COLUMNS - COLUMNS / 2;
      if (table_step == 0) begin
        // r 2^c at the centre c of the cell. The column of a negative c reads as c + 1.
        value  = two_to_ratio(2 * index + 1, 4 << B, chosen < 0 ? B - 1 : B);
        value  = value - (LOG_ONE << B);
        chosen = value[31:0];
      end
      if (table_step < TABLES) value = factor_log(chosen, B * (table_step + 1), 1'b1, PE) << B * table_step;
      else value = linear_log2(chosen, POINT);
      entry = {chosen[B:0], value[POINT+1:0]};
    end
  endfunction

  reg [PE+2:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  reg [PE+2:0] stored;
  reg [POINT+1:0] w;
  wire signed [B:0] e = stored[PE+2-:B+1];
  wire [POINT+1:0] incoming = {{(B - 1) {digit_in[B+2]}}, digit_in, {(POINT - 2 * B) {1'b0}}};
  wire [POINT+1:0] gathered = w + incoming;
  wire [POINT+1:0] left = gathered - stored[POINT+1:0];

  // 355/512 stands for ln 2. The estimate is the upper end of its eighth, against the curvature of the logarithm.
  localparam [B+12:0] OFFSET = 2048 + 355;
  wire [B+12:0] eighths = {{8{left[POINT+1]}}, left[POINT+1-:B+5]};
  wire [B+12:0] triple = eighths + (eighths << 1);
  wire [B+12:0] estimate = (triple << 7) + triple + (OFFSET - (eighths << 5));
  wire unused = &estimate[11:0];

  // The table is read with the digit of the next step, so its register adds no cycle.
  reg [STEP_BITS-1:0] next_table;
  reg signed [PE+2:0] multiplicand;
  integer j;
  always @* begin
    next_table = TABLES[STEP_BITS-1:0];
    for (j = 1; j < TABLES; j = j + 1) if (step[j-1]) next_table = j[STEP_BITS-1:0];
    multiplicand = 0;
    for (j = 0; j < NE; j = j + 1) multiplicand = multiplicand | {1'b0, step[j] ? power >> B * j : {(PE + 2) {1'b0}}};
  end
  wire [STEP_BITS+B:0] address = load ? {{STEP_BITS{1'b0}}, fraction[2*B-1-:B+1]} : {next_table, estimate[12+:B+1]};

  wire signed [PE+B+1:0] widened = {power, {B{1'b0}}};
  wire signed [PE+B+1:0] grown = widened + e * multiplicand;
  wire unused_bits = &grown[B-1:0];

  always @(posedge clk) begin
    if (advance) begin
      stored <= rows[address];
      w <= load ? {fraction[B+1:0], {(POINT - B) {1'b0}}} : left << B;
      power <= load ? start : grown[B+:PE+2];
    end
  end
endmodule
`default_nettype wire
