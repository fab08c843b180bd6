`default_nettype none
// One operand of the input converter, in two stages: to two's complement, then aligned with the larger exponent.
module sa_fp_givens_input #(
    parameter integer HUB = 1,
    parameter integer EW  = 8,
    parameter integer M   = 24,
    parameter integer N   = 26
) (
    input  wire            clk,
    input  wire            advance,
    input  wire [EW+M-1:0] value,
    input  wire [  EW-1:0] other_exponent,
    output reg  [   N-1:0] aligned          // N - 2 fraction bits
);
  localparam integer FILL = N - M - 1, SHIFT_BITS = $clog2(N);
  localparam [EW+M-2:0] ONE = {1'b0, {(EW - 1) {1'b1}}, {(M - 1) {1'b0}}};
  localparam [FILL-1:0] HALF = 1 << (FILL - 1);

  wire [EW-1:0] exponent = value[M-1+:EW];
  wire is_zero = exponent == 0;
  wire negative = value[EW+M-1] && !is_zero;
  // The implied half unit becomes a little more or a little less by the last bit, which leaves no bias.
  // The ones of an identity matrix are meant exactly, and get none.
  wire [FILL-1:0] fill = HUB == 0 || value[EW+M-2:0] == ONE ? 0 : value[0] ? HALF : ~HALF;
  wire [N-1:0] magnitude = is_zero ? 0 : {2'b01, value[M-2:0], fill};
  wire [11:0] lag = {{(12 - EW) {1'b0}}, other_exponent} - {{(12 - EW) {1'b0}}, exponent};

  reg signed [N-1:0] word;
  reg [10:0] distance;

  always @(posedge clk)
    if (advance) begin
      word <= (negative ? ~magnitude : magnitude) + {{(N - 1) {1'b0}}, negative && HUB == 0};
      distance <= lag[11] ? 11'd0 : lag[10:0];
      aligned <= word >>> distance[SHIFT_BITS-1:0];
      if (distance[10:SHIFT_BITS] != 0) aligned <= 0;
    end
endmodule
`default_nettype wire
