`default_nettype none
// product = CONSTANT * x, by a tree of adders over the constant's signed digits, with a register behind each level.
// MINUS has a bit for each digit -1, so CONSTANT + MINUS has one for each digit 1. The two must share no bit.
// Latency: const_digits_latency(CONSTANT, MINUS) of sa_const_multiple.vh, which is 0 for a power of two.
module sa_const_digits #(
    parameter integer X_BITS   = 16,
    parameter integer SIGNED   = 1,   // 0: the sign bit of x is always 0
    parameter integer CONSTANT = 93,  // not 0
    parameter integer MINUS    = 36
) (
    input  wire                                       clk,
    input  wire                                       enable,
    input  wire [                         X_BITS-1:0] x,
    output wire [multiple_bits(X_BITS, CONSTANT)-1:0] product
);
  `include "sa_const_multiple.vh"
  localparam integer PLUS = CONSTANT + MINUS;
  localparam integer COUNT = nonzero_digits(CONSTANT, MINUS);
  localparam integer LEVELS = $clog2(COUNT);

  // The place of a node's lowest digit. Digits are shared out evenly, so a node of level 1 has one or two.
  function integer place(input integer level, input integer node);
    integer left, skipped;
    begin
      left = PLUS | MINUS;
      for (skipped = 0; skipped < node * COUNT >> (LEVELS - level); skipped = skipped + 1) left = left & (left - 1);
      place = left == 0 ? 30 : $clog2(left & -left);
    end
  endfunction

  // What a node holds, in units of its lowest digit: its digits' value, or the negative of that if all are -1.
  function integer multiple(input integer level, input integer node);
    integer from, mask;
    begin
      from = place(level, node);
      mask = (1 << (place(level, node + 1) - from)) - 1;
      multiple = (PLUS >> from & mask) == 0 ? MINUS >> from & mask : (PLUS >> from & mask) - (MINUS >> from & mask);
    end
  endfunction

  localparam integer ZEROS = place(LEVELS, 0), ODD = CONSTANT / (1 << ZEROS);
  wire [multiple_bits(X_BITS, ODD)-1:0] odd_product;

  genvar level, node;
  generate
    for (level = 0; level <= LEVELS; level = level + 1) begin : g_level
      for (node = 0; node < 1 << (LEVELS - level); node = node + 1) begin : g_node
        localparam integer SUM = multiple(level, node);
        wire [multiple_bits(X_BITS, SUM)-1:0] sum;

        if (level == 0) begin : g_digit
          wire unused = &sum;
          assign sum = x;
        end else if (multiple(level - 1, 2 * node) == 0 || multiple(level - 1, 2 * node + 1) == 0) begin : g_single
          sa_delay #(.WIDTH(X_BITS)) wait_a_level (.clk(clk), .enable(enable), .d(x), .q(sum));
        end else begin : g_pair
          sa_const_adder #(
              .X_BITS(X_BITS), .SIGNED(SIGNED), .SUM(SUM),
              .HIGH(multiple(level - 1, 2 * node + 1)), .LOW(multiple(level - 1, 2 * node)),
              .SHIFT(place(level - 1, 2 * node + 1) - place(level, node))
          ) adder (
              .clk(clk), .enable(enable), .sum(sum),
              .high(g_level[level-1].g_node[2*node+1].sum), .low(g_level[level-1].g_node[2*node].sum)
          );
        end
      end
    end

    if (PLUS == 0) begin : g_negate
      sa_const_adder #(.X_BITS(X_BITS), .SIGNED(SIGNED), .HIGH(-ODD), .SHIFT(1), .LOW(-ODD), .SUM(ODD)) adder (
          .clk(clk), .enable(enable), .sum(odd_product),
          .high(g_level[LEVELS].g_node[0].sum), .low(g_level[LEVELS].g_node[0].sum)
      );
    end else begin : g_keep
      wire unused = &{clk, enable};
      assign odd_product = g_level[LEVELS].g_node[0].sum;
    end
  endgenerate

  assign product = {odd_product, {ZEROS{1'b0}}};
endmodule
`default_nettype wire
