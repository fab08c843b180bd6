`default_nettype none
// Decides from the operands alone whether a result is zero, infinite or NaN. Latency: 2.
module sa_float_special #(
    parameter integer E          = 6,
    parameter integer M          = 5,
    parameter integer SUBNORMALS = 1
) (
    input  wire         clk,
    input  wire         advance,
    input  wire         adds,
    input  wire         subtracts,
    input  wire         multiplies,
    input  wire         divides,
    input  wire         scales,
    input  wire         is_unknown,
    input  wire [E+M:0] a,
    input  wire [E+M:0] b,
    output reg  [  1:0] kind,
    output reg          raised       // with a NaN the invalid flag, with an infinity the division by zero
);
  `include "sa_float.vh"

  genvar side;
  generate
    for (side = 0; side < 2; side = side + 1) begin : g_operand
      wire [E+M-1:0] magnitude = side == 0 ? a[E+M-1:0] : b[E+M-1:0];
      wire is_float = adds || subtracts || multiplies || divides || scales && side == 0;
      reg highest, lowest, has_fraction, quiet;
      always @(posedge clk)
        if (advance) begin
          {highest, lowest} <= {is_float && &magnitude[M+:E], is_float && magnitude[M+:E] == 0};
          {has_fraction, quiet} <= {magnitude[M-1:0] != 0, magnitude[M-1]};
        end
      wire nan = highest && has_fraction;
      wire signalling = nan && !quiet;
      wire infinite = highest && !has_fraction;
      wire zero = lowest && (SUBNORMALS == 0 || !has_fraction);
    end
  endgenerate

  reg is_sum, is_quotient, opposite, refused;
  // A divisor acts as a factor with zero and infinity exchanged.
  wire b_raises = is_quotient ? g_operand[1].zero : g_operand[1].infinite;
  wire b_lowers = is_quotient ? g_operand[1].infinite : g_operand[1].zero;
  wire infinite = g_operand[0].infinite || b_raises;
  wire zero = !is_sum && (g_operand[0].zero || b_lowers);
  wire undefined = refused || infinite && zero || is_sum && opposite && g_operand[0].infinite && b_raises;

  always @(posedge clk)
    if (advance) begin
      {is_sum, is_quotient, refused} <= {adds || subtracts, divides, is_unknown};
      opposite <= a[E+M] ^ b[E+M] ^ subtracts;

      if (undefined || g_operand[0].nan || g_operand[1].nan)
        {kind, raised} <= {NAN, undefined || g_operand[0].signalling || g_operand[1].signalling};
      else {kind, raised} <= {infinite ? INFINITE : zero ? ZERO : FINITE, is_quotient && !g_operand[0].infinite};
    end
endmodule
`default_nettype wire
