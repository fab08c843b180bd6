`default_nettype none
// One channel for any modulus: a + b, a - b or a b, each as a * factor + addend and then reduced. Latency: 7.
module sa_rns_direct #(
    parameter integer M = 13
) (
    input  wire                 clk,
    input  wire                 advance,
    input  wire [          1:0] op,
    input  wire [$clog2(M)-1:0] a,
    input  wire [$clog2(M)-1:0] b,
    output wire [$clog2(M)-1:0] result
);
  localparam integer N = $clog2(M);
  localparam integer ROW_STAGES = 3;
  localparam [N-1:0] ONE = 1;

  wire [N-1:0] minus_b;
  reg [N-1:0] held_a, factor, addend;
  sa_rns_times #(.M(M), .FACTOR(M - 1)) negation (.x(b), .result(minus_b));

  always @(posedge clk) begin
    if (advance) begin
      held_a <= a;
      factor <= op[1] ? b : ONE;
      addend <= op[1] ? {N{1'b0}} : op[0] ? minus_b : b;
    end
  end

  // `state` is the running sum above the factor. Each row shifts a bit of the factor out and a finished bit in.
  genvar row;
  generate
    for (row = 0; row <= N; row = row + 1) begin : g_row
      wire [N-1:0] multiplicand;
      wire [2*N-1:0] state;

      if (row == 0) begin : g_start
        assign {multiplicand, state} = {held_a, addend, factor};
      end else begin : g_add
        wire [N-1:0] earlier_multiplicand = g_row[row-1].multiplicand;
        wire [2*N-1:0] earlier = g_row[row-1].state;
        wire [N:0] sum;
        wire [2*N:0] joined = {sum, earlier[N-1:0]};
        wire unused = joined[0];

        sa_add_if #(.WIDTH(N), .CARRY(1)) adder (
            .a(earlier[N+:N]), .b(earlier_multiplicand), .enable(earlier[0]), .sum(sum)
        );
        sa_delay #(.WIDTH(3 * N), .DEPTH(row * ROW_STAGES / N - (row - 1) * ROW_STAGES / N)) stage (
            .clk(clk), .enable(advance), .d({earlier_multiplicand, joined[2*N:1]}), .q({multiplicand, state})
        );
      end
    end
  endgenerate

  wire unused = &g_row[N].multiplicand;
  sa_rns_reduce #(.M(M), .W(2 * N), .SHORT(1)) reducer (
      .clk(clk), .advance(advance), .value(g_row[N].state), .residue(result)
  );
endmodule
`default_nettype wire
