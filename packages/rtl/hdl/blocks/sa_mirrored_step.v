`default_nettype none
// One circular micro-rotation with rounded shifts, combinational. With d = -1 for `down` and +1 otherwise:
//   x' = x - d * (y >> SHIFT)        y' = y + d * (x >> SHIFT)
//
// FOLDED = 1 changes only how y is stored: inverted while its next step goes down. That mirrors the plane, so every
// step goes up, and the inversion moves behind the adder, where an iCE40 cell has a spare input for it.
// The x adder still needs ~y. TWIN = 1 makes that with a second y adder, so that it can have a register of its own
// and no inverter stands ahead of the carry chain.
module sa_mirrored_step #(
    parameter integer BITS   = 21,
    parameter integer SHIFT  = 1,
    parameter integer ROUNDS = 0,  // 1 adds half of bit BITS - SHIFT, for a last step whose lower bits are dropped
    parameter integer FOLDED = 0,
    parameter integer TWIN   = 0
) (
    input  wire            down,
    input  wire            next_down,  // 0 on the last step
    input  wire [BITS-1:0] x,
    input  wire [BITS-1:0] y,
    input  wire [BITS-1:0] not_y,      // ~y
    output wire [BITS-1:0] x_out,
    output wire [BITS-1:0] y_out,
    output wire [BITS-1:0] not_y_out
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
      wire mirror = down != next_down;
      assign x_out = x + term(not_y[BITS-1:SHIFT], 1'b0) + {{(BITS - 1) {1'b0}}, not_y[SHIFT-1]};
      sa_add_invert #(.WIDTH(BITS)) y_adder (.a(y), .b(y_term), .carry(x[SHIFT-1]), .invert(mirror), .result(y_out));
      if (TWIN != 0) begin : g_twin
        sa_add_invert #(.WIDTH(BITS), .DROP(SHIFT)) adder (
            .a(y), .b(y_term), .carry(x[SHIFT-1]), .invert(!mirror), .result(not_y_out[BITS-1:SHIFT])
        );
        assign not_y_out[SHIFT-1:0] = ~y_out[SHIFT-1:0];
      end else begin : g_single
        assign not_y_out = ~y_out;
      end
      wire unused = &not_y;
    end else begin : g_plain
      sa_addsub #(.WIDTH(BITS)) x_adder (
          .a(x), .b(term(y[BITS-1:SHIFT], !down)), .invert(!down), .carry(y[SHIFT-1] == down), .sum(x_out)
      );
      sa_addsub #(.WIDTH(BITS)) y_adder (.a(y), .b(y_term), .invert(down), .carry(x[SHIFT-1] != down), .sum(y_out));
      assign not_y_out = ~y_out;
      wire unused = &{next_down, not_y};
    end
  endgenerate
endmodule
`default_nettype wire
