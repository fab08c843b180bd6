`default_nettype none
// product = a * b in logic, by a binary tree of adders with a register behind each. Rate: 1 per cycle.
// Latency: product_tree_latency(B_WIDTH, SIGNED) of sa_product_tree.vh. Make b the narrower operand.
//
// b is recoded into radix-4 digits from -1 to 2. With only four multiples to choose from, a bit of a row is one 4-input
// LUT, so half the rows and half the adders go at no cost. A row of -a is ~a and owes a 1, which the adder that puts
// the next row on top of it pays in the empty places below that row. The top digit is never negative.
module sa_product_tree #(
    parameter integer A_WIDTH = 16,  // 2 or more
    parameter integer B_WIDTH = 16,  // 2 or more
    parameter integer SIGNED  = 1    // both operands and the product
) (
    input  wire                       clk,
    input  wire                       enable,
    input  wire [        A_WIDTH-1:0] a,
    input  wire [        B_WIDTH-1:0] b,
    output wire [A_WIDTH+B_WIDTH-1:0] product
);
  `include "sa_product_tree.vh"
  localparam integer ROWS = product_tree_rows(B_WIDTH, SIGNED);
  localparam integer LEVELS = product_tree_latency(B_WIDTH, SIGNED) - 1;
  // The top row then only takes the carry out of the recoding, so its digit is 0 or 1.
  localparam HAS_CARRY_ROW = 2 * ROWS == B_WIDTH + 2;
  localparam [2*ROWS-1:0] ONES = {ROWS{2'b01}};

  // Rows are shared out evenly, so a node of level 1 has one or two, and no sum ever waits for another.
  function integer first_row(input integer level, input integer node);
    first_row = node * ROWS >> (LEVELS - level);
  endfunction

  // Bits of a node's signed sum, without those above the product.
  function integer sum_width(input integer first, input integer count);
    begin
      sum_width = A_WIDTH + 2 * count + (SIGNED == 0 && count > 1 ? 1 : 0);
      if (sum_width > A_WIDTH + B_WIDTH - 2 * first) sum_width = A_WIDTH + B_WIDTH - 2 * first;
    end
  endfunction

  reg [A_WIDTH:0] multiplicand;
  reg [2*ROWS-1:0] codes;  // each digit plus 1

  genvar level, node;
  generate
    if (SIGNED != 0) begin : g_signed
      // The digits reach further up than down, so the sign of b moves over to a.
      wire negative = b[B_WIDTH-1];
      wire [A_WIDTH:0] turned;
      wire [2*ROWS-1:0] recoded;
      sa_negate #(.WIDTH(A_WIDTH + 1)) turn (.value({a[A_WIDTH-1], a}), .negate(negative), .result(turned));
`ifdef SHIFTADD_ECP5
      sa_addsub #(.WIDTH(2 * ROWS)) recode (
          .a(ONES), .b({negative, b[2*ROWS-2:0]}), .invert(negative), .carry(negative), .sum(recoded)
      );
`else
      // ONES - b = ~(b + ~ONES). The top bits of both terms are the sign, and cancel.
      wire [2*ROWS-2:0] bias = ONES[2*ROWS-2:0] ^ {(2 * ROWS - 1) {negative}};
      assign recoded = ({1'b0, b[2*ROWS-2:0]} + {1'b0, bias}) ^ {(2 * ROWS) {negative}};
`endif
      always @(posedge clk) if (enable) {multiplicand, codes} <= {turned, recoded};
    end else begin : g_unsigned
      always @(posedge clk) if (enable) {multiplicand, codes} <= {1'b0, a, {{(2 * ROWS - B_WIDTH) {1'b0}}, b} + ONES};
    end

    for (node = 0; node < ROWS; node = node + 1) begin : g_row
      localparam integer BITS = A_WIDTH + 2;
      wire [1:0] code = codes[2*node+:2];
      wire [BITS-1:0] once = {multiplicand[A_WIDTH], multiplicand};
      wire owes = code == 2'd0;
      // Gates, since synthesis would turn a choice of zero into a reset, and an iCE40 tile has only one of those.
      wire [BITS-1:0] row = {BITS{owes}} & ~once | {BITS{code == 2'd2}} & once | {BITS{code == 2'd3}} & once << 1;
      wire unused = &row;
    end

    for (level = 1; level <= LEVELS; level = level + 1) begin : g_level
      for (node = 0; node < 1 << (LEVELS - level); node = node + 1) begin : g_node
        localparam integer FIRST = first_row(level, node);
        localparam integer COUNT = first_row(level, node + 1) - FIRST;
        localparam integer BITS = sum_width(FIRST, COUNT);
        reg [BITS-1:0] sum;
        reg owes;  // a 1 in the lowest place of its top row
        wire unused = owes;

        if (COUNT == 1) begin : g_single
          always @(posedge clk) if (enable) {owes, sum} <= {g_row[FIRST].owes, g_row[FIRST].row[BITS-1:0]};
        end else begin : g_pair
          localparam integer BELOW = first_row(level - 1, 2 * node + 1) - FIRST;
          localparam integer LOW_BITS = sum_width(FIRST, BELOW);
          localparam integer HIGH_BITS = sum_width(FIRST + BELOW, COUNT - BELOW);
          localparam integer START = 2 * BELOW - 2;
          wire [LOW_BITS-1:0] low;
          wire [HIGH_BITS-1:0] high;
          wire low_owes, high_owes;
          if (level == 1) begin : g_rows
            assign {low_owes, low} = {g_row[FIRST].owes, g_row[FIRST].row[LOW_BITS-1:0]};
            assign {high_owes, high} = {g_row[FIRST+1].owes, g_row[FIRST+1].row[HIGH_BITS-1:0]};
          end else begin : g_sums
            assign {low_owes, low} = {g_level[level-1].g_node[2*node].owes, g_level[level-1].g_node[2*node].sum};
            assign {high_owes, high} = {g_level[level-1].g_node[2*node+1].owes, g_level[level-1].g_node[2*node+1].sum};
          end

          wire [BITS+LOW_BITS-1:0] low_wide = {{BITS{low[LOW_BITS-1]}}, low};
          wire [BITS+HIGH_BITS+1:0] high_wide = {{BITS{high[HIGH_BITS-1]}}, high, 1'b0, low_owes};
          wire [BITS-1:0] total;
          wire unused_extension = &{low_wide, high_wide};
          if (HAS_CARRY_ROW && level == 1 && FIRST + 2 == ROWS) begin : g_carry_row
            // The digit below is -1 only when it has carried, so what it owes is never skipped.
            sa_add_if #(.WIDTH(BITS)) adder (
                .a(low), .b({multiplicand[A_WIDTH-1:0], 1'b0, low_owes}), .enable(codes[2*ROWS-1]), .sum(total)
            );
          end else begin : g_adder
            assign total[BITS-1:START] = low_wide[BITS-1:START] + high_wide[BITS-START-1:0];
            if (START > 0) begin : g_settled
              assign total[START-1:0] = low[START-1:0];
            end
          end
          always @(posedge clk) if (enable) {owes, sum} <= {high_owes, total};
        end
      end
    end
  endgenerate

  assign product = g_level[LEVELS].g_node[0].sum;
endmodule
`default_nettype wire
