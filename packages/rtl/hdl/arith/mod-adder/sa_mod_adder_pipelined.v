`default_nettype none
// (a + b) mod M with a register behind each of the two adders and behind the multiplexer. Latency: 3.
module sa_mod_adder_pipelined #(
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

  // Each top bit is an inverted carry: a bare one would leave an iCE40 chain through a cell of its own.
  reg [W:0] total, total_held, less;

  always @(posedge clk) begin
    if (advance) begin
      total      <= {1'b1, a} + {1'b0, b};
      total_held <= total;
      less       <= {1'b1, total[W-1:0]} + GAP[W:0];
      sum        <= total_held[W] && less[W] ? total_held[W-1:0] : less[W-1:0];
    end
  end
endmodule
`default_nettype wire
