`default_nettype none
// The exponent of a product, a quotient or a scaled value, for a significand from 1 up to 4, less 1 as sa_float_round
// wants it. The normalisers' counts come UNPACK cycles after the operands. Latency: 2 more than that, and at least 5.
module sa_float_exponent #(
    parameter integer E      = 6,
    parameter integer M      = 5,
    parameter integer X      = 8,  // bits of the signed result
    parameter integer UNPACK = 3
) (
    input  wire                     clk,
    input  wire                     advance,
    input  wire                     divides,
    input  wire                     scales,
    input  wire [            E-1:0] a_field,
    input  wire [            E+M:0] b,             // a float, or for `scales` a signed integer
    input  wire [$clog2(M + 1)-1:0] first_places,
    input  wire [$clog2(M + 1)-1:0] second_places,
    output reg  [            X-1:0] exponent
);
  localparam integer LEVELS = $clog2(M + 1), BIAS = (1 << (E - 1)) - 1;
  localparam integer FOR_PRODUCT = -BIAS - 1, FOR_QUOTIENT = BIAS - 1;

  // A power that does not fit X - 1 bits takes any value out of range, and so does the limit that replaces it.
  wire [X+E+M:0] power = {{X{b[E+M]}}, b};
  wire is_modest = power[X+E+M:X-2] == {(E + M + 3) {b[E+M]}};
  wire [X-1:0] step = is_modest ? power[X-1:0] : {{2{b[E+M]}}, {(X - 2) {!b[E+M]}}};
  wire [X-1:0] b_exponent = {{(X - E) {1'b0}}, b[M+1+:E-1], b[M] || b[M+:E] == 0};

  reg [E-1:0] a_exponent;
  reg [X-1:0] term, sum, biased, less_first;
  reg [1:0] is_quotient, is_scaled;
  wire [X-1:0] waited;
  wire [LEVELS-1:0] first_count, second_count;
  wire second_adds;

  // The counts take their turns behind the sum and the bias, however early they are there.
  localparam integer TURN = UNPACK < 3 ? 3 : UNPACK;
  sa_delay #(.WIDTH(X), .DEPTH(TURN - 3)) sum_delay (.clk(clk), .enable(advance), .d(biased), .q(waited));
  sa_delay #(.DEPTH(TURN - 1)) sign_delay (.clk(clk), .enable(advance), .d(is_quotient[1]), .q(second_adds));
  sa_delay #(.WIDTH(LEVELS), .DEPTH(TURN - UNPACK)) first_delay (
      .clk(clk), .enable(advance), .d(first_places), .q(first_count)
  );
  sa_delay #(.WIDTH(LEVELS), .DEPTH(TURN - UNPACK + 1)) second_delay (
      .clk(clk), .enable(advance), .d(second_places), .q(second_count)
  );

  wire [X-1:0] second_wide = {{(X - LEVELS) {1'b0}}, second_count};
  wire [X-1:0] offset = is_scaled[1] ? {X{1'b1}} : is_quotient[1] ? FOR_QUOTIENT[X-1:0] : FOR_PRODUCT[X-1:0];

  always @(posedge clk)
    if (advance) begin
      {is_quotient, is_scaled} <= {is_quotient[0], divides, is_scaled[0], scales};
      a_exponent <= {a_field[E-1:1], a_field[0] || a_field == 0};
      term <= scales ? step : divides ? ~b_exponent : b_exponent;
      sum <= {{(X - E) {1'b0}}, a_exponent} + term;
      biased <= sum + offset;
      less_first <= waited - {{(X - LEVELS) {1'b0}}, first_count};
      exponent <= less_first + (second_wide ^ {X{!second_adds}}) + {{(X - 1) {1'b0}}, !second_adds};
    end
endmodule
`default_nettype wire
