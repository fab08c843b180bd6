`default_nettype none
// A product from tables of squares. With h(v) = floor(v^2 / 2), q(v) = floor(v^2 / 4), and odd = 1 if a and b both are:
//   additive        h(a + b) - (h(a) + h(b) + odd)
//   differential    (h(a) + h(b) + odd) - h(a - b)
//   quarter-square  q(a + b) - q(a - b)
// Latency: 3.
module sa_multiplier_squares #(
    parameter integer VARIANT = 14,
    parameter integer W       = 8,
    parameter integer SIGNED  = 1
) (
    input  wire           clk,
    input  wire           enable,
    input  wire [  W-1:0] a,
    input  wire [  W-1:0] b,
    output reg  [2*W-1:0] product
);
  `include "sa_multiplier.vh"
  localparam integer P = 2 * W;
  localparam integer BITS = W + 1 - SIGNED;  // of an operand as a signed number
  localparam integer DIVISOR = VARIANT == QUARTER_SQUARE ? 4 : 2;

  wire [W+1:0] a_wide = {{2{SIGNED != 0 && a[W-1]}}, a};
  wire [W+1:0] b_wide = {{2{SIGNED != 0 && b[W-1]}}, b};
  wire unused = &{a_wide, b_wide};
  wire [P-1:0] minuend, subtrahend_n;

  generate
    if (VARIANT != DIFFERENTIAL) begin : g_sum
      reg [BITS:0] sum;
      always @(posedge clk) if (enable) sum <= a_wide[BITS:0] + b_wide[BITS:0];
      sa_multiplier_square_table #(.WIDTH(BITS + 1), .DIVISOR(DIVISOR), .ROW_WIDTH(P)) squares (
          .clk(clk), .enable(enable), .value(sum), .square(minuend)
      );
    end

    if (VARIANT != ADDITIVE) begin : g_difference
      reg [W:0] difference;
      always @(posedge clk) if (enable) difference <= a_wide[W:0] - b_wide[W:0];
      sa_multiplier_square_table #(.WIDTH(W + 1), .DIVISOR(DIVISOR), .ROW_WIDTH(P), .INVERTED(1)) squares (
          .clk(clk), .enable(enable), .value(difference), .square(subtrahend_n)
      );
    end

    if (VARIANT != QUARTER_SQUARE) begin : g_operands
      wire [P-1:0] of_a, of_b;
      reg odd;
      reg [P-1:0] both;
      sa_multiplier_square_table #(.WIDTH(BITS), .ROW_WIDTH(P)) a_squares (
          .clk(clk), .enable(enable), .value(a_wide[BITS-1:0]), .square(of_a)
      );
      sa_multiplier_square_table #(.WIDTH(BITS), .ROW_WIDTH(P)) b_squares (
          .clk(clk), .enable(enable), .value(b_wide[BITS-1:0]), .square(of_b)
      );
      always @(posedge clk) begin
        if (enable) {odd, both} <= {a[0] && b[0], (of_a + of_b + {{(P - 1) {1'b0}}, odd}) ^ {P{VARIANT == ADDITIVE}}};
      end

      if (VARIANT == ADDITIVE) begin : g_subtracted
        assign subtrahend_n = both;
      end else begin : g_added
        assign minuend = both;
      end
    end
  endgenerate

  always @(posedge clk) if (enable) product <= minuend + subtrahend_n + 1'b1;
endmodule
`default_nettype wire
