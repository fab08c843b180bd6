`default_nettype none
// One node of a multiplication by a constant: from HIGH * x and LOW * x to SUM * x, where SUM is
// (HIGH << SHIFT) + LOW, or the difference of those two either way round. Latency: 1.
// x has X_BITS signed bits, and each multiple as many as multiple_bits of sa_const_multiple.vh says.
module sa_const_adder #(
    parameter integer X_BITS = 16,
    parameter integer SIGNED = 1,   // 0: x is never negative
    parameter integer HIGH   = 1,
    parameter integer SHIFT  = 1,
    parameter integer LOW    = 1,
    parameter integer SUM    = 3
) (
    input  wire                                   clk,
    input  wire                                   enable,
    input  wire [multiple_bits(X_BITS, HIGH)-1:0] high,
    input  wire [ multiple_bits(X_BITS, LOW)-1:0] low,
    output reg  [ multiple_bits(X_BITS, SUM)-1:0] sum
);
  `include "sa_const_multiple.vh"
  localparam integer HIGH_BITS = multiple_bits(X_BITS, HIGH), LOW_BITS = multiple_bits(X_BITS, LOW);
  localparam integer BITS = multiple_bits(X_BITS, SUM);
  localparam integer SHIFTED = HIGH * (1 << SHIFT);
  // Below this place, `low` passes unchanged.
  localparam integer START = SHIFT < BITS ? SHIFT : BITS - 1;
  // The sign's place in the longer operand.
  localparam integer TOP = (HIGH_BITS + SHIFT > LOW_BITS ? HIGH_BITS + SHIFT : LOW_BITS) - 1;
  localparam [BITS-1:0] ONES = {BITS{1'b1}};
  localparam [BITS-1:0] KEPT = SIGNED == 0 && SUM > 0 ? ONES >> 1 : ONES;

  wire [BITS+HIGH_BITS+SHIFT-1:0] high_wide = {{BITS{high[HIGH_BITS-1]}}, high, {SHIFT{1'b0}}};
  wire [BITS+LOW_BITS-1:0] low_wide = {{BITS{low[LOW_BITS-1]}}, low};
  wire [BITS-1:0] upper = high_wide[BITS-1:0], lower = low_wide[BITS-1:0];
  wire [BITS-1:0] total;
  wire unused = &{high_wide, low_wide, upper};

  generate
    if (SUM == -LOW) begin : g_negate
      assign total = ~(lower - 1'b1);
    end else if (SUM == SHIFTED - LOW) begin : g_less_low
      assign total = upper - lower;
    end else if (SUM == LOW - SHIFTED) begin : g_less_high
      assign total = {lower[BITS-1:START] - upper[BITS-1:START], lower[START-1:0]};
    end else if ((HIGH > 0) != (LOW > 0)) begin : g_unlike
      assign total = {lower[BITS-1:START] + upper[BITS-1:START], lower[START-1:0]};
    end else begin : g_alike
      // Equal signs go round the adder: one net on both inputs of an iCE40 adder cell can jam the router.
      localparam [BITS-1:0] BELOW = ~(ONES << TOP);
      wire [BITS-1:START] mask = BELOW[BITS-1:START];
      wire [BITS-1:START] sizes = (lower[BITS-1:START] & mask) + (upper[BITS-1:START] & mask);
      assign total = {sizes, lower[START-1:0]} & ~(ONES << (TOP + 1)) | {BITS{low[LOW_BITS-1]}} << (TOP + 1);
    end
  endgenerate

  always @(posedge clk) if (enable) sum <= total & KEPT;
endmodule
`default_nettype wire
