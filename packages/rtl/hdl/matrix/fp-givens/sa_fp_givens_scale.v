`default_nettype none
// Removes the gain: a halving, then a pipeline stage for each factor 1 + 2^-s (bit s of RAISE) or 1 - 2^-s (LOWER).
module sa_fp_givens_scale #(
    parameter integer HUB   = 1,
    parameter integer N     = 26,
    parameter [63:0]  RAISE = 0,
    parameter [63:0]  LOWER = 0
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [N+1:0] word,
    output wire [  N:0] scaled
);
  // The guard bits start as HUB's implied half. Otherwise they start as half the gain, so that dropping them rounds.
  localparam [2:0] GUARD = HUB != 0 ? 3'd4 : 3'd6;

  genvar s;
  generate
    for (s = 0; s < 64; s = s + 1) begin : g_factor
      wire signed [N+4:0] value;
      if (s == 0) begin : g_halve
        assign value = {word, GUARD};
      end else if (RAISE[s] || LOWER[s]) begin : g_apply
        wire signed [N+4:0] earlier = g_factor[s-1].value;
        reg signed [N+4:0] product;
        always @(posedge clk) if (advance) product <= RAISE[s] ? earlier + (earlier >>> s) : earlier - (earlier >>> s);
        assign value = product;
      end else begin : g_skip
        assign value = g_factor[s-1].value;
      end
    end
  endgenerate

  assign scaled = g_factor[63].value[N+4:4];
  wire unused = &g_factor[63].value[3:0];
endmodule
`default_nettype wire
