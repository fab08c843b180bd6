`default_nettype none
// The x/y path of sa_atan2: a quarter turn (adder 0), then micro-rotations with shifts 0 to W-2 (adders 1 to W-1).
// negative[k] is the sign of y ahead of adder k, and appears k / SPACING cycles after the operand.
module sa_atan2_xy #(
    parameter integer W       = 16,
    parameter integer COMPACT = 0,
    parameter integer SPACING = 1,
    parameter integer FX      = 10,
    parameter integer FY      = 16,
    parameter integer KX      = 7,
    parameter integer LATENCY = 19   // of too_short
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [W-1:0] x,
    input  wire [W-1:0] y,
    output wire [  W:0] negative,
    output wire         too_short
);
  `include "sa_family.vh"

  // Sizes after adder k. Shift i adds i fraction bits, so the first adders are short; y halves with every step.
  function integer fraction(input integer k, input integer limit);
    fraction = k * (k - 1) / 2 < limit ? k * (k - 1) / 2 : limit;
  endfunction
  function integer y_integer(input integer k);
    y_integer = k < 2 ? W : W + 2 - k;
  endfunction

  // The length test reads x at the last adder that still holds the bits it needs.
  localparam integer LENGTH_TAP = COMPACT != 0 && FY < 7 ? W - 8 + FY : W - 2;

  assign negative[0] = y[W-1];

  genvar k;
  generate
    for (k = 0; k < W; k = k + 1) begin : g_adder
      localparam integer X_BITS = W + 1 + fraction(k, FX);
      localparam integer Y_BITS = y_integer(k) + 1 + fraction(k, FY);
      wire [X_BITS-1:0] x_next, x_out;
      wire [Y_BITS-1:0] y_next, y_out;

      if (k == 0) begin : g_quarter_turn
        wire [W-1:0] height;
        // The sign joins afterwards: one net on both inputs of an adder cell can jam nextpnr-ice40's router.
        sa_negate #(.WIDTH(W)) x_from_y (.value({1'b0, y[W-2:0]}), .negate(y[W-1]), .result(height));
        assign x_next = {1'b0, height[W-1] ^ y[W-1], height[W-2:0]};
        if (FOLDED != 0) begin : g_folded
          // -x = ~(x - 1), and folding undoes any inversion, so it is enough to fold x - 1 by its own sign.
          wire [W:0] lowered = {x[W-1], x} + {(W + 1) {!y[W-1]}};
          assign y_next = {lowered[W] != y[W-1], lowered[W-1:0] ^ {W{!lowered[W]}}};
        end else begin : g_plain
          sa_negate #(.WIDTH(W + 1)) y_from_x (.value({x[W-1], x}), .negate(!y[W-1]), .result(y_next));
        end
      end else begin : g_micro_rotation
        sa_vector_step #(
            .SHIFT(k - 1), .UPDATE_X(k <= KX ? 1 : 0), .FOLDED(FOLDED),
            .X_INT(W + 1), .X_FRAC(fraction(k - 1, FX)), .X_OUT_FRAC(fraction(k, FX)),
            .Y_INT(y_integer(k - 1)), .Y_FRAC(fraction(k - 1, FY)),
            .Y_OUT_INT(y_integer(k)), .Y_OUT_FRAC(fraction(k, FY))
        ) step (
            .x(g_adder[k-1].x_out), .y(g_adder[k-1].y_out), .x_out(x_next), .y_out(y_next)
        );
      end

      sa_delay #(.WIDTH(X_BITS + Y_BITS), .DEPTH((k + 1) % SPACING == 0 ? 1 : 0)) register (
          .clk(clk), .enable(advance), .d({x_next, y_next}), .q({x_out, y_out})
      );
      assign negative[k+1] = y_out[Y_BITS-1] ^ (FOLDED != 0);
      wire unused = &{x_out, y_out};
    end
  endgenerate

  // x has settled at 1.647 times the length by now. In units of 2^(W-8), 53 is just above 1.647 * 2^(W-3).
  wire [W:0] length = g_adder[LENGTH_TAP].x_out[fraction(LENGTH_TAP, FX)+:W+1];
  wire is_short = COMPACT != 0 ? length[W-:3] == 0 && length[W-3-:6] < 6'd53 : length == 0;

  sa_delay #(.DEPTH(LATENCY - (LENGTH_TAP + 1) / SPACING)) short_delay (
      .clk(clk), .enable(advance), .d(is_short), .q(too_short)
  );
endmodule
`default_nettype wire
