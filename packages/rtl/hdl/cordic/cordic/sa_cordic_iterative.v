`default_nettype none
// Every operation on three adders, two barrel shifters and an angle table, one step per cycle.
// A result waits in a register of its own, so the next operand enters in the cycle that rounds it.
module sa_cordic_iterative #(
    parameter integer W = 16
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         in_valid,
    output wire         in_ready,
    input  wire [  3:0] in_op,
    input  wire [W-1:0] in_x,
    input  wire [W-1:0] in_y,
    input  wire [W-1:0] in_z,
    output reg          out_valid,
    input  wire         out_ready,
    output wire [W-1:0] out_x,
    output wire [W-1:0] out_y,
    output reg  [W-1:0] out_z,
    output reg          out_invalid,
    output wire         out_overflow
);
  localparam integer G = W > 16 ? 8 : 7;
  localparam integer BITS = W + G + 2, Z_BITS = W + G, SHIFT_BITS = $clog2(W + 4);

  wire start_unknown, start_hyperbolic, start_linear, start_vectoring, start_scaled, start_may_overflow;
  wire [BITS-1:0] start_x, start_y;
  wire [Z_BITS-1:0] start_z;
  sa_cordic_start #(.W(W), .G(G)) decoder (
      .op(in_op), .in_x(in_x), .in_y(in_y), .in_z(in_z), .x(start_x), .y(start_y), .z(start_z),
      .unknown(start_unknown), .is_hyperbolic(start_hyperbolic), .is_linear(start_linear), .vectoring(start_vectoring),
      .scaled(start_scaled), .may_overflow(start_may_overflow)
  );

  reg signed [BITS-1:0] x, y;
  reg [Z_BITS-1:0] z;
  reg unknown, is_linear, vectoring, may_overflow, may_diverge, went_up, went_down;
  wire busy, done, is_hyperbolic, normalising, rotating, is_zero, shrinking, doubling;
  wire [SHIFT_BITS-1:0] places;

  wire collect = done && (out_ready || !out_valid);
  assign in_ready = !busy && (collect || !done);

  sa_cordic_sequencer #(.W(W), .SHIFT_BITS(SHIFT_BITS)) sequencer (
      .clk(clk), .rst(rst), .start(in_valid && in_ready), .collect(collect), .busy(busy), .done(done),
      .start_hyperbolic(start_hyperbolic), .start_vectoring(start_vectoring), .start_scaled(start_scaled),
      .is_short(x[BITS-1-:4] == 0 && y[BITS-1-:4] == {4{y[BITS-1]}}), .is_zero(is_zero), .doubling(doubling),
      .is_hyperbolic(is_hyperbolic), .normalising(normalising), .rotating(rotating),
      .places(places), .shrinking(shrinking)
  );

  // The first bit that a shift drops becomes the carry, which rounds. At shift 0 the lowest bit stands in for it,
  // so the error of a ones' complement does not grow when a vector is doubled.
  wire signed [BITS:0] x_shifted = $signed({x, x[0]}) >>> places;
  wire signed [BITS:0] y_shifted = $signed({y, y[0]}) >>> places;
  wire [BITS:0] x_term = rotating ? y_shifted : x_shifted;
  wire [BITS:0] y_term = rotating ? x_shifted : y_shifted;

  wire up = vectoring ? y[BITS-1] : !z[Z_BITS-1];
  wire x_subtracts = rotating ? up != is_hyperbolic : shrinking;
  wire y_subtracts = rotating ? !up : shrinking;
  wire [BITS-1:0] x_next, y_next;
  wire [Z_BITS-1:0] angle, z_next;

  sa_cordic_angle_rom #(.BITS(Z_BITS), .LAST(W + 2), .SHIFT_BITS(SHIFT_BITS)) angles (
      .is_hyperbolic(is_hyperbolic), .is_linear(is_linear), .places(places), .angle(angle)
  );
  sa_addsub #(.WIDTH(BITS)) x_adder (
      .a(x), .b(x_term[BITS:1]), .invert(x_subtracts), .carry(x_term[0] ^ x_subtracts), .sum(x_next)
  );
  sa_addsub #(.WIDTH(BITS)) y_adder (
      .a(y), .b(y_term[BITS:1]), .invert(y_subtracts), .carry(y_term[0] ^ y_subtracts), .sum(y_next)
  );
  sa_addsub #(.WIDTH(Z_BITS)) z_adder (.a(z), .b(angle), .invert(up), .carry(up), .sum(z_next));

  always @(posedge clk) begin
    if (in_ready || busy && (normalising ? doubling : !is_linear)) x <= busy ? x_next : start_x;
    if (in_ready || busy && (doubling || !normalising)) y <= busy ? y_next : start_y;
    if (in_ready || busy && rotating && !is_zero) z <= busy ? z_next : start_z;
    if (in_ready) begin
      {unknown, is_linear, vectoring} <= {start_unknown, start_linear, start_vectoring};
      may_overflow <= start_may_overflow;
      may_diverge <= start_hyperbolic || start_linear && start_vectoring;
      {went_up, went_down} <= 2'b00;
    end else if (busy && rotating) begin
      {went_up, went_down} <= {went_up || up, went_down || !up};
    end
  end

  reg [W+1:0] x_rounded, y_rounded;
  reg saturating;
  always @(posedge clk) begin
    if (out_ready || !out_valid) begin
      out_valid <= done;
      x_rounded <= x[G+:W+2] + {{(W + 1) {1'b0}}, x[G-1]};
      y_rounded <= y[G+:W+2] + {{(W + 1) {1'b0}}, y[G-1]};
      out_z <= z[G+:W];
      saturating <= may_overflow;
      // The target is out of reach exactly when every micro-rotation goes the same way.
      out_invalid <= unknown || may_diverge && !(went_up && went_down);
    end
    if (rst) out_valid <= 1'b0;
  end

  sa_cordic_saturate #(.W(W), .HEAD(2)) limiter (
      .enable(saturating), .wide_x(x_rounded), .wide_y(y_rounded), .x(out_x), .y(out_y), .overflow(out_overflow)
  );
endmodule
`default_nettype wire
