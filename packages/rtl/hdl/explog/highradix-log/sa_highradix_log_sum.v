`default_nettype none
// The accumulator of sa_highradix_log: y less the logarithm of each factor, a cycle behind the digits.
// The first half of the logarithms come from a table. After that ln(1 + u) = u is close enough.
module sa_highradix_log_sum #(
    parameter integer W  = 32,
    parameter integer B  = 7,
    parameter integer YI = 8,
    parameter integer N  = 5,
    parameter integer P  = 36   // fraction bits of the sum
) (
    input  wire            clk,
    input  wire            advance,
    input  wire            load,
    input  wire [W+YI-1:0] y,
    input  wire            below_one,
    input  wire [   N-1:0] step,
    input  wire [     P:0] w,
    input  wire [     B:0] digit,
    output wire [  W+YI:0] result,
    output reg             invalid
);
  `include "sa_highradix.vh"

  localparam integer TABLES = (N + 1) / 2, STEP_BITS = $clog2(TABLES);
  localparam integer ROW_WIDTH = P, ROW_COUNT = TABLES * COLUMNS;
  // With fewer than two bits to spare, the last step adds the whole residual instead of its rounded top.
  localparam FOLDS = N * B - W < 2;

  function [P-1:0] entry(input integer index);
    reg [LOG_BITS-1:0] value;
    begin
      if (index < COLUMNS) value = factor_log(first_quarters(index), B + 2, 1'b0, P);
      else value = factor_log((index + COLUMNS / 2) % COLUMNS - COLUMNS / 2, B * (index / COLUMNS + 1), 1'b0, P);
      value = -value;
      entry = value[P-1:0];
    end
  endfunction

  reg [P-1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  wire signed [P:0] whole = {-digit, {(P - B) {1'b0}}}, residual = w;
  reg [STEP_BITS+B:0] address;
  reg signed [P:0] linear_next;
  integer j;
  always @* begin
    address = 0;
    address[B:0] = step[0] ? w[P-1-:B+1] : digit;
    for (j = 1; j < TABLES; j = j + 1) if (step[j]) address = address | j[STEP_BITS+B:0] << (B + 1);
    linear_next = 0;
    for (j = TABLES; j < N; j = j + 1) if (step[j]) linear_next = (FOLDS && j == N - 1 ? residual : whole) >>> B * j;
  end

  reg [W+YI-1:0] addend;
  reg [P-1:0] stored;
  reg [P:0] linear;
  reg [P+YI:0] sum;
  reg outside, first, from_table;

  // The first logarithm is the only one to reach a half, and is never negative, so the table needs no sign bit.
  wire [P:0] term = from_table ? {stored[P-1] && !first, stored} : linear;
  // Half a last place goes in with y, so that dropping the guard bits rounds.
  wire [P+YI:0] so_far = first ? {addend[W+YI-1], addend, 1'b1, {(P - W - 1) {1'b0}}} : sum;
  wire cleared = first ? outside : invalid;
  assign result = sum[P+YI:P-W];

  always @(posedge clk) begin
    if (advance) begin
      if (load) {addend, outside} <= {y, below_one};
      stored <= rows[address];
      {linear, first, from_table} <= {linear_next, step[0], |step[TABLES-1:0]};
      sum <= cleared ? {(P + YI + 1) {1'b0}} : so_far + {{YI{term[P]}}, term};
      invalid <= cleared;
    end
  end
endmodule
`default_nettype wire
