`default_nettype none
// One channel for a prime: a + b or a - b by a modular adder, a b as g^((ind a + ind b) mod (P - 1)). Latency: 4.
module sa_rns_index #(
    parameter integer P = 17
) (
    input  wire                 clk,
    input  wire                 advance,
    input  wire [          1:0] op,
    input  wire [$clog2(P)-1:0] a,
    input  wire [$clog2(P)-1:0] b,
    output reg  [$clog2(P)-1:0] result
);
  localparam integer N = $clog2(P);
  // Modulo 2 the only index is 0, and any modulus adds that right.
  localparam integer ORDER = P == 2 ? 2 : P - 1;
  localparam integer K = $clog2(ORDER);

  wire [K-1:0] next_a_index, next_b_index, index;
  reg [K-1:0] a_index, b_index;
  wire [N-1:0] power, linear, held_linear;
  wire multiplied, zero;

  sa_rns_index_table #(.P(P), .KIND(0), .WIDTH(K))
      a_logarithm (.x(a), .result(next_a_index)), b_logarithm (.x(b), .result(next_b_index));
  sa_rns_addsub #(.M(ORDER)) index_adder (
      .clk(clk), .advance(advance), .subtract(1'b0), .a(a_index), .b(b_index), .result(index)
  );
  sa_rns_index_table #(.P(P), .KIND(1), .COUNT(ORDER)) exponential (.x(index), .result(power));

  sa_rns_addsub #(.M(P)) adder (.clk(clk), .advance(advance), .subtract(op[0]), .a(a), .b(b), .result(linear));
  sa_delay #(.WIDTH(N)) linear_line (.clk(clk), .enable(advance), .d(linear), .q(held_linear));
  // Zero has no index, so it goes round the tables.
  sa_delay #(.WIDTH(2), .DEPTH(3)) notes (
      .clk(clk), .enable(advance), .d({op[1], op[1] && (a == 0 || b == 0)}), .q({multiplied, zero})
  );

  always @(posedge clk) begin
    if (advance) begin
      a_index <= next_a_index;
      b_index <= next_b_index;
      result  <= zero ? {N{1'b0}} : multiplied ? power : held_linear;
    end
  end
endmodule
`default_nettype wire
