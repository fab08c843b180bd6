`default_nettype none
// One partial product per bit of b, each in its place in a word of 2W bits. They add up to a * b, modulo 2^(2W).
// Signed rows are Baugh and Wooley's: bits of negative weight are inverted, and two constant ones make up for it.
module sa_multiplier_rows #(
    parameter integer W      = 16,
    parameter integer SIGNED = 1
) (
    input  wire [    W-1:0] a,
    input  wire [    W-1:0] b,
    output wire [2*W*W-1:0] rows
);
  localparam [W-1:0] SIGN = {SIGNED != 0, {(W - 1) {1'b0}}};

  genvar i;
  generate
    for (i = 0; i < W; i = i + 1) begin : g_row
      wire [W-1:0] bits = a & {W{b[i]}} ^ SIGN ^ {W{SIGN[i]}};
      assign rows[2*W*i+:2*W] = {{(W - 1) {1'b0}}, SIGNED != 0 && (i == 0 || i == W - 1), bits} << i;
    end
  endgenerate
endmodule
`default_nettype wire
