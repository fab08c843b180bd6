`default_nettype none
// sa_fp_div_loop unrolled: ITER + 3 rows of registers, one operand per cycle.
module sa_fp_div_array #(
    parameter integer ITER = 32,
    parameter integer TAG  = 1
) (
    input  wire             clk,
    input  wire             advance,
    input  wire [     22:0] a,
    input  wire [     22:0] b,
    input  wire [  TAG-1:0] tag_in,
    output wire [ITER+23:0] product,
    output wire [  TAG-1:0] tag
);
  genvar i;
  generate
    // Row i finds bit i of the reciprocal, counted from 1 at the top.
    for (i = 1; i < ITER; i = i + 1) begin : g_invert
      wire [22:0] divisor;
      wire [24:0] residual, first, next;
      wire found;
      reg reciprocal_bit;

      if (i == 1) begin : g_first
        sa_delay #(.WIDTH(23)) register (.clk(clk), .enable(advance), .d(b), .q(divisor));
        assign residual = first;
      end else begin : g_later
        wire unused = &first;
        sa_delay #(.WIDTH(48)) register (
            .clk(clk), .enable(advance), .d({g_invert[i-1].divisor, g_invert[i-1].next}), .q({divisor, residual})
        );
      end

      sa_fp_div_invert invert (
          .divisor(divisor), .residual(residual), .first(first), .next(next), .reciprocal_bit(found)
      );
      always @(posedge clk) if (advance) reciprocal_bit <= found;
    end

    // Row i multiplies by that bit. The last bit is always 1, and one more row settles the carry.
    for (i = 1; i <= ITER + 1; i = i + 1) begin : g_multiply
      wire [22:0] dividend;
      wire [i+24:0] sum_next;
      wire [i+23:0] sum_in;
      wire add, carry_in, carry_next;
      reg [i+23:0] sum;
      reg carry;

      if (i == 1) begin : g_first
        sa_delay #(.WIDTH(23), .DEPTH(2)) register (.clk(clk), .enable(advance), .d(a), .q(dividend));
        assign {sum_in, carry_in} = 0;
      end else begin : g_later
        sa_delay #(.WIDTH(23)) register (.clk(clk), .enable(advance), .d(g_multiply[i-1].dividend), .q(dividend));
        assign {sum_in, carry_in} = {1'b0, g_multiply[i-1].sum, g_multiply[i-1].carry};
      end

      if (i < ITER) begin : g_found
        assign add = g_invert[i].reciprocal_bit;
      end else begin : g_fixed
        assign add = i == ITER;
      end

      sa_fp_div_multiply #(.WIDTH(i + 25)) multiply (
          .dividend(dividend), .add(add), .product(sum_in), .carry(carry_in),
          .product_next(sum_next), .carry_next(carry_next)
      );
      wire unused = sum_next[i+24];
      always @(posedge clk) if (advance) {sum, carry} <= {sum_next[i+23:0], carry_next};
    end
  endgenerate

  sa_delay #(.WIDTH(TAG), .DEPTH(ITER + 3)) tags (.clk(clk), .enable(advance), .d(tag_in), .q(tag));
  assign product = g_multiply[ITER+1].sum[ITER+24:1];
  wire unused = &{g_invert[ITER-1].next, g_multiply[ITER+1].sum[0], g_multiply[ITER+1].carry};
endmodule
`default_nettype wire
