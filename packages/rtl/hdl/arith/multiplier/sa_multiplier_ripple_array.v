`default_nettype none
// W rows of ripple-carry adders, each adding a to the row before it or not. Latency: 1.
module sa_multiplier_ripple_array #(
    parameter integer W      = 16,
    parameter integer SIGNED = 1
) (
    input  wire           clk,
    input  wire           enable,
    input  wire [  W-1:0] a,
    input  wire [  W-1:0] b,
    output reg  [2*W-1:0] product
);
  wire [W:0] a_wide = {SIGNED != 0 && a[W-1], a};
  wire [W-1:0] low;

  genvar i;
  generate
    for (i = 0; i < W; i = i + 1) begin : g_row
      wire [W:0] sum;
      assign low[i] = sum[0];

      if (i == 0) begin : g_first
        assign sum = a_wide & {(W + 1) {b[0]}};
      end else begin : g_next
        wire [W:0] above = {SIGNED != 0 && g_row[i-1].sum[W], g_row[i-1].sum[W:1]};
        if (SIGNED != 0 && i == W - 1) begin : g_subtract
          // The extra place carries the 1 of -a = ~a + 1 in.
          wire unused;
          sa_add_if #(.WIDTH(W + 2)) adder (.a({above, b[i]}), .b({~a_wide, 1'b1}), .enable(b[i]), .sum({sum, unused}));
        end else begin : g_add
          sa_add_if #(.WIDTH(W + 1)) adder (.a(above), .b(a_wide), .enable(b[i]), .sum(sum));
        end
      end
    end
  endgenerate

  always @(posedge clk) if (enable) product <= {g_row[W-1].sum[W:1], low};
endmodule
`default_nettype wire
