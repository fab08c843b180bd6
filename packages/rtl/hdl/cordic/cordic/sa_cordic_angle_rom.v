`default_nettype none
// The angle of the micro-rotation with a given shift, as a table in logic: atan in turns, with BITS fraction bits,
// or atanh or the power of two itself, with BITS - 2.
module sa_cordic_angle_rom #(
    parameter integer BITS       = 23,
    parameter integer LAST       = 18,
    parameter integer SHIFT_BITS = 5
) (
    input  wire                  is_hyperbolic,
    input  wire                  is_linear,
    input  wire [SHIFT_BITS-1:0] places,
    output wire [      BITS-1:0] angle
);
  `include "sa_angles.vh"

  localparam integer STRIDE_BITS = $clog2(BITS);
  localparam integer TABLE_BITS = 1 << (SHIFT_BITS + STRIDE_BITS);

  // atanh(2^-i) is 2^-i with some lower bits set. Only those are stored, and the linear system shares the rest.
  function [TABLE_BITS-1:0] entries(input is_excess);
    integer i;
    reg [ANGLE_BITS-1:0] entry;
    begin
      entries = 0;
      for (i = is_excess ? 1 : 0; i <= LAST; i = i + 1) begin
        if (is_excess) entry = (angle_series(ANGLE_UNIT << i, 1'b1) - (ANGLE_UNIT << (ANGLE_FRACTION - i))) >> 2;
        else entry = atan_turns(i);
        entry = angle_round(entry, BITS);
        entries[i<<STRIDE_BITS+:BITS] = entry[BITS-1:0];
      end
    end
  endfunction
  localparam [TABLE_BITS-1:0] TURNS = entries(1'b0), EXCESS = entries(1'b1);

  wire [SHIFT_BITS+STRIDE_BITS-1:0] place = {places, {STRIDE_BITS{1'b0}}};
  wire [BITS-1:0] power = {2'b01, {(BITS - 2) {1'b0}}} >> places;
  assign angle = is_hyperbolic ? power | EXCESS[place+:BITS] : is_linear ? power : TURNS[place+:BITS];
endmodule
`default_nettype wire
