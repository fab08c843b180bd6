`default_nettype none
// The sum of four signed terms modulo M, less HALF. The plain sum must lie in [-2 M, 2 M). Latency: 5.
// Two steps of a non-restoring division reduce it, so no stage has more than one adder, and none a multiplexer.
module sa_rns_crt_sum #(
    parameter integer M    = 237133,
    parameter integer HALF = 0
) (
    input  wire                       clk,
    input  wire                       advance,
    input  wire [4*($clog2(M)+2)-1:0] terms,
    output reg  [      $clog2(M)-1:0] result
);
  localparam integer W = $clog2(M);
  localparam integer T = W + 2;
  localparam integer RAISED = M - HALF;

  reg [4*T-1:0] held;
  reg [T-1:0] first, second, sum;
  reg [W:0] nearer;  // in [-M, M)

  always @(posedge clk) begin
    if (advance) begin
      held   <= terms;
      first  <= held[0+:T] + held[T+:T];
      second <= held[2*T+:T] + held[3*T+:T];
      sum    <= first + second;
      nearer <= sum[W:0] + (sum[W+1] ? M[W:0] : -M[W:0]);
      result <= nearer[W-1:0] + (nearer[W] ? RAISED[W-1:0] : -HALF[W-1:0]);
    end
  end
endmodule
`default_nettype wire
