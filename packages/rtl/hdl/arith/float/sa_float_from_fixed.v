`default_nettype none
// A two's complement number in the form that sa_float_denormalise takes: magnitude, leading zeros, shift.
// Latency: 2 + normalise_cycles(E + M + 1).
module sa_float_from_fixed #(
    parameter integer E = 6,
    parameter integer M = 5,
    parameter integer F = 6,
    parameter integer X = 8
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [E+M:0] fixed,
    output wire         negative,
    output reg          zero,
    output reg  [X-1:0] exponent,
    output reg  [M+2:0] value,
    output reg          sticky
);
  `include "sa_float.vh"
  `include "sa_float_timing.vh"
  localparam integer W = E + M + 1, LEVELS = $clog2(W), UNSHIFTED = W - F + (1 << (E - 1)) - 3;

  wire [W-1:0] turned, normal;
  wire [LEVELS-1:0] count;
  reg [W-1:0] magnitude;

  sa_negate #(.WIDTH(W)) turn (.value(fixed), .negate(fixed[W-1]), .result(turned));
  sa_normalise #(.WIDTH(W), .LEVELS(LEVELS), .REGISTERS(NORMALISE_REGISTERS)) normalise (
      .clk(clk), .enable(advance), .value(magnitude), .most({(LEVELS + 1) {1'b1}}), .normal(normal), .count(count)
  );
  sa_delay #(.DEPTH(2 + normalise_cycles(W))) sign_delay (.clk(clk), .enable(advance), .d(fixed[W-1]), .q(negative));

  always @(posedge clk)
    if (advance) begin
      magnitude <= turned;
      {zero, value, sticky} <= {!normal[W-1], 1'b0, normal[W-1-:M+2], normal[E-2:0] != 0};
      exponent <= UNSHIFTED[X-1:0] - {{(X - LEVELS) {1'b0}}, count};
    end
endmodule
`default_nettype wire
