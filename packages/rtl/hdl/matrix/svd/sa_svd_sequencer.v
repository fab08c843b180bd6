`default_nettype none
// Steps the mesh through its phases, STEPS times over.
module sa_svd_sequencer #(
    parameter integer F      = 20,  // also the micro-rotations of a pass
    parameter integer CELLS  = 2,   // along one side
    parameter integer BLOCKS = 3,
    parameter integer STEPS  = 18
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         start,
    output reg  [ 10:0] phase,
    output reg  [  4:0] count,       // the shift, or the hops of the angles
    output reg  [F+1:0] step_angle,
    output wire         skip_left,
    output wire         skip_right,
    output wire         finish
);
  `include "sa_angles.vh"
  `include "sa_svd_phases.vh"
  // Twice the inverse of the gain of two passes is the product of 1 - 2^-s over s = 2, 6, 10, ...
  localparam integer LAST_SCALE = 2 + (F - 2) / 4 * 4;
  localparam integer LAST_SHIFT = F - 1, LAST_HOP = CELLS - 1, LAST_BLOCK = BLOCKS - 1, LAST_STEP = STEPS - 1;

  function [32*32-1:0] arctangents(input integer steps);
    integer i;
    reg [ANGLE_BITS-1:0] angle;
    begin
      arctangents = 0;
      for (i = 0; i < steps; i = i + 1) begin
        if (i == 0) angle = ANGLE_TWO_PI >> 3;
        else angle = angle_series(ANGLE_UNIT << i, 1'b0);
        angle = angle_round(angle, F);
        arctangents[32*i+:32] = angle[31:0];
      end
    end
  endfunction
  localparam [32*32-1:0] ARCTANGENTS = arctangents(F);

  integer k;
  always @* begin
    step_angle = 0;
    for (k = 0; k < F; k = k + 1) if (count == k[4:0]) step_angle = ARCTANGENTS[32*k+:F+2];
  end

  reg [1:0] block;
  reg [5:0] step;
  assign {skip_left, skip_right} = block;

  wire in_pass = phase[VECTOR] || phase[LEFT] || phase[RIGHT];
  wire stay = in_pass && count != LAST_SHIFT[4:0] || phase[SPREAD] && count != LAST_HOP[4:0]
              || phase[SCALE] && count != LAST_SCALE[4:0];
  wire step_ends = phase[EXCHANGE] && block == LAST_BLOCK[1:0];
  assign finish = step_ends && step == LAST_STEP[5:0];

  always @(posedge clk) begin
    count <= stay ? count + (phase[SCALE] ? 5'd4 : 5'd1) : phase[RIGHT] ? 5'd2 : 5'd0;
    if (!stay) begin
      phase[PAIR] <= start || step_ends && !finish;
      phase[SPREAD:SUM] <= {phase[VECTOR], phase[CROSS], phase[SUM], phase[PAIR]};
      phase[LOAD] <= phase[SPREAD] || phase[EXCHANGE] && !step_ends;
      phase[EXCHANGE:LEFT] <= {phase[SCALE], phase[RIGHT], phase[TRANSPOSE], phase[LEFT], phase[LOAD]};
    end
    if (phase[EXCHANGE]) block <= step_ends ? 2'd0 : block + 2'd1;
    if (step_ends) step <= step + 6'd1;
    if (start) {block, step} <= 0;
    if (rst) phase <= 0;
  end
endmodule
`default_nettype wire
