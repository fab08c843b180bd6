`default_nettype none
// Radix-4 Booth: one digit of b, from -2 to 2, per cycle. A digit's multiple is chosen a cycle before it is added, so
// the product is complete one cycle more than there are digits after `load`.
module sa_multiplier_booth #(
    parameter integer W      = 16,
    parameter integer WB     = 16,
    parameter integer SIGNED = 1
) (
    input  wire            clk,
    input  wire            enable,
    input  wire            load,
    input  wire [   W-1:0] a,
    input  wire [  WB-1:0] b,
    output wire            last,
    output wire [W+WB-1:0] product
);
  `include "sa_multiplier_shape.vh"
  localparam integer DIGITS = booth_digits(WB, SIGNED);

  reg [W-1:0] multiplicand, high;
  reg [2*DIGITS:0] low;  // b above a zero; it leaves at the bottom as the product enters at the top
  reg [W+1:0] multiple;  // in ones' complement
  reg negative, nonzero;
  wire [WB+1:0] b_wide = {{2{SIGNED != 0 && b[WB-1]}}, b};
  wire [W+1:0] once = {{2{SIGNED != 0 && multiplicand[W-1]}}, multiplicand};
  wire [W+2:0] sum;
  wire [W+2*DIGITS-1:0] whole = {high, low[2*DIGITS:1]};
  wire unused = &{b_wide, sum[0], whole};
  assign product = whole[W+WB-1:0];

  sa_multiplier_countdown #(.STEPS(DIGITS + 1)) steps (.clk(clk), .enable(enable), .load(load), .last(last));

  sa_add_if #(.WIDTH(W + 3)) adder (
      .a({{2{high[W-1]}}, high, 1'b1}), .b({multiple, negative}), .enable(nonzero), .sum(sum)
  );

  always @(posedge clk) begin
    if (load) multiplicand <= a;
    multiple <= (low[1] == low[0] ? once << 1 : once) ^ {(W + 2) {low[2]}};
    negative <= low[2];
    nonzero  <= !load && low[2:0] != 3'b000 && low[2:0] != 3'b111;
    if (enable) {high, low} <= load ? {{W{1'b0}}, b_wide[2*DIGITS-1:0], 1'b0} : {sum[W+2:1], low[2*DIGITS:2]};
  end
endmodule
`default_nettype wire
