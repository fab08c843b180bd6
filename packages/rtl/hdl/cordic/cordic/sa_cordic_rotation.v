`default_nettype none
// Circular rotation, a stage per step: the nearest quarter turn, then shifts 1 to LAST, whose gain is 1.1644.
// The stages that remove the gain come just ahead of the last step, because that step also rounds.
module sa_cordic_rotation #(
    parameter integer W    = 16,
    parameter integer UNIT = 0,   // 1 turns (1/K, 0) instead of (x, y), which gives cosine and sine
    parameter integer RAW  = 0    // 1 leaves the gain in, and gives the results one more integer bit
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         in_valid,
    output wire         in_ready,
    input  wire [W-1:0] in_x,
    input  wire [W-1:0] in_y,
    input  wire [W-1:0] in_angle,
    output wire         out_valid,
    input  wire         out_ready,
    output wire [W-1:0] out_x,
    output wire [W-1:0] out_y,
    output wire         out_overflow
);
  `include "sa_angles.vh"
  `include "sa_cordic_gain.vh"
  `include "sa_family.vh"

  localparam integer SCALED = UNIT == 0 && RAW == 0 ? 1 : 0;
  localparam integer G = $clog2(W) + 2 + SCALED - RAW, ANGLE_G = $clog2(W) + 3;
  localparam integer LAST = W + SCALED, BITS = LAST + G, FINEST = W + 3;
  localparam [127:0] FACTORS = SCALED != 0 ? gain_factors(1, LAST, 1'b0, FINEST) : 0;
  localparam integer SCALINGS = factors_below(FACTORS, FINEST + 1);
  // Stages that remove the gain have inverters of their own, so faster steps would not help there.
  localparam integer TWIN = 1 - SCALED;

  wire advance;
  sa_pipeline #(.LATENCY(1 + LAST + SCALINGS + SCALED)) handshake (
      .clk(clk), .rst(rst), .advance(advance),
      .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
  );

  // The z path runs a cycle ahead of x and y, since a folded step needs the next direction too.
  wire [LAST:1] early_down;
  sa_directions #(.W(W), .G(ANGLE_G), .LAST(LAST)) z_path (
      .clk(clk), .advance(advance), .angle(in_angle[W-3:0]), .down(early_down)
  );

  localparam [ANGLE_BITS-1:0] INVERSE_GAIN = inverse_gain(1, LAST, 1'b0, W - 2 + G);
  wire [BITS-1:0] wide_x = UNIT != 0 ? INVERSE_GAIN[BITS-1:0] : {in_x[W-1], in_x, {(BITS - W - 1) {1'b0}}};
  wire [BITS-1:0] wide_y = UNIT != 0 ? {BITS{1'b0}} : {in_y[W-1], in_y, {(BITS - W - 1) {1'b0}}};

  genvar i;
  generate
    for (i = 0; i <= LAST; i = i + 1) begin : g_stage
      wire [BITS-1:0] x_next, y_next, not_y_next, x, y, not_y;

      if (i == 0) begin : g_quarter_turns
        wire odd = in_angle[W-2] ^ in_angle[W-3];
        wire back = in_angle[W-1] ^ (in_angle[W-2] && in_angle[W-3]);
        assign x_next = (odd ? wide_y : wide_x) ^ {BITS{back ^ odd}};
        assign y_next = (odd ? wide_x : wide_y) ^ {BITS{back ^ (FOLDED != 0 && early_down[1])}};
        assign not_y_next = ~y_next;
      end else begin : g_micro_rotation
        localparam integer WAIT = i == LAST ? SCALINGS : 0;
        wire down;
        wire [BITS-1:0] x_given, y_given;
        sa_delay #(.DEPTH(1 + WAIT)) direction (.clk(clk), .enable(advance), .d(early_down[i]), .q(down));

        if (WAIT == 0) begin : g_direct
          assign {x_given, y_given} = {g_stage[i-1].x, g_stage[i-1].y};
        end else begin : g_scaled
          sa_cordic_scale #(.BITS(BITS), .FINEST(FINEST), .FACTORS(FACTORS))
              x_scale (.clk(clk), .advance(advance), .value(g_stage[i-1].x), .scaled(x_given)),
              y_scale (.clk(clk), .advance(advance), .value(g_stage[i-1].y), .scaled(y_given));
        end

        sa_mirrored_step #(
            .BITS(BITS), .SHIFT(i), .ROUNDS(i == LAST ? 1 : 0), .FOLDED(FOLDED), .TWIN(i < LAST ? TWIN : 0)
        ) step (
            .down(down), .next_down(i < LAST && early_down[i%LAST+1]),
            .x(x_given), .y(y_given), .not_y(TWIN != 0 ? g_stage[i-1].not_y : ~y_given),
            .x_out(x_next), .y_out(y_next), .not_y_out(not_y_next)
        );
      end

      sa_delay #(.WIDTH(3 * BITS)) register (
          .clk(clk), .enable(advance), .d({x_next, y_next, not_y_next}), .q({x, y, not_y})
      );
    end

    if (SCALED != 0) begin : g_saturated
      wire [2*W:0] limited;
      sa_cordic_saturate #(.W(W), .HEAD(1)) limiter (
          .enable(1'b1), .wide_x(g_stage[LAST].x[G+:W+1]), .wide_y(g_stage[LAST].y[G+:W+1]),
          .x(limited[0+:W]), .y(limited[W+:W]), .overflow(limited[2*W])
      );
      sa_delay #(.WIDTH(2 * W + 1)) register (
          .clk(clk), .enable(advance), .d(limited), .q({out_overflow, out_y, out_x})
      );
    end else begin : g_always_fits
      assign {out_overflow, out_y, out_x} = {1'b0, g_stage[LAST].y[G+:W], g_stage[LAST].x[G+:W]};
    end
  endgenerate
  wire unused = &{g_stage[LAST].x[G-1:0], g_stage[LAST].y[G-1:0], g_stage[LAST].not_y};
endmodule
`default_nettype wire
