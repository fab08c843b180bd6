`default_nettype none
// One processor of the mesh: two CORDIC modules, and a queue of 2x2 blocks {d, c, b, a} of A, U' and V.
// The block at the head is rotated, and the words that the neighbours have rotated join the tail.
module sa_svd_cell #(
    parameter integer F        = 20,
    parameter integer DIAGONAL = 0,
    parameter integer BLOCKS   = 3    // 1 holds A alone
) (
    input  wire                      clk,
    input  wire                      start,
    input  wire [       4*(F+3)-1:0] first_block,
    input  wire [              10:0] phase,
    input  wire [               4:0] shift,
    input  wire [             F+1:0] step_angle,   // atan(2^-shift)
    input  wire                      skip_left,    // the block is V's, and its left angle is 0
    input  wire                      skip_right,   // the block is U's
    input  wire [             F+1:0] left_in,      // from the neighbours on the side of the diagonal
    input  wire [             F+1:0] right_in,
    output reg  [             F+1:0] left_angle,
    output reg  [             F+1:0] right_angle,
    input  wire [       4*(F+3)-1:0] arriving,
    output wire [       4*(F+3)-1:0] leaving,
    output reg  [BLOCKS*4*(F+3)-1:0] held,
    output wire                      overflow
);
  `include "sa_svd_phases.vh"
  localparam integer W = F + 3;
  localparam [W-1:0] ONE = DIAGONAL != 0 ? 1 << F : 0;
  localparam [4*W-1:0] IDENTITY = {ONE, {(2 * W) {1'b0}}, ONE};

  wire [W-1:0] a, b, c, d, x0, y0, x1, y1;
  assign {d, c, b, a} = held[4*W-1:0];

  wire pair = DIAGONAL != 0 && phase[PAIR];
  wire sum = DIAGONAL != 0 && phase[SUM];
  wire vectoring = DIAGONAL != 0 && phase[VECTOR];
  wire load = pair || phase[LOAD];
  wire trade = DIAGONAL != 0 && phase[CROSS] || phase[TRANSPOSE];
  wire rotating = phase[LEFT] || phase[RIGHT];
  wire run = sum || vectoring || rotating || phase[SCALE];

  // Both modules rotate by the same angle, so one z serves them. Only the second arctangent needs its own.
  reg [F+1:0] z;
  wire clockwise0 = vectoring ? x0[W-1] == y0[W-1] : sum || !z[F+1];
  wire clockwise1 = vectoring ? x1[W-1] == y1[W-1] : !sum && !z[F+1];
  wire [1:0] overflows;
  assign overflow = |overflows;

  sa_svd_cordic #(.W(W), .NORMALISE(DIAGONAL)) module0 (
      .clk(clk), .start(start), .run(run), .scale(phase[SCALE]), .vectoring(vectoring), .shift(shift),
      .load_x(load || trade), .x_in(trade ? y1 : pair ? b : c), .load_y(load), .y_in(pair ? c : a),
      .clockwise(clockwise0), .x(x0), .y(y0), .overflow(overflows[0])
  );
  sa_svd_cordic #(.W(W), .NORMALISE(DIAGONAL)) module1 (
      .clk(clk), .start(start), .run(run), .scale(phase[SCALE]), .vectoring(vectoring), .shift(shift),
      .load_x(load), .x_in(d), .load_y(load || trade), .y_in(trade ? x0 : pair ? a : b),
      .clockwise(clockwise1), .x(x1), .y(y1), .overflow(overflows[1])
  );

  // The scale steps leave twice the result.
  assign leaving = {x1[W-1], x1[W-1:1], y1[W-1], y1[W-1:1], x0[W-1], x0[W-1:1], y0[W-1], y0[W-1:1]};

  function [F+1:0] turned(input [F+1:0] angle, input [F+1:0] step, input subtract);
    turned = angle + (subtract ? ~step : step) + {{(F + 1) {1'b0}}, subtract};
  endfunction

  // The vector (0, 0) stays where it is, and its angle stays 0.
  always @(posedge clk) begin
    if (rotating || vectoring && {x0, y0} != 0) z <= turned(z, step_angle, clockwise0 != vectoring);
    if (phase[LOAD]) z <= left_angle;
    if (phase[TRANSPOSE]) z <= right_angle;
    if (pair || phase[LOAD] && skip_left || phase[TRANSPOSE] && skip_right) z <= 0;
  end

  generate
    if (DIAGONAL != 0) begin : g_solve
      reg [F+1:0] z1;
      wire [F+1:0] half_sum = {z1[F+1], z1[F+1:1]}, half_difference = {z[F+1], z[F+1:1]};
      wire unused = &{left_in, right_in};
      always @(posedge clk) begin
        if (vectoring && {x1, y1} != 0) z1 <= turned(z1, step_angle, !clockwise1);
        if (pair) z1 <= 0;
        if (phase[SPREAD]) {left_angle, right_angle} <= {half_sum - half_difference, half_sum + half_difference};
      end
    end else begin : g_relay
      always @(posedge clk) if (phase[SPREAD]) {left_angle, right_angle} <= {left_in, right_in};
    end

    if (BLOCKS == 1) begin : g_values
      wire unused = &IDENTITY;
      always @(posedge clk) if (start || phase[EXCHANGE]) held <= start ? first_block : arriving;
    end else begin : g_vectors
      always @(posedge clk) begin
        if (phase[EXCHANGE]) held <= {arriving, held[12*W-1:4*W]};
        if (start) held <= {IDENTITY, IDENTITY, first_block};
      end
    end
  endgenerate
endmodule
`default_nettype wire
