`default_nettype none
// One micro-rotation. A vectoring pair finds its direction and stores it, and the pairs behind it follow.
module sa_fp_givens_stage #(
    parameter integer HUB   = 1,
    parameter integer BITS  = 28,
    parameter integer SHIFT = 1
) (
    input  wire            clk,
    input  wire            advance,
    input  wire            vectoring,
    input  wire [BITS-1:0] x,
    input  wire [BITS-1:0] y,
    output reg             vectoring_out,
    output reg  [BITS-1:0] x_out,
    output reg  [BITS-1:0] y_out
);
  reg stored;
  wire clockwise = vectoring ? x[BITS-1] == y[BITS-1] : stored;
  wire [BITS:0] x_term = $signed({x, 1'b1}) >>> SHIFT, y_term = $signed({y, 1'b1}) >>> SHIFT;
  wire [BITS-1:0] x_sum, y_sum;

  // In HUB the first bit shifted out is the carry. At shift 0 that is the implied one, which inversion leaves alone.
  function carry(input shifted_out, input invert);
    carry = HUB == 0 ? invert : SHIFT == 0 || shifted_out != invert;
  endfunction

  sa_addsub #(.WIDTH(BITS)) x_adder (
      .a(x), .b(y_term[BITS:1]), .invert(!clockwise), .carry(carry(y_term[0], !clockwise)), .sum(x_sum)
  );
  sa_addsub #(.WIDTH(BITS)) y_adder (
      .a(y), .b(x_term[BITS:1]), .invert(clockwise), .carry(carry(x_term[0], clockwise)), .sum(y_sum)
  );

  always @(posedge clk) if (advance) {stored, vectoring_out, x_out, y_out} <= {clockwise, vectoring, x_sum, y_sum};
endmodule
`default_nettype wire
