`default_nettype none
// One row of a multiplier that takes the reciprocal from its top bit down: product' = 2 * product + add * dividend.
// The carry out of the low 24 bits joins the rest a row later, which keeps both carry chains short. So the value
// is product + carry * 2^24, and a last row that adds nothing leaves twice the product in plain binary.
module sa_fp_div_multiply #(
    parameter integer WIDTH = 57  // 26 or more
) (
    input  wire [     22:0] dividend,  // fraction
    input  wire             add,
    input  wire [WIDTH-2:0] product,
    input  wire             carry,
    output wire [WIDTH-1:0] product_next,
    output wire             carry_next
);
  sa_add_if #(.WIDTH(23), .CARRY(1)) row (
      .a(product[22:0]), .b({1'b1, dividend[22:1]}), .enable(add), .sum({carry_next, product_next[23:1]})
  );
  assign product_next[0] = add && dividend[0];

  wire [WIDTH-25:0] carry_wide = {{(WIDTH - 25) {1'b0}}, carry};
  wire unused = carry_wide[WIDTH-25];
  assign product_next[WIDTH-1:24] = {product[WIDTH-2:24] + carry_wide[WIDTH-26:0], product[23]};
endmodule
`default_nettype wire
