`default_nettype none
// Shift and add: one bit of b per cycle, lowest first. The product is complete WB cycles after `load`.
module sa_multiplier_shift_add #(
    parameter integer W      = 16,
    parameter integer WB     = 16,
    parameter integer SIGNED = 1
) (
    input  wire            clk,
    input  wire            enable,
    input  wire            load,
    input  wire [   W-1:0] a,
    input  wire [  WB-1:0] b,
    output reg             last,
    output wire [W+WB-1:0] product
);
  reg [W-1:0] multiplicand, high;
  reg [WB-1:0] low;  // b leaves at the bottom as the product enters at the top
  wire next_is_last;
  wire [W+1:0] sum;
  wire unused = sum[0];
  assign product = {high, low};

  sa_multiplier_countdown #(.STEPS(WB - 1)) steps (.clk(clk), .enable(enable), .load(load), .last(next_is_last));

  // A sign bit has negative weight: the multiplicand is inverted for that step, and the extra place carries a 1 in.
  sa_add_if #(.WIDTH(W + 2)) adder (
      .a({SIGNED != 0 && high[W-1], high, 1'b1}),
      .b({SIGNED != 0 && multiplicand[W-1], multiplicand, SIGNED != 0 && last}),
      .enable(low[0]), .sum(sum)
  );

  always @(posedge clk) begin
    if (load || SIGNED != 0 && next_is_last) multiplicand <= load || SIGNED == 0 ? a : ~multiplicand;
    if (enable) {last, high, low} <= load ? {1'b0, {W{1'b0}}, b} : {next_is_last, sum[W+1:1], low[WB-1:1]};
  end
endmodule
`default_nettype wire
