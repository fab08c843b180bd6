`default_nettype none
// product = a * b, left to synthesis, which takes DSP blocks where the chip has them. The product is signed if either
// operand is. Latency: 1 + INPUT_REGS. Rate: 1 per cycle.
module sa_product_dsp #(
    parameter integer A_WIDTH    = 16,
    parameter integer B_WIDTH    = 16,
    parameter integer A_SIGNED   = 1,
    parameter integer B_SIGNED   = 1,
    parameter integer INPUT_REGS = 1
) (
    input  wire                       clk,
    input  wire                       enable,
    input  wire [        A_WIDTH-1:0] a,
    input  wire [        B_WIDTH-1:0] b,
    output reg  [A_WIDTH+B_WIDTH-1:0] product
);
  wire [A_WIDTH-1:0] a_held;
  wire [B_WIDTH-1:0] b_held;
  sa_delay #(.WIDTH(A_WIDTH + B_WIDTH), .DEPTH(INPUT_REGS)) operands (
      .clk(clk), .enable(enable), .d({a, b}), .q({a_held, b_held})
  );

  // A needless sign bit could cost a second DSP block.
  generate
    if (A_SIGNED == 0 && B_SIGNED == 0) begin : g_unsigned
      always @(posedge clk) if (enable) product <= a_held * b_held;
    end else begin : g_signed
      wire signed [A_WIDTH:0] a_value = {A_SIGNED != 0 && a_held[A_WIDTH-1], a_held};
      wire signed [B_WIDTH:0] b_value = {B_SIGNED != 0 && b_held[B_WIDTH-1], b_held};
      always @(posedge clk) if (enable) product <= a_value * b_value;
    end
  endgenerate
endmodule
`default_nettype wire
