`default_nettype none
// Two significands with a leading one, and how far each was shifted to get it. Latency: unpack_cycles(SUBNORMALS).
// With BOTH = 0 there is one normaliser, and the factors of a product are swapped if b needs it. Where both do, the
// product is tiny anyway, and a leading one is of no use.
module sa_float_unpack #(
    parameter integer E          = 6,
    parameter integer M          = 5,
    parameter integer SUBNORMALS = 1,
    parameter integer BOTH       = 1,
    parameter integer INVERTED   = 0   // `first` is stored inverted, for a reader that wants it so
) (
    input  wire                     clk,
    input  wire                     advance,
    input  wire                     scales,  // b is no float, and is left alone
    input  wire [          E+M-1:0] a,
    input  wire [          E+M-1:0] b,
    output wire [              M:0] first,
    output wire [              M:0] second,
    output wire [$clog2(M + 1)-1:0] first_places,
    output wire [$clog2(M + 1)-1:0] second_places
);
  `include "sa_float.vh"
  `include "sa_float_timing.vh"
  localparam integer LEVELS = $clog2(M + 1);

  wire [M:0] a_bits = {SUBNORMALS == 0 || a[M+:E] != 0, a[M-1:0]};
  wire [M:0] b_bits = {SUBNORMALS == 0 || scales || b[M+:E] != 0, b[M-1:0]};

  genvar side;
  generate
    for (side = 0; side < 2; side = side + 1) begin : g_side
      wire [M:0] normal;
      wire [LEVELS-1:0] places;
      reg [M:0] bits;
      always @(posedge clk) if (advance) bits <= (BOTH == 0 && !b_bits[M]) == side ? a_bits : b_bits;

      if (SUBNORMALS != 0 && (side == 0 || BOTH != 0)) begin : g_shift
        localparam [M:0] FLIP = {(M + 1) {side == 0 && INVERTED != 0}};
        wire [M:0] shifted;
        wire [LEVELS-1:0] count;
        reg [M:0] stored;
        reg [LEVELS-1:0] counted;
        sa_normalise #(.WIDTH(M + 1), .LEVELS(LEVELS), .REGISTERS(NORMALISE_REGISTERS - 1)) normalise (
            .clk(clk), .enable(advance), .value(bits), .most({(LEVELS + 1) {1'b1}}), .normal(shifted), .count(count)
        );
        always @(posedge clk) if (advance) {stored, counted} <= {shifted ^ FLIP, count};
        assign {normal, places} = {stored ^ FLIP, counted};
      end else begin : g_wait
        assign places = 0;
        sa_delay #(.WIDTH(M + 1), .DEPTH(unpack_cycles(SUBNORMALS) - 1)) waiting (
            .clk(clk), .enable(advance), .d(bits), .q(normal)
        );
      end
    end
  endgenerate

  // Only a zero comes out of a normaliser without its leading one, and its result is settled elsewhere.
  assign first = {1'b1, g_side[0].normal[M-1:0]};
  assign second = {BOTH != 0 || g_side[1].normal[M], g_side[1].normal[M-1:0]};
  assign {first_places, second_places} = {g_side[0].places, g_side[1].places};
  wire unused = g_side[0].normal[M];
endmodule
`default_nettype wire
