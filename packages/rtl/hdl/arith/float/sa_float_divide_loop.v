`default_nettype none
// The quotient of two significands, a bit per cycle. The operands come M + 4 times in a row, all but the first with
// `is_copy`, and the result is there 2 cycles after the last.
module sa_float_divide_loop #(
    parameter integer M = 5
) (
    input  wire         clk,
    input  wire         advance,
    input  wire         is_copy,
    input  wire [  M:0] dividend,
    input  wire [  M:0] divisor,
    output reg  [M+2:0] quotient,  // one integer bit
    output reg          sticky
);
  reg [M+1:0] value_n;
  reg [M+2:0] bits;
  wire [M:0] rest_n;
  wire fits_n;

  sa_trial_subtract #(.WIDTH(M + 2), .KEEP(M + 1)) step (
      .value_n(value_n), .amount({1'b0, divisor}), .rest_n(rest_n), .fits_n(fits_n)
  );

  always @(posedge clk)
    if (advance) begin
      value_n <= is_copy ? {rest_n, 1'b1} : {1'b1, ~dividend};
      bits <= {bits[M+1:0], !fits_n};
      {quotient, sticky} <= {bits, !(&value_n)};
    end
endmodule
`default_nettype wire
