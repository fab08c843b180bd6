`default_nettype none
// The first octant as one of 256 vectors, turned by the micro-rotations with shifts 10 to W+1. This is for 18 bits
// or more, where a straight line would need a table of thousands. Up to 11 bits the table has every angle.
module sa_sincos_rotated #(
    parameter integer W       = 24,
    parameter integer LATENCY = 21
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [W-4:0] offset,
    input  wire         diagonal,   // the angle is 1/8 turn, and `offset` is 0
    input  wire         lower_sin,  // asks for one ulp less
    input  wire         lower_cos,
    output reg  [W-2:0] sin,
    output reg  [W-2:0] cos
);
  `include "sa_angles.vh"
  `include "sa_sincos_series.vh"
  `include "sa_family.vh"

  localparam integer INDEX_BITS = W < 11 ? W - 3 : 8, COUNT = 1 << INDEX_BITS, STEP_BITS = W - 3 - INDEX_BITS;
  localparam integer FIRST = 10, LAST = W + 1, G = STEP_BITS == 0 ? 0 : 5, FRACTION = W - 1 + G;

  localparam [SERIES_BITS-1:0] DIAGONAL = sine_series(1, 3, 1'b0);
  localparam [31:0] TO_NEAREST = (series_round(DIAGONAL, W - 1) << G) - series_round(DIAGONAL, FRACTION);

  // Vectors that will be turned point at the middle of their span, and are shorter by the gain, (2/3) 4^-FIRST.
  // The last one aims at the nearest code, so that sine and cosine round alike on the diagonal.
  function [64*(COUNT+1)-1:0] entries(input turned);
    integer i;
    reg [SERIES_BITS-1:0] value;
    reg [31:0] entry;
    for (i = 0; i < 2 * (COUNT + 1); i = i + 1) begin
      value = sine_series(i / 2 * 2 + (turned ? 1 : 0), INDEX_BITS + 4, i[0]);
      entry = series_round(turned ? value - (value >> (2 * FIRST - 1)) / 3 : value, FRACTION);
      if (i >= 2 * COUNT) entry = entry + TO_NEAREST;
      entries[32*i+:32] = entry[FRACTION] ? entry - 1 : entry;
    end
  endfunction

  wire [FRACTION-1:0] table_sin, table_cos;
  sa_sincos_rom #(.INDEX_BITS(INDEX_BITS), .BITS(FRACTION), .ENTRIES(entries(STEP_BITS != 0))) octant (
      .clk(clk), .advance(advance), .index(offset[W-4:STEP_BITS]), .diagonal(diagonal), .sin(table_sin), .cos(table_cos)
  );

  wire [W-2:0] full_sin, full_cos;
  genvar i;
  generate
    if (STEP_BITS == 0) begin : g_direct
      assign {full_sin, full_cos} = {table_sin, table_cos};
    end else begin : g_turned
      localparam integer BITS = FRACTION + 2;
      wire [STEP_BITS-1:0] from_middle;
      wire [LAST:FIRST] early_down;
      sa_delay #(.WIDTH(STEP_BITS), .DEPTH(2)) step_delay (
          .clk(clk), .enable(advance), .d({!offset[STEP_BITS-1], offset[STEP_BITS-2:0]}), .q(from_middle)
      );
      sa_directions #(.W(W), .G(7), .FIRST(FIRST), .LAST(LAST)) z_path (
          .clk(clk), .advance(advance), .angle(from_middle), .down(early_down)
      );

      for (i = FIRST - 1; i <= LAST; i = i + 1) begin : g_stage
        wire [BITS-1:0] x_next, y_next, x, y;
        if (i < FIRST) begin : g_start
          assign x_next = {2'b00, table_cos};
          assign y_next = {2'b00, table_sin} ^ {BITS{FOLDED != 0 && early_down[FIRST]}};
        end else begin : g_micro_rotation
          wire down;
          wire [BITS-1:0] unused;
          sa_delay direction (.clk(clk), .enable(advance), .d(early_down[i]), .q(down));
          sa_mirrored_step #(.BITS(BITS), .SHIFT(i), .ROUNDS(i == LAST ? 1 : 0), .FOLDED(FOLDED)) step (
              .down(down), .next_down(i < LAST && early_down[i<LAST?i+1 : i]),
              .x(g_stage[i-1].x), .y(g_stage[i-1].y), .not_y(~g_stage[i-1].y),
              .x_out(x_next), .y_out(y_next), .not_y_out(unused)
          );
        end
        sa_delay #(.WIDTH(2 * BITS)) register (.clk(clk), .enable(advance), .d({x_next, y_next}), .q({x, y}));
      end

      sa_delay #(.WIDTH(2 * W - 2)) below_one (
          .clk(clk), .enable(advance), .q({full_sin, full_cos}),
          .d({g_stage[LAST].y[G+:W-1], g_stage[LAST].x[G+:W-1] | {(W - 1) {g_stage[LAST].x[FRACTION]}}})
      );
      wire unused = &{g_stage[LAST].x, g_stage[LAST].y};
    end
  endgenerate

  wire [1:0] lower;
  sa_delay #(.WIDTH(2), .DEPTH(LATENCY - 1)) lower_delay (
      .clk(clk), .enable(advance), .d({lower_cos, lower_sin}), .q(lower)
  );
  always @(posedge clk) if (advance) {sin, cos} <= {full_sin + {(W - 1) {lower[0]}}, full_cos + {(W - 1) {lower[1]}}};
endmodule
`default_nettype wire
