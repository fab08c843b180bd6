`default_nettype none
// a + b + carry with lookahead inside each block, and a carry that ripples from block to block.
module sa_adder_rcla #(
    parameter integer W     = 32,
    parameter integer BLOCK = 4
) (
    input  wire [W-1:0] a,
    input  wire [W-1:0] b,
    input  wire         carry,
    output wire [  W:0] sum
);
  localparam integer BLOCKS = (W + BLOCK - 1) / BLOCK;

  genvar k;
  generate
    for (k = 0; k < BLOCKS; k = k + 1) begin : g_block
      localparam integer LOW = k * BLOCK;
      localparam integer BITS = W - LOW < BLOCK ? W - LOW : BLOCK;
      wire carry_in, carry_out;

      if (k == 0) begin : g_first
        assign carry_in = carry;
      end else begin : g_later
        assign carry_in = g_block[k-1].carry_out;
      end
      sa_adder_lookahead #(.W(BITS)) adder (
          .a(a[LOW+:BITS]), .b(b[LOW+:BITS]), .carry(carry_in), .sum({carry_out, sum[LOW+:BITS]})
      );
    end
  endgenerate
  assign sum[W] = g_block[BLOCKS-1].carry_out;
endmodule
`default_nettype wire
