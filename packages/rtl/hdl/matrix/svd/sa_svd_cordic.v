`default_nettype none
// The x/y half of one iterative CORDIC module. A cycle of `run` makes a micro-rotation, or with `scale` multiplies
// both words by 1 - 2^-shift on the same shifters and adders.
module sa_svd_cordic #(
    parameter integer W         = 23,
    parameter integer NORMALISE = 0    // 1 builds the shifter that lifts short vectors while `vectoring`
) (
    input  wire         clk,
    input  wire         start,      // clears `overflow`
    input  wire         load_x,
    input  wire         load_y,
    input  wire [W-1:0] x_in,
    input  wire [W-1:0] y_in,
    input  wire         run,
    input  wire         scale,
    input  wire         vectoring,
    input  wire         clockwise,
    input  wire [  4:0] shift,
    output reg  [W-1:0] x,
    output reg  [W-1:0] y,
    output reg          overflow
);
  wire [W:0] x_shifted = $signed({x, 1'b0}) >>> shift;
  wire [W:0] y_shifted = $signed({y, 1'b0}) >>> shift;
  wire [W-1:0] x_sum, y_sum;
  wire x_overflow, y_overflow;

  sa_add_rounded #(.WIDTH(W)) x_adder (
      .a(x), .term(scale ? x_shifted : y_shifted), .subtract(scale || !clockwise), .sum(x_sum), .overflow(x_overflow)
  );
  sa_add_rounded #(.WIDTH(W)) y_adder (
      .a(y), .term(scale ? y_shifted : x_shifted), .subtract(scale || clockwise), .sum(y_sum), .overflow(y_overflow)
  );

  // Judged on the old values, beside the adders, so only the shifter's multiplexer lengthens the loop.
  wire [4:0] size = x[W-2-:5] ^ {5{x[W-1]}} | y[W-2-:5] ^ {5{y[W-1]}};
  wire lift_1 = NORMALISE != 0 && vectoring && size[4:2] == 0;
  wire lift_3 = lift_1 && size[1:0] == 0;

  always @(posedge clk) begin
    if (run) begin
      x <= lift_3 ? x_sum << 3 : lift_1 ? x_sum << 1 : x_sum;
      y <= lift_3 ? y_sum << 3 : lift_1 ? y_sum << 1 : y_sum;
      overflow <= overflow || x_overflow || y_overflow;
    end
    if (load_x) x <= x_in;
    if (load_y) y <= y_in;
    if (start) overflow <= 1'b0;
  end
endmodule
`default_nettype wire
