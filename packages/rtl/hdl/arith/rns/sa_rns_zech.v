`default_nettype none
// One channel for a prime, wholly on indices, where P - 1 stands for zero. Latency: 7.
// With u = ind a and v = ind b, a product is u + v and a sum is v + Z(u - v). A difference negates b first.
module sa_rns_zech #(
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
  localparam integer ZERO = P - 1;
  localparam integer MINUS_ONE = (P - 1) / 2;

  wire multiply = op[1];
  wire a_zero = a == ZERO[N-1:0], b_zero = b == ZERO[N-1:0];
  wire [K-1:0] minus_b;
  sa_rns_index_table #(.P(P), .KIND(3), .COUNT(ORDER), .WIDTH(K)) negation (.x(b[K-1:0]), .result(minus_b));

  // The result is base + offset. A sum with a zero is the other operand, and has no offset.
  reg [K-1:0] u, base, offset;
  reg [2:0] notes;
  wire [K-1:0] distance, zech, late_base, index;
  wire multiplied, lone, zero, late_zero;

  // A product takes nothing off u, which so passes through to become the offset.
  sa_rns_addsub #(.M(ORDER)) subtracter (
      .clk(clk), .advance(advance), .subtract(1'b1), .a(u), .b(notes[2] ? {K{1'b0}} : base), .result(distance)
  );
  sa_delay #(.WIDTH(3), .DEPTH(2)) note_line (.clk(clk), .enable(advance), .d(notes), .q({multiplied, lone, zero}));
  sa_rns_index_table #(.P(P), .KIND(2), .COUNT(ORDER), .WIDTH(K)) logarithm (.x(distance), .result(zech));
  sa_delay #(.WIDTH(K), .DEPTH(3)) base_line (.clk(clk), .enable(advance), .d(base), .q(late_base));
  sa_rns_addsub #(.M(ORDER)) adder (
      .clk(clk), .advance(advance), .subtract(1'b0), .a(late_base), .b(offset), .result(index)
  );

  wire cancels = !multiplied && !lone && distance == MINUS_ONE[K-1:0];
  sa_delay #(.DEPTH(3)) zero_line (.clk(clk), .enable(advance), .d(zero || cancels), .q(late_zero));

  wire [N:0] wide_index = {{(N + 1 - K) {1'b0}}, index};
  wire unused = wide_index[N];

  always @(posedge clk) begin
    if (advance) begin
      u      <= a[K-1:0];
      base   <= b_zero ? a[K-1:0] : op == 1 ? minus_b : b[K-1:0];
      notes  <= {multiply, a_zero || b_zero, multiply ? a_zero || b_zero : a_zero && b_zero};
      offset <= lone ? {K{1'b0}} : multiplied ? distance : zech;
      result <= late_zero ? ZERO[N-1:0] : wide_index[N-1:0];
    end
  end
endmodule
`default_nettype wire
