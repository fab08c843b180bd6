`default_nettype none
// One result of the output converter, in four stages: magnitude, leading zeros, normalising shift, packing.
// HUB needs no negating adder, no sticky bit, no rounding and no carry into the exponent.
module sa_fp_givens_output #(
    parameter integer HUB = 1,
    parameter integer EW  = 8,
    parameter integer M   = 24,
    parameter integer N   = 26
) (
    input  wire            clk,
    input  wire            advance,
    input  wire [     N:0] word,             // N - 2 fraction bits
    input  wire [  EW-1:0] shared_exponent,  // two cycles after `word`
    output reg  [EW+M-1:0] value,
    output reg             overflow
);
  localparam integer COUNT_BITS = $clog2(N + 1), PADDED = 1 << COUNT_BITS;
  localparam integer X_BITS = (EW > COUNT_BITS ? EW : COUNT_BITS) + 2;
  localparam [X_BITS-1:0] TOP_EXPONENT = (1 << EW) - 1;

  // A tree that joins neighbouring groups of bits, level by level. Group g is kept in place g.
  function [COUNT_BITS-1:0] leading_zeros(input [PADDED-1:0] bits);
    reg [PADDED-1:0] any;
    reg [PADDED*COUNT_BITS-1:0] counts;
    integer level, g;
    begin
      any = bits;
      counts = 0;
      for (level = 0; level < COUNT_BITS; level = level + 1)
        for (g = 0; g < PADDED >> level + 1; g = g + 1) begin
          counts[g*COUNT_BITS+:COUNT_BITS] =
              any[2*g+1] ? counts[(2*g+1)*COUNT_BITS+:COUNT_BITS] : counts[2*g*COUNT_BITS+:COUNT_BITS] | 1 << level;
          any[g] = any[2*g+1] || any[2*g];
        end
      leading_zeros = counts[COUNT_BITS-1:0];
    end
  endfunction

  reg [2:0] negative;
  reg [N-1:0] magnitude, counted;
  reg [COUNT_BITS-1:0] zeros;
  reg rounds_up;
  reg [N-1:0] normal;
  reg [X_BITS-1:0] exponent;

  // HUB extends the word without bias, as the input converter does. Its 0 stands for half a unit.
  wire [N-1:0] fill = HUB == 0 ? 0 : {rounds_up, {(N - 1) {!rounds_up}}};
  wire [2*N-1:0] shifted = {counted, fill} << zeros;
  wire unused = &shifted[N-1:0];

  wire increment = HUB == 0 && normal[N-M-1] && (normal[N-M] || normal[N-M-2:0] != 0);
  wire [X_BITS+M-2:0] rounded = {exponent, normal[N-2-:M-1]} + {{(X_BITS + M - 2) {1'b0}}, increment};
  wire [X_BITS-1:0] last_exponent = rounded[M-1+:X_BITS];
  wire vanishes = last_exponent[X_BITS-1] || last_exponent == 0 || !normal[N-1];
  wire saturates = !vanishes && last_exponent >= TOP_EXPONENT;

  always @(posedge clk)
    if (advance) begin
      negative <= {negative[1:0], word[N]};
      magnitude <= (word[N] ? ~word[N-1:0] : word[N-1:0]) + {{(N - 1) {1'b0}}, word[N] && HUB == 0};

      counted <= magnitude;
      zeros <= leading_zeros({magnitude, {(PADDED - N) {1'b1}}});
      rounds_up <= magnitude[0] || magnitude == 0;

      normal <= shifted[2*N-1:N];
      exponent <= {{(X_BITS - EW) {1'b0}}, shared_exponent} + 1 - {{(X_BITS - COUNT_BITS) {1'b0}}, zeros};

      value <= {negative[2], saturates ? {{(EW - 1) {1'b1}}, 1'b0, {(M - 1) {1'b1}}} : rounded[EW+M-2:0]};
      if (vanishes) value <= 0;
      overflow <= saturates;
    end
endmodule
`default_nettype wire
