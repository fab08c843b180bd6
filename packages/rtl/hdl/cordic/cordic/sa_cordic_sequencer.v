`default_nettype none
// Takes the iterative datapath through its phases, one shift-and-add per cycle:
//   normalising (vectoring only: doubles a short vector), rotating, scaling (removes the gain, a factor at a time),
//   restoring (halves the radius as often as it was doubled), done.
module sa_cordic_sequencer #(
    parameter integer W          = 16,
    parameter integer SHIFT_BITS = 5
) (
    input  wire                  clk,
    input  wire                  rst,
    input  wire                  start,             // only while not busy
    input  wire                  start_hyperbolic,
    input  wire                  start_vectoring,
    input  wire                  start_scaled,
    input  wire                  is_short,          // neither x nor y has reached 1
    input  wire                  collect,           // the result leaves the datapath
    output reg                   busy,
    output reg                   done,
    output reg                   is_hyperbolic,
    output reg                   normalising,
    output reg                   rotating,
    output reg                   is_zero,           // no doubling made the vector long
    output reg  [SHIFT_BITS-1:0] places,
    output reg                   shrinking,         // a step other than a micro-rotation subtracts
    output wire                  doubling
);
  `include "sa_angles.vh"
  `include "sa_cordic_gain.vh"

  localparam integer FINEST = W + 3, SHIFTS = 1 << SHIFT_BITS, COUNT_BITS = $clog2(W);
  localparam integer LAST = W + 1, LAST_HYPERBOLIC = W + 2, MOST_DOUBLINGS = W - 1;

  // Byte k describes the first factor beyond shift k: 128 if it subtracts, plus its shift. It is 0 if there is none.
  function [8*SHIFTS-1:0] successors(input [127:0] factors);
    integer k;
    reg [7:0] following;
    begin
      successors = 0;
      following = 0;
      for (k = FINEST; k >= 0; k = k - 1) begin
        successors[8*k+:8] = following;
        if (factors[k]) following = {factors[64+k], k[6:0]};
      end
    end
  endfunction
  localparam [16*SHIFTS-1:0] FACTORS = {
    successors(gain_factors(1, LAST_HYPERBOLIC, 1'b1, FINEST)), successors(gain_factors(0, LAST, 1'b0, FINEST))
  };

  reg scaled, scaling, repeated;
  reg [COUNT_BITS-1:0] doublings;

  wire [7:0] factor = FACTORS[{is_hyperbolic, scaling ? places : {SHIFT_BITS{1'b0}}, 3'b000}+:8];
  wire is_last = places == (is_hyperbolic ? LAST_HYPERBOLIC[SHIFT_BITS-1:0] : LAST[SHIFT_BITS-1:0]);
  // Without these repeats the later hyperbolic angles could not undo an earlier one.
  wire repeats = is_hyperbolic && !repeated && (places == 4 || places == 13);
  assign doubling = is_short && doublings != MOST_DOUBLINGS[COUNT_BITS-1:0];

  always @(posedge clk) begin
    if (collect) done <= 1'b0;
    if (!busy) begin
      busy <= start;
      {is_hyperbolic, scaled} <= {start_hyperbolic, start_scaled};
      {normalising, rotating} <= {start_vectoring, !start_vectoring};
      {scaling, repeated, shrinking, is_zero, doublings} <= 0;
      places <= {{(SHIFT_BITS - 1) {1'b0}}, start_hyperbolic && !start_vectoring};
    end else if (normalising) begin
      if (doubling) doublings <= doublings + 1'b1;
      else {normalising, rotating, is_zero, places[0]} <= {2'b01, is_short, is_hyperbolic};
    end else if (rotating && (repeats || !is_last)) begin
      repeated <= repeats;
      if (!repeats) places <= places + 1'b1;
    end else if (rotating ? scaled : scaling && factor != 0) begin
      {rotating, scaling, shrinking, places} <= {2'b01, factor[7], factor[SHIFT_BITS-1:0]};
    end else if (scaled && doublings != 0) begin
      {scaling, shrinking} <= 2'b01;
      places <= 1;
      doublings <= doublings - 1'b1;
    end else begin
      {busy, done} <= 2'b01;
    end
    if (rst) {busy, done} <= 2'b00;
  end
endmodule
`default_nettype wire
