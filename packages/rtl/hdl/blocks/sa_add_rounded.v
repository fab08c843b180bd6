`default_nettype none
// sum = a + term or a - term, signed, where term has one more fraction bit and is rounded half up by the carry.
// Meant to follow a multiplexer, whose LUT has room for the inversion.
module sa_add_rounded #(
    parameter integer WIDTH = 16
) (
    input  wire [WIDTH-1:0] a,
    input  wire [  WIDTH:0] term,
    input  wire             subtract,
    output wire [WIDTH-1:0] sum,
    output wire             overflow
);
  wire [WIDTH:0] addend = subtract ? ~term : term;
  wire unused;
  assign {sum, unused} = {a, 1'b1} + addend;
  assign overflow = a[WIDTH-1] == addend[WIDTH] && sum[WIDTH-1] != a[WIDTH-1];
endmodule
`default_nettype wire
