`default_nettype none
// One row per bit of b, added in pairs with a register behind each level. Latency: $clog2(W).
module sa_multiplier_binary_tree #(
    parameter integer W      = 16,
    parameter integer SIGNED = 1
) (
    input  wire           clk,
    input  wire           enable,
    input  wire [  W-1:0] a,
    input  wire [  W-1:0] b,
    output wire [2*W-1:0] product
);
  localparam integer LEVELS = $clog2(W);

  function integer first_row(input integer level, input integer node);
    first_row = node * W >> (LEVELS - level);
  endfunction

  wire [2*W*W-1:0] rows;
  wire unused_zeros = &rows;
  sa_multiplier_rows #(.W(W), .SIGNED(SIGNED)) partial (.a(a), .b(b), .rows(rows));

  genvar level, node;
  generate
    for (level = 1; level <= LEVELS; level = level + 1) begin : g_level
      for (node = 0; node < 1 << (LEVELS - level); node = node + 1) begin : g_node
        localparam integer FIRST = first_row(level, node);
        localparam integer MIDDLE = first_row(level - 1, 2 * node + 1);
        localparam integer NEXT = first_row(level, node + 1);
        localparam integer TOP = W + NEXT - 1;
        reg [TOP:FIRST] sum;

        if (NEXT == FIRST + 1) begin : g_single
          always @(posedge clk) if (enable) sum <= rows[2*W*FIRST+FIRST+:W+1];
        end else begin : g_pair
          wire [W+MIDDLE-1:FIRST] low;
          wire [TOP:MIDDLE] high;
          if (level == 1) begin : g_rows
            assign {high, low} = {rows[2*W*MIDDLE+MIDDLE+:W+1], rows[2*W*FIRST+FIRST+:W+1]};
          end else begin : g_sums
            assign {high, low} = {g_level[level-1].g_node[2*node+1].sum, g_level[level-1].g_node[2*node].sum};
          end
          wire [TOP:MIDDLE] overlap = high + {{(NEXT - MIDDLE) {1'b0}}, low[W+MIDDLE-1:MIDDLE]};
          always @(posedge clk) if (enable) sum <= {overlap, low[MIDDLE-1:FIRST]};
        end
      end
    end
  endgenerate

  assign product = g_level[LEVELS].g_node[0].sum;
endmodule
`default_nettype wire
