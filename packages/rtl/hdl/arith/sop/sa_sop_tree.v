`default_nettype none
// The sum of COUNT signed words, word i with the weight 2^(i * SHIFT). Latency: $clog2(COUNT).
// With SHIFT = 0 every partial sum must fit WIDTH bits.
module sa_sop_tree #(
    parameter integer COUNT = 2,
    parameter integer WIDTH = 9,
    parameter integer SHIFT = 0   // 0 or 1
) (
    input  wire                         clk,
    input  wire                         enable,
    input  wire [      COUNT*WIDTH-1:0] words,
    output wire [WIDTH+COUNT*SHIFT-1:0] total
);
  localparam integer LEVELS = $clog2(COUNT);

  // Words are shared out evenly, so a node of level 1 has one or two.
  function integer first_word(input integer level, input integer node);
    first_word = node * COUNT >> (LEVELS - level);
  endfunction

  wire unused = &{clk, enable};

  genvar level, node;
  generate
    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      for (node = 0; node < 1 << (LEVELS - level); node = node + 1) begin : g_node
        localparam integer FIRST = first_word(level, node), SIZE = first_word(level, node + 1) - FIRST;
        localparam integer BITS = WIDTH + (SIZE > 1 ? SIZE * SHIFT : 0);
        wire [BITS-1:0] sum;
        wire [BITS+COUNT-1:0] extended = {{COUNT{sum[BITS-1]}}, sum};
        wire unused_extension = &extended;

        if (SIZE < 2) begin : g_word
          sa_delay #(.WIDTH(BITS), .DEPTH(level)) hold (
              .clk(clk), .enable(enable), .d(words[WIDTH*FIRST+:WIDTH]), .q(sum)
          );
        end else begin : g_pair
          localparam integer START = (first_word(level - 1, 2 * node + 1) - FIRST) * SHIFT;
          wire [BITS-1:0] low = g_level[level-1].g_node[2*node].extended[BITS-1:0];
          reg [BITS-1:0] added;
          assign sum = added;
          always @(posedge clk) begin
            if (enable) begin
              added <= low;
              added[BITS-1:START] <= low[BITS-1:START] + g_level[level-1].g_node[2*node+1].extended[BITS-START-1:0];
            end
          end
        end
      end
    end
  endgenerate

  assign total = g_level[LEVELS].g_node[0].extended[WIDTH+COUNT*SHIFT-1:0];
endmodule
`default_nettype wire
