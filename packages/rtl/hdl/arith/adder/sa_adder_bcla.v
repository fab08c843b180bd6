`default_nettype none
// a + b + carry with lookahead between the blocks, and a carry that ripples inside each block.
module sa_adder_bcla #(
    parameter integer W     = 32,
    parameter integer BLOCK = 4
) (
    input  wire [W-1:0] a,
    input  wire [W-1:0] b,
    input  wire         carry,
    output wire [  W:0] sum
);
  localparam integer BLOCKS = (W + BLOCK - 1) / BLOCK;

  wire [W-1:0] propagates = a ^ b;
  wire [BLOCKS-1:0] block_generates, block_propagates;
  wire [BLOCKS:0] block_carries;

  sa_carry_lookahead #(.N(BLOCKS)) lookahead (
      .generates(block_generates), .propagates(block_propagates), .carry(carry), .carries(block_carries)
  );
  assign sum[W] = block_carries[BLOCKS];

  genvar k;
  generate
    for (k = 0; k < BLOCKS; k = k + 1) begin : g_block
      localparam integer LOW = k * BLOCK;
      localparam integer BITS = W - LOW < BLOCK ? W - LOW : BLOCK;

      // The carries into and out of each bit, in multiplexer form.
      function [BITS:0] ripple(input [BITS-1:0] passes, input [BITS-1:0] operand, input first);
        integer i;
        begin
          ripple[0] = first;
          for (i = 0; i < BITS; i = i + 1) ripple[i+1] = passes[i] ? ripple[i] : operand[i];
        end
      endfunction

      wire [BITS:0] own_carries = ripple(propagates[LOW+:BITS], a[LOW+:BITS], 1'b0);
      wire [BITS:0] carries = ripple(propagates[LOW+:BITS], a[LOW+:BITS], block_carries[k]);
      wire unused = &{own_carries, carries[BITS]};

      assign block_generates[k] = own_carries[BITS];
      assign block_propagates[k] = &propagates[LOW+:BITS];
      assign sum[LOW+:BITS] = propagates[LOW+:BITS] ^ carries[BITS-1:0];
    end
  endgenerate
endmodule
`default_nettype wire
