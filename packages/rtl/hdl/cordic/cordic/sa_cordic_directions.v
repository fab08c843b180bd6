`default_nettype none
// The z path of a rotation pipeline: splits an angle of up to 1/8 turn into micro-rotations with shifts 1 to LAST.
// The residual loses a bit at each step. down[i] is set if step i turns clockwise, and appears after i - 1 cycles.
module sa_cordic_directions #(
    parameter integer W    = 16,  // 2^W is one turn
    parameter integer G    = 6,
    parameter integer LAST = 16
) (
    input  wire          clk,
    input  wire          advance,
    input  wire [ W-3:0] angle,    // signed
    output wire [LAST:1] down
);
  `include "sa_angles.vh"

  genvar i;
  generate
    for (i = 0; i < LAST; i = i + 1) begin : g_step
      localparam integer BITS = W + G - (i == 0 ? 2 : i + 1);
      wire [BITS-1:0] residual;
      if (i == 0) begin : g_start
        assign residual = {angle, {G{1'b0}}};
      end else begin : g_turn
        localparam [ANGLE_BITS-1:0] STEP = angle_round(atan_turns(i), W + G);
        wire [BITS-1:0] next = g_step[i-1].residual[BITS-1:0] + (down[i] ? STEP[BITS-1:0] : -STEP[BITS-1:0]);
        sa_delay #(.WIDTH(BITS)) register (.clk(clk), .enable(advance), .d(next), .q(residual));
      end
      assign down[i+1] = residual[BITS-1];
    end
  endgenerate
  wire unused = &g_step[LAST-1].residual;
endmodule
`default_nettype wire
