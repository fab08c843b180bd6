`default_nettype none
// 1 / 1.fraction, cut off behind M + 2 fraction bits. Latency: 1.
module sa_float_reciprocal_table #(
    parameter integer M = 5  // up to 8
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [M-1:0] fraction,
    output reg  [M+2:0] quotient,
    output reg          sticky
);
  reg [M+2:0] rows[0:(1<<M)-1];

  genvar row;
  generate
    for (row = 0; row < 1 << M; row = row + 1) begin : g_row
      localparam integer ENTRY = (1 << 2 * M + 2) / ((1 << M) + row);
      initial rows[row] = ENTRY[M+2:0];
    end
  endgenerate

  always @(posedge clk) if (advance) {quotient, sticky} <= {rows[fraction], fraction != 0};
endmodule
`default_nettype wire
