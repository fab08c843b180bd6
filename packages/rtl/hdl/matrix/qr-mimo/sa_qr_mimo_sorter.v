`default_nettype none
// Chooses the next column: of those that are left, the first with the least sum of |re| + |im| over the unfinished
// rows. The sums grow as rows leave the lower units, and are then compared one per cycle.
module sa_qr_mimo_sorter #(
    parameter integer DIM = 4,
    parameter integer W   = 15
) (
    input  wire               clk,
    input  wire               rst,
    input  wire               start,
    input  wire               add,
    input  wire [DIM*2*W-1:0] row,
    input  wire               choose,
    output wire               chosen,
    output reg  [    DIM-1:0] master,  // one-hot
    output reg  [  DIM*3-1:0] order    // the columns in the order of their choice
);
  localparam integer BITS = W + $clog2(DIM) + 1;

  function [BITS-1:0] plus_size(input [BITS-1:0] sum, input [W-1:0] value);
    plus_size = sum + {{(BITS - W) {1'b0}}, value ^ {W{value[W-1]}}} + {{(BITS - 1) {1'b0}}, value[W-1]};
  endfunction

  reg [DIM*BITS-1:0] norms;
  reg [BITS-1:0] least;
  reg [DIM-1:0] scan, taken;
  reg [2:0] index;
  wire wins = (scan & ~taken) != 0 && (master == 0 || norms[BITS-1:0] < least);
  assign chosen = scan[DIM-1];

  integer k;
  always @(posedge clk) begin
    scan <= {scan[DIM-2:0], choose};
    index <= choose ? 3'd0 : index + 3'd1;
    if (add)
      for (k = 0; k < DIM; k = k + 1)
        norms[k*BITS+:BITS] <= plus_size(plus_size(norms[k*BITS+:BITS], row[2*k*W+:W]), row[(2*k+1)*W+:W]);
    // The sums file past the comparator, and zeros follow them.
    if (scan != 0) norms <= norms >> BITS;
    if (wins) {master, least, order[DIM*3-1-:3]} <= {scan, norms[BITS-1:0], index};
    if (choose) {taken, master, order} <= {taken | master, {DIM{1'b0}}, order >> 3};
    if (start) {norms, taken, master} <= 0;
    if (rst) scan <= 0;
  end
endmodule
`default_nettype wire
