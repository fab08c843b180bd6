`default_nettype none
// Shifts two signed values left together until one has no spare sign bit. Latency: $clog2(W), largest shift first.
module sa_cordic_normalise #(
    parameter integer W = 16
) (
    input  wire                 clk,
    input  wire                 advance,
    input  wire [        W-1:0] x,
    input  wire [        W-1:0] y,
    output wire [        W-1:0] x_out,
    output wire [        W-1:0] y_out,
    output wire [$clog2(W)-1:0] places
);
  localparam integer LEVELS = $clog2(W);

  genvar level;
  generate
    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      wire [W-1:0] u, v;
      if (level == 0) begin : g_start
        assign {u, v} = {x, y};
      end else begin : g_shift
        localparam integer STEP = 1 << (LEVELS - level);
        wire [W-1:0] u_given = g_level[level-1].u, v_given = g_level[level-1].v;
        wire fits = u_given[W-2-:STEP] == {STEP{u_given[W-1]}} && v_given[W-2-:STEP] == {STEP{v_given[W-1]}};
        sa_delay #(.WIDTH(2 * W)) register (
            .clk(clk), .enable(advance), .q({u, v}),
            .d(fits ? {u_given[W-1], u_given[W-2:0] << STEP, v_given[W-1], v_given[W-2:0] << STEP} : {u_given, v_given})
        );
        sa_delay #(.DEPTH(LEVELS + 1 - level)) count (.clk(clk), .enable(advance), .d(fits), .q(places[LEVELS-level]));
      end
    end
  endgenerate
  assign {x_out, y_out} = {g_level[LEVELS].u, g_level[LEVELS].v};
endmodule
`default_nettype wire
