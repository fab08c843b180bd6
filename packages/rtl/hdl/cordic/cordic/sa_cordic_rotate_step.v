`default_nettype none
// One circular micro-rotation with rounded shifts, combinational. With d = -1 for `down` and +1 otherwise:
//   x' = x - d * (y >> SHIFT)        y' = y + d * (x >> SHIFT)
//
// FOLDED = 1 changes only how y is stored: inverted while its next step goes down. That mirrors the plane, so every
// step goes up, and the inversion moves behind the adder, where an iCE40 cell has a spare input for it.
module sa_cordic_rotate_step #(
    parameter integer BITS   = 21,
    parameter integer SHIFT  = 1,
    parameter integer ROUNDS = 0,  // 1 adds half of bit BITS - SHIFT, for a last step whose lower bits are dropped
    parameter integer FOLDED = 0
) (
    input  wire            down,
    input  wire            next_down,  // 0 on the last step
    input  wire [BITS-1:0] x,
    input  wire [BITS-1:0] y,
    output wire [BITS-1:0] x_out,
    output wire [BITS-1:0] y_out
);
  // A term is smaller than that half, so adding the half only changes its sign bits: no adder is needed.
  // A term that is about to be negated loses the half instead.
  function [BITS-1:0] term(input [BITS-SHIFT-1:0] top, input negated);
    if (ROUNDS != 0) term = {{SHIFT{negated}}, !top[BITS-SHIFT-1], top[BITS-SHIFT-2:0]};
    else term = {{SHIFT{top[BITS-SHIFT-1]}}, top};
  endfunction

  wire [BITS-1:0] y_term = term(x[BITS-1:SHIFT], down);

  generate
    if (FOLDED != 0) begin : g_folded
      assign x_out = x + term(~y[BITS-1:SHIFT], 1'b0) + {{(BITS - 1) {1'b0}}, !y[SHIFT-1]};
      assign y_out = (y + y_term + {{(BITS - 1) {1'b0}}, x[SHIFT-1]}) ^ {BITS{down != next_down}};
    end else begin : g_plain
      sa_addsub #(.WIDTH(BITS)) x_adder (
          .a(x), .b(term(y[BITS-1:SHIFT], !down)), .invert(!down), .carry(y[SHIFT-1] == down), .sum(x_out)
      );
      sa_addsub #(.WIDTH(BITS)) y_adder (.a(y), .b(y_term), .invert(down), .carry(x[SHIFT-1] != down), .sum(y_out));
      wire unused = next_down;
    end
  endgenerate
endmodule
`default_nettype wire
