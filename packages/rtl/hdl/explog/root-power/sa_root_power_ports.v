`default_nettype none
// What both root and power cores do at their ports: test the domain as an operand enters and, DELAY cycles later,
// turn mantissa * 2^exponent into fixed point, rounded half up. That takes 3 more cycles.
module sa_root_power_ports #(
    parameter integer POWER = 0,
    parameter integer F     = 27,  // fraction bits of mantissa_in
    parameter integer DELAY = 72
) (
    input  wire                              clk,
    input  wire                              advance,
    input  wire [(POWER != 0 ? 34 : 47)-1:0] x,
    input  wire [(POWER != 0 ? 30 : 37)-1:0] n,
    input  wire [                     F+2:0] mantissa_in,
    input  wire [                       8:0] exponent_in,  // signed, at most 35
    output reg  [(POWER != 0 ? 61 : 38)-1:0] result,
    output wire [                      29:0] mantissa,
    output wire [                       8:0] exponent,
    output wire                              invalid,
    output reg                               overflow
);
  localparam integer N_INT = POWER != 0 ? 3 : 10, RESULT_BITS = POWER != 0 ? 61 : 38;
  localparam integer N_MIN = POWER != 0 ? 1 : 2, N_MAX = POWER != 0 ? 5 : 1002;

  wire [N_INT-1:0] whole = n[27+:N_INT];
  wire too_large = whole > N_MAX[N_INT-1:0] || (whole == N_MAX[N_INT-1:0] && n[26:0] != 0);
  wire outside;
  sa_delay #(.DEPTH(DELAY)) flag_delay (
      .clk(clk), .enable(advance), .d(x == 0 || whole < N_MIN[N_INT-1:0] || too_large), .q(outside)
  );

  wire [F+29:0] padded = {mantissa_in, 27'b0};
  wire [29:0] cut = padded[F+:30];
  sa_delay #(.WIDTH(40), .DEPTH(3)) float_delay (
      .clk(clk), .enable(advance),
      .d({outside, outside ? 39'b0 : {exponent_in, cut}}), .q({invalid, exponent, mantissa})
  );

  // A left shift by exponent + 28, which leaves the rounding bit at position 27. Anything smaller rounds to zero.
  wire [6:0] fours = exponent_in[8:2] + 7'd7;
  reg [32:0] fine;
  reg [3:0] coarse;
  reg [65:0] halves;
  wire [92:0] shifted = {60'b0, fine} << {coarse, 2'b0};
  // No root is large enough to overflow.
  wire saturates = POWER != 0 && halves[65:RESULT_BITS+1] != 0;
  // Only a negative exponent sets the rounding bit, and then the carry stays within 30 bits.
  wire [29:0] rounded = halves[30:1] + {29'b0, halves[0]};
  wire unused = &{padded, fours[5:4], shifted[26:0]};

  always @(posedge clk) begin
    if (advance) begin
      fine <= outside || fours[6] ? 33'b0 : {3'b0, cut} << exponent_in[1:0];
      coarse <= fours[3:0];
      halves <= shifted[92:27];
      result <= saturates ? {RESULT_BITS{1'b1}} : {halves[RESULT_BITS:31], rounded};
      overflow <= saturates;
    end
  end
endmodule
`default_nettype wire
