`default_nettype none
// Circular vectoring, a stage per step: normalising, half a turn if x is negative, then shifts 0 to W.
// y loses a bit at each step. x settles half way, and the radius is finished from there while the angle goes on.
module sa_cordic_vectoring #(
    parameter integer W = 16
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         in_valid,
    output wire         in_ready,
    input  wire [W-1:0] in_x,
    input  wire [W-1:0] in_y,
    output wire         out_valid,
    input  wire         out_ready,
    output wire [W-1:0] out_radius,  // unsigned, on the scale of x and y
    output wire [W-1:0] out_angle    // 2^W is one turn
);
  `include "sa_angles.vh"
  `include "sa_cordic_gain.vh"
  `include "sa_family.vh"

  localparam integer LEVELS = $clog2(W), G = LEVELS + 2, X_BITS = W + 1 + G, Z_BITS = W + G;
  localparam integer X_STEPS = (W + 5) / 2, FINEST = W + 3;
  localparam [127:0] FACTORS = gain_factors(0, X_STEPS - 1, 1'b0, FINEST);
  // In cycles after the half turn.
  localparam integer SCALED_AT = X_STEPS + factors_below(FACTORS, FINEST + 1);
  localparam integer DONE_AT = SCALED_AT + 3 > W + 2 ? SCALED_AT + 3 : W + 2;
  // The z path trails x and y, so that its directions come from registers of their own.
  localparam integer LAG = DONE_AT - W - 1;

  function integer y_integer(input integer steps);
    y_integer = steps < 2 ? W : W + 2 - steps;
  endfunction

  wire advance;
  sa_pipeline #(.LATENCY(LEVELS + 1 + DONE_AT)) handshake (
      .clk(clk), .rst(rst), .advance(advance),
      .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
  );

  wire [W-1:0] long_x, long_y;
  wire [LEVELS-1:0] places, late_places;
  wire is_zero;
  sa_cordic_normalise #(.W(W)) normaliser (
      .clk(clk), .advance(advance), .x(in_x), .y(in_y), .x_out(long_x), .y_out(long_y), .places(places)
  );
  sa_delay #(.WIDTH(LEVELS), .DEPTH(1 + SCALED_AT)) places_delay (
      .clk(clk), .enable(advance), .d(places), .q(late_places)
  );
  sa_delay #(.DEPTH(DONE_AT)) zero_delay (
      .clk(clk), .enable(advance), .d({long_x[W-1-:2], long_y[W-1-:2]} == 0), .q(is_zero)
  );

  genvar k;
  generate
    for (k = 0; k <= W + 1; k = k + 1) begin : g_stage
      localparam integer Y_BITS = y_integer(k) + 1 + G;
      wire [Z_BITS-1:0] z_next, z;

      if (k <= W) begin : g_xy
        wire [X_BITS-1:0] x_next, x;
        wire [Y_BITS-1:0] y_next, y;
        if (k == 0) begin : g_half_turn
          wire turned = long_x[W-1];
          wire y_inverted = FOLDED != 0 ? !long_y[W-1] : turned;
          assign x_next = {turned, long_x, {G{1'b0}}} ^ {X_BITS{turned}};
          assign y_next = {long_y[W-1] ^ turned ^ (FOLDED != 0), {long_y, {G{1'b0}}} ^ {(W + G) {y_inverted}}};
        end else begin : g_micro_rotation
          sa_vector_step #(
              .SHIFT(k - 1), .UPDATE_X(k <= X_STEPS ? 1 : 0), .FOLDED(FOLDED), .X_INT(W + 1), .X_FRAC(G),
              .X_OUT_FRAC(G), .Y_INT(y_integer(k - 1)), .Y_FRAC(G), .Y_OUT_INT(y_integer(k)), .Y_OUT_FRAC(G)
          ) step (
              .x(g_stage[k-1].g_xy.x), .y(g_stage[k-1].g_xy.y), .x_out(x_next), .y_out(y_next)
          );
        end
        sa_delay #(.WIDTH(X_BITS + Y_BITS)) register (.clk(clk), .enable(advance), .d({x_next, y_next}), .q({x, y}));
        wire y_sign = y[Y_BITS-1] ^ (FOLDED != 0);
        wire unused = &{x, y};
      end

      if (k == 0) begin : g_z_start
        wire turned;
        sa_delay #(.DEPTH(LAG)) turn_delay (.clk(clk), .enable(advance), .d(long_x[W-1]), .q(turned));
        // Half an ulp makes the final truncation round.
        assign z_next = {turned, {(W - 1) {1'b0}}, 1'b1, {(G - 1) {1'b0}}};
      end else begin : g_z_step
        localparam [ANGLE_BITS-1:0] STEP = angle_round(atan_turns(k - 1), Z_BITS);
        wire negative;
        sa_delay #(.DEPTH(LAG)) direction (.clk(clk), .enable(advance), .d(g_stage[k-1].g_xy.y_sign), .q(negative));
        wire [Z_BITS-1:0] sum = g_stage[k-1].z + (negative ? -STEP[Z_BITS-1:0] : STEP[Z_BITS-1:0]);
        assign z_next = k == W + 1 && is_zero ? {Z_BITS{1'b0}} : sum;
      end
      sa_delay #(.WIDTH(Z_BITS)) z_register (.clk(clk), .enable(advance), .d(z_next), .q(z));
    end
  endgenerate

  wire [X_BITS:0] scaled;
  sa_cordic_scale #(.BITS(X_BITS + 1), .FINEST(FINEST), .FACTORS(FACTORS)) scale (
      .clk(clk), .advance(advance), .value({1'b0, g_stage[X_STEPS].g_xy.x}), .scaled(scaled)
  );

  // Undoes the normalising in two cycles, keeping one fraction bit to round with.
  reg [W:0] coarse, halves;
  reg [1:0] fine_places;
  always @(posedge clk) begin
    if (advance) begin
      coarse <= scaled[G-1+:W+1] >> {late_places[LEVELS-1:2], 2'b00};
      fine_places <= late_places[1:0];
      halves <= coarse >> fine_places;
    end
  end

  sa_delay #(.WIDTH(W), .DEPTH(DONE_AT - SCALED_AT - 2)) radius_delay (
      .clk(clk), .enable(advance), .d(halves[W:1] + {{(W - 1) {1'b0}}, halves[0]}), .q(out_radius)
  );
  assign out_angle = g_stage[W+1].z[G+:W];
  wire unused = &{scaled, g_stage[W+1].z};
endmodule
`default_nettype wire
