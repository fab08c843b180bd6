`default_nettype none
// a + b ahead of its rounding, in the form that sa_float_round takes: order, align, add, renormalise.
// Latency: 5 + normalise_cycles(M + 5).
module sa_float_add #(
    parameter integer E          = 6,
    parameter integer M          = 5,
    parameter integer SUBNORMALS = 1
) (
    input  wire         clk,
    input  wire         advance,
    input  wire [E+M:0] a,
    input  wire [E+M:0] b,
    input  wire         rounds_down,  // then a difference of zero is -0
    output wire         negative,
    output wire         zero,
    output wire [E-1:0] exponent,
    output wire [M+1:0] significand,  // with its guard bit
    output wire         sticky
);
  `include "sa_float.vh"
  `include "sa_float_timing.vh"
  localparam integer LEVELS = $clog2(M + 5), CYCLES = normalise_cycles(M + 5);

  wire first_negative, opposite, zero_is_negative;
  wire [E-1:0] first_exponent, room, start;
  wire [M:0] greater;
  wire [M+3:0] lesser;
  sa_float_align #(.E(E), .M(M), .SUBNORMALS(SUBNORMALS)) align (
      .clk(clk), .advance(advance), .a(a), .b(b),
      .negative(first_negative), .exponent(first_exponent), .greater(greater), .opposite(opposite), .lesser(lesser)
  );

  // A difference is negative only where the exponents are equal, and then its three low bits are zero.
  reg [M+5:0] sum;
  reg [M+4:0] magnitude;
  reg [E-1:0] sum_exponent;
  reg [1:0] was_negative, was_opposite;
  reg [LEVELS:0] most;
  reg cancels;
  wire [M:0] turned;
  wire [E+LEVELS-1:0] exponent_wide = {{LEVELS{1'b0}}, sum_exponent};
  sa_negate #(.WIDTH(M + 1)) turn (.value(sum[M+3:3]), .negate(sum[M+5]), .result(turned));

  always @(posedge clk)
    if (advance) begin
      sum <= {2'b00, greater, 3'b000} + {{2{opposite}}, lesser} + {{(M + 5) {1'b0}}, opposite};
      sum_exponent <= first_exponent;
      magnitude <= {sum[M+4] && !sum[M+5], turned, sum[2:0]};
      cancels <= sum[M+4:0] == 0;
      // Stopping at the least exponent leaves a subnormal result as it has to be.
      most <= {exponent_wide[LEVELS+:E] != 0, exponent_wide[LEVELS-1:0]};
      was_negative <= {was_negative[0] != sum[M+5], first_negative};
      was_opposite <= {was_opposite[0], opposite};
    end

  wire [M+4:0] normal;
  wire [LEVELS-1:0] count;
  wire [E+LEVELS-1:0] count_wide = {{E{1'b0}}, count};
  wire unused = &count_wide;

  sa_normalise #(.WIDTH(M + 5), .LEVELS(LEVELS), .REGISTERS(NORMALISE_REGISTERS)) normalise (
      .clk(clk), .enable(advance), .value(magnitude), .most(most), .normal(normal), .count(count)
  );
  sa_delay #(.DEPTH(5)) mode_delay (.clk(clk), .enable(advance), .d(rounds_down), .q(zero_is_negative));
  sa_delay #(.WIDTH(E)) room_delay (.clk(clk), .enable(advance), .d(sum_exponent), .q(room));
  sa_delay #(.WIDTH(E + 2), .DEPTH(CYCLES)) side_delay (
      .clk(clk), .enable(advance), .q({negative, zero, start}),
      .d({cancels && was_opposite[1] ? zero_is_negative : was_negative[1], cancels, room})
  );

  assign exponent = start - count_wide[E-1:0];
  assign {significand, sticky} = {normal[M+4:3], normal[2:0] != 0};
endmodule
`default_nettype wire
