`default_nettype none
// (a + b) mod M by two adders in a row and a multiplexer. Latency: 1.
module sa_mod_adder_mux #(
    parameter integer M = 251
) (
    input  wire                 clk,
    input  wire                 advance,
    input  wire [$clog2(M)-1:0] a,
    input  wire [$clog2(M)-1:0] b,
    output reg  [$clog2(M)-1:0] sum
);
  localparam integer W = $clog2(M);
  localparam integer GAP = (1 << W) - M;

  // The total reaches M exactly if one of the adders carries.
  wire [W:0] total = {1'b0, a} + {1'b0, b};
  wire [W:0] less = {1'b0, total[W-1:0]} + GAP[W:0];
  always @(posedge clk) if (advance) sum <= total[W] || less[W] ? less[W-1:0] : total[W-1:0];
endmodule
`default_nettype wire
