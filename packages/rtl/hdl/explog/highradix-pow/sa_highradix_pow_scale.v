`default_nettype none
// What y does to the exponent of x, beside the digit units. For a power, scale = exponent * y. For a root, with
// exponent = y * scale + a, the exponential starts from 2^(a/y) instead of 1.
// `factor` is ready 1 cycle after the inputs, `scale` 2 and `start` 3.
module sa_highradix_pow_scale #(
    parameter integer EW    = 8,
    parameter integer B     = 7,
    parameter integer GAMMA = 1,
    parameter integer PE    = 32
) (
    input  wire                         clk,
    input  wire                         advance,
    input  wire                         is_pow,
    input  wire                         is_root,
    input  wire signed [          EW:0] exponent,
    input  wire        [   GAMMA*B+1:0] y,
    output reg         [        PE+1:0] factor,  // y / r^GAMMA or 1 / y; signed, PE fraction bits
    output wire        [EW+GAMMA*B+1:0] scale,
    output wire        [        PE+1:0] start
);
  `include "sa_logs.vh"

  // Fraction bits of the factor that multiply the exponent: the product is then within 2^-9 of exponent / y.
  localparam integer S = EW + 8 > GAMMA * B ? EW + 8 : GAMMA * B;
  localparam integer SCALE_BITS = EW + GAMMA * B + 2, PRODUCT_BITS = S + SCALE_BITS;

  // Both tables take the low 4 bits of y, where 0 stands for 16.
  wire [PE+1:0] reciprocals[0:15];
  genvar q;
  generate
    for (q = 1; q <= 16; q = q + 1) begin : g_reciprocal
      localparam [LOG_BITS-1:0] RECIPROCAL = (LOG_ONE << PE) / log_wide(q);
      assign reciprocals[q%16] = RECIPROCAL[PE+1:0];
    end
  endgenerate

  // Values of a / y lie at least a sixteenth apart, so four fraction bits of the quotient tell which a it is.
  function [PE-1:0] entry(input integer index);
    reg [LOG_BITS-1:0] value;
    integer degree;
    begin
      degree = index < 16 ? 16 : index / 16;
      value = two_to_ratio((index % 16 * degree + 15) / 16 % degree, degree, PE);
      value = value - (LOG_ONE << PE);
      entry = value[PE-1:0];
    end
  endfunction

  localparam integer ROW_WIDTH = PE, ROW_COUNT = 256;
  reg [PE-1:0] rows[0:ROW_COUNT-1];
  `include "sa_fill_rows.vh"

  reg signed [EW:0] exponent_held;
  reg signed [PRODUCT_BITS-1:0] product;
  reg [PE-1:0] stored;
  wire signed [S+1:0] coarse = factor[PE+1-:S+2];
  // Raised by 2^-9, so that an exact multiple of y is never floored to the integer below.
  wire [SCALE_BITS+8:0] quotient = product[PRODUCT_BITS-1:S-9] + 1'b1;
  wire unused = &{product, quotient[4:0]};

  assign scale = is_pow ? product[S-GAMMA*B+:SCALE_BITS] : is_root ? quotient[9+:SCALE_BITS] : {SCALE_BITS{1'b0}};
  assign start = {2'b01, is_root ? stored : {PE{1'b0}}};

  always @(posedge clk) begin
    if (advance) begin
      factor <= is_root ? reciprocals[y[3:0]] : {y, {(PE - GAMMA * B) {1'b0}}};
      exponent_held <= exponent;
      product <= exponent_held * coarse;
      stored <= rows[{y[3:0], quotient[8:5]}];
    end
  end
endmodule
`default_nettype wire
