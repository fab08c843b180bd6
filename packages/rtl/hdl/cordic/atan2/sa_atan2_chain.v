`default_nettype none
// The conventional angle path, kept for comparison: a full-width adder and register beside every x/y stage.
// negative[k] arrives k / SPACING cycles after the operand.
module sa_atan2_chain #(
    parameter integer W       = 16,
    parameter integer G       = 5,
    parameter integer SPACING = 1
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [  W:0] negative,
    output wire [W-1:0] angle
);
  genvar k;
  generate
    for (k = 0; k <= W; k = k + 1) begin : g_stage
      wire [W+G-1:0] step, next, sum;

      sa_angle_table #(
          .FIRST_SHIFT(k - 1), .COUNT(1), .FRACTION(W + G), .WIDTH(W + G), .OFFSET(k == 0 ? 1 << (G - 1) : 0)
      ) lookup (
          .negative(negative[k]), .angle(step)
      );

      if (k == 0) begin : g_start
        assign next = step;
      end else begin : g_add
        assign next = g_stage[k-1].sum + step;
      end

      sa_delay #(.WIDTH(W + G), .DEPTH(k == W || (k + 1) % SPACING == 0 ? 1 : 0)) register (
          .clk(clk), .enable(advance), .d(next), .q(sum)
      );
    end
  endgenerate

  assign angle = g_stage[W].sum[G+:W];
  wire unused = &g_stage[W].sum[G-1:0];
endmodule
`default_nettype wire
