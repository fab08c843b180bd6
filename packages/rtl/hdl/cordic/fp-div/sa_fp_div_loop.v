`default_nettype none
// Inversion and multiplication, one bit of the reciprocal per cycle. The multiplier runs one cycle behind.
// `finished` comes ITER + 3 cycles after the operands, in a cycle that can take the next ones.
module sa_fp_div_loop #(
    parameter integer ITER = 32,
    parameter integer TAG  = 1
) (
    input  wire             clk,
    input  wire             rst,
    input  wire             advance,
    input  wire             start,
    output reg              free,
    output reg              finished,
    input  wire [     22:0] a,
    input  wire [     22:0] b,
    input  wire [  TAG-1:0] tag_in,
    output wire [ITER+23:0] product,
    output reg  [  TAG-1:0] tag
);
  localparam integer BEFORE_LAST = ITER - 2;

  reg [22:0] dividend, divisor;
  reg [24:0] residual;
  reg [ITER+24:0] doubled;
  reg carry, add;
  reg [5:0] step;
  // The three cycles behind the CORDIC: offer the reciprocal's last bit, which is always 1; add it; settle the carry.
  reg [2:0] ending;

  wire [24:0] residual_first, residual_next;
  wire [ITER+24:0] doubled_next;
  wire reciprocal_bit, carry_next;
  assign product = doubled[ITER+24:1];

  sa_fp_div_invert invert (
      .divisor(divisor), .residual(residual), .first(residual_first), .next(residual_next),
      .reciprocal_bit(reciprocal_bit)
  );
  sa_fp_div_multiply #(.WIDTH(ITER + 25)) multiply (
      .dividend(dividend), .add(add), .product(doubled[ITER+23:0]), .carry(carry),
      .product_next(doubled_next), .carry_next(carry_next)
  );

  always @(posedge clk) begin
    if (advance) begin
      if (free) begin
        {dividend, divisor, tag, residual} <= {a, b, tag_in, residual_first};
        {doubled, carry, add, step, ending} <= 0;
      end else begin
        {residual, doubled, carry} <= {residual_next, doubled_next, carry_next};
        add <= ending[0] || reciprocal_bit && !ending[1];
        step <= step + 1'b1;
        ending <= {ending[1:0], step == BEFORE_LAST[5:0]};
      end
      free <= free ? !start : ending[2];
      finished <= !free && ending[2];
    end
    if (rst) {free, finished} <= 2'b10;
  end
endmodule
`default_nettype wire
