`default_nettype none
// The z path of a rotation pipeline: splits an angle into circular micro-rotations with shifts FIRST to LAST.
// The residual loses a bit at each step. down[i] is set if step i turns clockwise, and appears after i - FIRST cycles.
module sa_directions #(
    parameter integer W     = 16,  // 2^W is one turn
    parameter integer G     = 6,
    parameter integer FIRST = 1,
    parameter integer LAST  = 16
) (
    input  wire               clk,
    input  wire               advance,
    input  wire [W-FIRST-2:0] angle,    // signed
    output wire [ LAST:FIRST] down
);
  `include "sa_angles.vh"

  genvar i;
  generate
    for (i = FIRST - 1; i < LAST; i = i + 1) begin : g_step
      localparam integer BITS = W + G - 1 - (i < FIRST ? FIRST : i);
      wire [BITS-1:0] residual;
      wire up;
      if (i < FIRST) begin : g_start
        assign {up, residual} = {!angle[W-FIRST-2], angle, {G{1'b0}}};
      end else begin : g_turn
        localparam [ANGLE_BITS-1:0] STEP = angle_round(atan_turns(i), W + G);
        localparam [BITS:0] PLUS = STEP[BITS:0], MINUS = -PLUS;
        // Every bit of the term is a constant or a register: a spare sign bit of the sum provides `up`.
        wire [BITS:0] if_down = PLUS & {(BITS + 1) {down[i]}}, if_up = MINUS & {(BITS + 1) {g_step[i-1].up}};
        wire [BITS:0] next = {down[i], g_step[i-1].residual[BITS-1:0]} + (PLUS & MINUS | if_down | if_up);
        sa_delay #(.WIDTH(BITS + 1)) register (
            .clk(clk), .enable(advance), .d({!next[BITS], next[BITS-1:0]}), .q({up, residual})
        );
      end
      assign down[i+1] = residual[BITS-1];
    end
  endgenerate
  wire unused = &{g_step[LAST-1].residual, g_step[LAST-1].up};
endmodule
`default_nettype wire
