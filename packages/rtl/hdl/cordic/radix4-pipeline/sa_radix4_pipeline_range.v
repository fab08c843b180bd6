`default_nettype none
// The domain check, and a quarter turn for circular angles beyond 1.5 either way. Only `turned` is registered.
module sa_radix4_pipeline_range #(
    parameter integer N     = 16,
    parameter integer GUARD = 6
) (
    input  wire               clk,
    input  wire               advance,
    input  wire [      N-1:0] x,
    input  wire [      N-1:0] y,
    input  wire [        N:0] z,
    input  wire [        1:0] system,
    output reg  [    2*N-1:0] turned,   // {y, x}
    output wire [N+GUARD-1:0] z_left,   // two integer bits
    output wire               invalid
);
  `include "sa_angles.vh"
  localparam integer F = N - 2 + GUARD;
  localparam [ANGLE_BITS-1:0] QUARTER_TURN = angle_round(ANGLE_TWO_PI >> 2, F);
  localparam [ANGLE_BITS-1:0] PI = angle_round(ANGLE_TWO_PI >> 1, N - 2);
  localparam [N-1:0] LINEAR_REACH = 13 << (N - 5), HYPERBOLIC_REACH = 14 << (N - 5);

  function beyond_one(input [N-1:0] value);
    beyond_one = value[N-1] ? !value[N-2] : value[N-2] && value[N-3:0] != 0;
  endfunction

  // Bit by bit, as a comparison with a constant takes fewer cells in logic than on a carry chain.
  function beyond(input [N:0] value, input [N-1:0] limit);
    integer i;
    begin
      beyond = value[N];
      for (i = 0; i < N; i = i + 1)
        beyond = limit[i] ? (value[i] ^ value[N]) && beyond : (value[i] ^ value[N]) || beyond;
    end
  endfunction

  wire z_too_large = system[0] ? beyond(z, LINEAR_REACH)
                   : system[1] ? beyond(z, HYPERBOLIC_REACH) : beyond(z, PI[N-1:0]);
  assign invalid = &system || z_too_large || beyond_one(x) || beyond_one(y);

  wire forward = system == 0 && !z[N] && (z[N-1] || &z[N-2:N-3]);
  wire backward = system == 0 && z[N] && (!z[N-1] || ~|z[N-2:N-3]);
  wire turns = forward || backward;
  wire [F+1:0] offset = forward ? -QUARTER_TURN[F+1:0] : backward ? QUARTER_TURN[F+1:0] : 0;
  assign z_left = {z[N-1:0], {GUARD{1'b0}}} + offset;

  wire [N-1:0] x_turned, y_turned;
  sa_negate #(.WIDTH(N)) turn_x (.value(turns ? y : x), .negate(forward), .result(x_turned));
  sa_negate #(.WIDTH(N)) turn_y (.value(turns ? x : y), .negate(backward), .result(y_turned));
  always @(posedge clk) if (advance) turned <= {y_turned, x_turned};
endmodule
`default_nettype wire
