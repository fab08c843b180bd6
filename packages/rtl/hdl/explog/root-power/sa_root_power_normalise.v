`default_nettype none
// Shifts left until the leading one is within the top 2^FINEST bits, in DEPTH cycles (1 to LEVELS).
// The shift is count * 2^FINEST.
module sa_root_power_normalise #(
    parameter integer WIDTH  = 47,
    parameter integer LEVELS = 6,
    parameter integer FINEST = 0,
    parameter integer DEPTH  = 2
) (
    input  wire              clk,
    input  wire              advance,
    input  wire [ WIDTH-1:0] value,
    output wire [ WIDTH-1:0] normal,
    output wire [LEVELS-1:0] count
);
  genvar level;
  generate
    for (level = 0; level < LEVELS; level = level + 1) begin : g_level
      localparam integer SHIFT = 1 << (FINEST + LEVELS - 1 - level);
      wire [WIDTH-1:0] value_in, value_out;
      wire [level:0] count_next, count_out;
      wire empty = value_in[WIDTH-1-:SHIFT] == 0;

      if (level == 0) begin : g_first
        assign {value_in, count_next} = {value, empty};
      end else begin : g_later
        assign value_in   = g_level[level-1].value_out;
        assign count_next = {g_level[level-1].count_out, empty};
      end

      sa_delay #(.WIDTH(WIDTH + level + 1), .DEPTH((level + 1) * DEPTH / LEVELS - level * DEPTH / LEVELS)) register (
          .clk(clk), .enable(advance),
          .d({empty ? value_in << SHIFT : value_in, count_next}), .q({value_out, count_out})
      );
    end
  endgenerate

  assign normal = g_level[LEVELS-1].value_out;
  assign count  = g_level[LEVELS-1].count_out;
endmodule
`default_nettype wire
