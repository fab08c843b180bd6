`default_nettype none
// One complex channel for a prime 4 k + 1, on pairs {B, A}. The halves never meet, so a complex product is two real
// ones. The conjugate is the swapped pair, and operation 3 multiplies a by that. Latency: 5.
module sa_rns_qrns #(
    parameter integer P = 13
) (
    input  wire                   clk,
    input  wire                   advance,
    input  wire [            1:0] op,
    input  wire [2*$clog2(P)-1:0] a,
    input  wire [2*$clog2(P)-1:0] b,
    output wire [2*$clog2(P)-1:0] result
);
  localparam integer N = $clog2(P);

  reg [1:0] held_op;
  reg [2*N-1:0] x, y;
  always @(posedge clk) if (advance) {held_op, x, y} <= {op, a, op == 3 ? {a[0+:N], a[N+:N]} : b};

  sa_rns_index #(.P(P))
      first (.clk(clk), .advance(advance), .op(held_op), .a(x[0+:N]), .b(y[0+:N]), .result(result[0+:N])),
      second (.clk(clk), .advance(advance), .op(held_op), .a(x[N+:N]), .b(y[N+:N]), .result(result[N+:N]));
endmodule
`default_nettype wire
