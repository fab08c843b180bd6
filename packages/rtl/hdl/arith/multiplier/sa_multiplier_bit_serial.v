`default_nettype none
// One full adder. For each bit of b, a and the upper half of the product pass through it, lowest bit first, and one
// more cycle extends them. The product is complete WB * (W + 1) cycles after `load`.
module sa_multiplier_bit_serial #(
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
  reg [W-1:0] multiplicand, high;
  reg [WB-1:0] low;
  reg carry, high_before;
  wire extending, last_pass;
  wire new_pass = load || extending;
  assign last = extending && last_pass;
  assign product = {high, low};

  sa_multiplier_countdown #(.STEPS(W + 1)) places (.clk(clk), .enable(enable), .load(new_pass), .last(extending));
  sa_multiplier_countdown #(.STEPS(WB)) passes (.clk(clk), .enable(new_pass), .load(load), .last(last_pass));

  wire total_bit = extending ? SIGNED != 0 && high_before : high[0];
  wire row_bit = low[0] && (extending ? SIGNED != 0 && multiplicand[W-1] : multiplicand[0]);
  // A sign bit has negative weight. In its pass `carry` is a borrow.
  wire carrying_bit = total_bit ^ (SIGNED != 0 && last_pass);

  always @(posedge clk) begin
    carry <= !new_pass && (carrying_bit == row_bit ? row_bit : carry);
    high_before <= high[0];
    if (load || !extending) multiplicand <= load ? a : {multiplicand[0], multiplicand[W-1:1]};
    if (enable) high <= load ? {W{1'b0}} : {total_bit ^ row_bit ^ carry, high[W-1:1]};
    // The first bit of a pass has reached the bottom of `high` by its end.
    if (new_pass) low <= load ? b : {high[0], low[WB-1:1]};
  end
endmodule
`default_nettype wire
