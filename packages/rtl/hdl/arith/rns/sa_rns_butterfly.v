`default_nettype none
// The sum below the difference, modulo M: the core of the way into the QRNS and of the way out. Latency: 2.
module sa_rns_butterfly #(
    parameter integer M = 13
) (
    input  wire                   clk,
    input  wire                   advance,
    input  wire [  $clog2(M)-1:0] a,
    input  wire [  $clog2(M)-1:0] b,
    output wire [2*$clog2(M)-1:0] both
);
  localparam integer N = $clog2(M);

  sa_rns_addsub #(.M(M)) sum (.clk(clk), .advance(advance), .subtract(1'b0), .a(a), .b(b), .result(both[0+:N]));
  sa_rns_addsub #(.M(M)) difference (.clk(clk), .advance(advance), .subtract(1'b1), .a(a), .b(b), .result(both[N+:N]));
endmodule
`default_nettype wire
