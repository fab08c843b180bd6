`default_nettype none
// The angle that COUNT successive circular decisions add up to, rounded once, as a table in logic.
// Decision j has shift FIRST_SHIFT + j (-1 is a quarter turn) and counts as minus when negative[j] is set.
module sa_angle_table #(
    parameter integer FIRST_SHIFT = 1,
    parameter integer COUNT       = 4,
    parameter integer FRACTION    = 20,  // 2^FRACTION is one turn
    parameter integer WIDTH       = 20,  // two's complement, wrapping
    parameter integer OFFSET      = 0    // added to every entry, to make a later truncation round
) (
    input  wire [COUNT-1:0] negative,
    output wire [WIDTH-1:0] angle
);
  `include "sa_angles.vh"

  function [COUNT*ANGLE_BITS-1:0] step_angles(input integer first_shift);
    integer j;
    for (j = 0; j < COUNT; j = j + 1) step_angles[j*ANGLE_BITS+:ANGLE_BITS] = atan_turns(first_shift + j);
  endfunction
  localparam [COUNT*ANGLE_BITS-1:0] STEPS = step_angles(FIRST_SHIFT);

  localparam integer STRIDE_BITS = $clog2(WIDTH + 1);
  localparam integer TABLE_BITS = 1 << (COUNT + STRIDE_BITS);

  function [TABLE_BITS-1:0] entries(input [ANGLE_BITS-1:0] offset);
    integer signs, j;
    reg [ANGLE_BITS-1:0] sum;
    begin
      entries = 0;
      for (signs = 0; signs < 1 << COUNT; signs = signs + 1) begin
        sum = 0;
        for (j = 0; j < COUNT; j = j + 1)
          sum = signs[j] ? sum - STEPS[j*ANGLE_BITS+:ANGLE_BITS] : sum + STEPS[j*ANGLE_BITS+:ANGLE_BITS];
        sum = angle_round(sum, FRACTION) + offset;
        entries[signs<<STRIDE_BITS+:WIDTH] = sum[WIDTH-1:0];
      end
    end
  endfunction

  // A constant, not a memory: synthesis would move a memory into block RAM, or pull registers through it.
  localparam [TABLE_BITS-1:0] TABLE = entries(ANGLE_UNIT * OFFSET);
  assign angle = TABLE[{negative, {STRIDE_BITS{1'b0}}}+:WIDTH];
endmodule
`default_nettype wire
