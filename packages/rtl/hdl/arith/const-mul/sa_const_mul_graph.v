`default_nettype none
// An odd multiple of x by a graph of adders that reuse each other's sums. See sa_const_mul_plan.vh for the parameters.
// Each adder has a register, and an operand from further back is delayed. Latency: the depth of node LAST.
module sa_const_mul_graph #(
    parameter integer         X_BITS    = 16,
    parameter integer         SIGNED    = 1,  // 0: the sign bit of x is always 0
    parameter integer         LAST      = 1,
    parameter         [255:0] MULTIPLES = 256'h3_00000001,
    parameter         [255:0] PLAN      = 256'h01000001_00000000
) (
    input  wire                                                     clk,
    input  wire                                                     enable,
    input  wire [                                       X_BITS-1:0] x,
    output wire [multiple_bits(X_BITS, MULTIPLES[32*LAST+:32])-1:0] product
);
  `include "sa_const_multiple.vh"

  function integer planned(input integer node, input integer field);
    planned = PLAN[32*node+:32] >> 8 * field & 255;
  endfunction

  genvar node;
  generate
    for (node = 0; node <= LAST; node = node + 1) begin : g_node
      localparam integer SUM = MULTIPLES[32*node+:32];
      wire [multiple_bits(X_BITS, SUM)-1:0] sum;
      wire unused = &sum;

      if (node == 0) begin : g_input
        assign sum = x;
      end else begin : g_adder
        localparam integer DEPTH = planned(node, 0), LOW_NODE = planned(node, 1), HIGH_NODE = planned(node, 2);
        localparam integer LOW = MULTIPLES[32*LOW_NODE+:32], HIGH = MULTIPLES[32*HIGH_NODE+:32];
        wire [multiple_bits(X_BITS, LOW)-1:0] low;
        wire [multiple_bits(X_BITS, HIGH)-1:0] high;

        sa_delay #(.WIDTH(multiple_bits(X_BITS, LOW)), .DEPTH(DEPTH - 1 - planned(LOW_NODE, 0))) low_wait (
            .clk(clk), .enable(enable), .d(g_node[LOW_NODE].sum), .q(low)
        );
        sa_delay #(.WIDTH(multiple_bits(X_BITS, HIGH)), .DEPTH(DEPTH - 1 - planned(HIGH_NODE, 0))) high_wait (
            .clk(clk), .enable(enable), .d(g_node[HIGH_NODE].sum), .q(high)
        );
        sa_const_adder #(
            .X_BITS(X_BITS), .SIGNED(SIGNED), .HIGH(HIGH), .SHIFT(planned(node, 3)), .LOW(LOW), .SUM(SUM)
        ) adder (.clk(clk), .enable(enable), .high(high), .low(low), .sum(sum));
      end
    end
  endgenerate

  assign product = g_node[LAST].sum;
endmodule
`default_nettype wire
