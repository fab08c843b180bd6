`default_nettype none
// The array's only state machine. It steers every unit by the signs of the master's entries.
module sa_qr_mimo_control #(
    parameter integer DIM    = 4,
    parameter integer ITER   = 11,
    parameter integer SORTED = 0
) (
    input  wire           clk,
    input  wire           rst,
    input  wire           start,
    input  wire [    3:0] negative,     // the master's {lower im, lower re, upper im, upper re}
    output reg            combining,
    output wire [    1:0] turn,
    output wire [    1:0] clockwise,
    output wire [    1:0] scale,
    output reg  [    3:0] shift,
    output wire [   33:0] factors,
    output reg            pass_ends,
    output reg            next_row,
    output reg            next_pivot,
    output reg  [DIM-1:0] active,
    output wire           next_master,  // asks for the next column
    input  wire           chosen,       // the master is known after this cycle
    output wire           finish
);
  `include "sa_squared_gain.vh"

  // 2^16 / gain, rounded: the root is found bit by bit, with one bit to spare.
  function [16:0] inverse_gain(input [127:0] square);
    reg [127:0] root, trial;
    begin
      root = 0;
      for (trial = 1 << 16; trial != 0; trial = trial >> 1)
        if ((root + trial) * (root + trial) * square <= GAIN_ONE << 34) root = root + trial;
      inverse_gain = root[17:1] + {16'd0, root[0]};
    end
  endfunction
  localparam [16:0] K = inverse_gain(squared_gain(ITER));
  localparam integer LAST_SHIFT = ITER - 1;

  reg turning, scaling;
  reg bypass;  // the pivot entry is real already, so stage 1 leaves its row alone
  reg surveying;  // the sorter sees every row once before the first column
  reg [1:0] flip;
  reg [DIM-1:0] waiting;  // a bit for each row that this column, or the survey, has yet to finish

  wire [1:0] working = {1'b1, combining || !bypass};
  assign turn = turning ? working : 2'b00;
  assign scale = scaling || pass_ends ? working : 2'b00;
  // A vector on the left turns to the negative real axis, and the multiplier then flips it.
  assign clockwise = combining ? {2{!negative[2]}} : {negative[3] == negative[2], negative[1] == negative[0]};
  assign factors = {flip[1] ? -K : K, flip[0] ? -K : K};

  wire row_ends = pass_ends && combining;
  wire column_ends = row_ends && waiting >> 2 == 0;
  wire is_last_pair = active >> 2 == 0;
  wire survey_goes_on = surveying && waiting[1];
  assign finish = pass_ends && !active[1];
  // The last row is made real where it is, in the lower unit.
  assign next_master = next_pivot && !survey_goes_on || column_ends && is_last_pair;

  always @(posedge clk) begin
    shift <= turning ? shift + 4'd1 : 4'd0;
    scaling <= turning && shift == LAST_SHIFT[3:0];
    pass_ends <= scaling;
    turning <= turning && shift != LAST_SHIFT[3:0] || pass_ends && !combining && !finish || next_row || chosen
               || start && SORTED == 0;
    next_row <= row_ends && !column_ends;
    next_pivot <= column_ends && !is_last_pair || survey_goes_on || start && SORTED != 0;
    surveying <= survey_goes_on || start && SORTED != 0;

    if (turning) flip <= combining ? 2'b00 : {negative[2], negative[0]};
    if (pass_ends) combining <= !combining;
    if (row_ends) bypass <= !column_ends || is_last_pair;
    if (row_ends || surveying) waiting <= waiting >> 1;
    if (column_ends) active <= active >> 1;
    if (next_master) waiting <= active;
    if (start) {combining, bypass, active, waiting} <= {2'b00, {(2 * DIM) {1'b1}}};
    if (rst) {turning, scaling, pass_ends, next_row, next_pivot, surveying} <= 0;
  end
endmodule
`default_nettype wire
