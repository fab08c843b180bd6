`default_nettype none
// Every carry as a flat sum of products: carries[i] = g[i-1] | p[i-1] & g[i-2] | ... | p[i-1] & ... & p[0] & carry.
// Each product is written out in full. Built from shared shorter ones, synthesis factors them into a ripple adder.
module sa_carry_lookahead #(
    parameter integer N = 4
) (
    input  wire [N-1:0] generates,
    input  wire [N-1:0] propagates,
    input  wire         carry,
    output wire [  N:0] carries
);
  wire [N:0] sources = {generates, carry};

  genvar to, from;
  generate
    for (to = 0; to <= N; to = to + 1) begin : g_carry
      wire [to:0] passes;
      assign passes[to] = 1'b1;
      for (from = 0; from < to; from = from + 1) begin : g_path
        assign passes[from] = &propagates[to-1:from];
      end
      assign carries[to] = |(sources[to:0] & passes);
    end
  endgenerate
endmodule
`default_nettype wire
