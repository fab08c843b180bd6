`default_nettype none
// Drives x = 1 + fraction to 1 by factors 1 + e_j r^-j, with r = 2^B, one digit per cycle. The residual follows
//   w' = r (w + e) + e w r^(1-j)        from w = r (x - 1)
// The first digit comes from a table, in quarters. Each later one is -w, rounded.
module sa_highradix_digits #(
    parameter integer W       = 32,  // bits of `fraction`
    parameter integer B       = 7,
    parameter integer P       = 36,  // w has P - B fraction bits; W + 2 or more
    parameter integer UPDATES = 4    // one less than the digits
) (
    input  wire                      clk,
    input  wire                      advance,
    input  wire                      load,
    input  wire        [      W-1:0] fraction,
    input  wire        [UPDATES-1:0] step,        // one-hot, from the cycle after `load`
    output reg  signed [        P:0] w,
    output reg         [        B:0] digit,       // of this cycle, from the second step on
    output wire        [        B:0] next_digit
);
  `include "sa_highradix.vh"

  localparam integer POINT = P - B, ROW_WIDTH = B + 2, ROW_COUNT = COLUMNS;

  function [B+1:0] entry(input integer column);
    integer quarters;
    begin
      quarters = first_quarters(column);
      if (quarters < 0) quarters = quarters + (1 << ROW_WIDTH);
      entry = quarters[B+1:0];
    end
  endfunction

  // This read feeds the multiplier, and an ECP5 block RAM is slow to answer. Small tables are also cheaper in logic.
`ifdef SHIFTADD_ECP5
  (* rom_style = B < 8 ? "logic" : "block" *)
`endif
  reg [B+1:0] rows[0:ROW_COUNT-1];
  reg [B+1:0] first_digit;
  `include "sa_fill_rows.vh"

  reg signed [P:0] shifted;
  integer j;
  always @* begin
    shifted = w >>> 2;
    for (j = 1; j < UPDATES; j = j + 1) if (step[j]) shifted = w >>> B * j;
  end

  wire signed [B+1:0] multiplier = step[0] ? first_digit : {digit[B], digit};
  wire signed [P-2:0] multiplicand = shifted[P-2:0];
  // Only w + e modulo 2 matters. After rounding that is the fraction of w, taken as signed.
  wire [2:0] rest = step[0] ? w[POINT-:3] + first_digit[2:0] : {w[POINT-1], w[POINT-1-:2]};
  wire signed [P:0] scaled = {rest, w[POINT-3:0], {B{1'b0}}};
  wire signed [P:0] w_next = scaled + multiplier * multiplicand;
  assign next_digit = ~w_next[P:POINT] + {{B{1'b0}}, !w_next[POINT-1]};
  wire unused = &shifted[P:P-1];

  always @(posedge clk) begin
    if (advance) begin
      first_digit <= rows[fraction[W-1-:B+1]];
      digit <= next_digit;
      w <= load ? {1'b0, fraction, {(P - W) {1'b0}}} : w_next;
    end
  end
endmodule
`default_nettype wire
