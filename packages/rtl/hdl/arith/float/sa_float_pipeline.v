`default_nettype none
// The datapath of sa_float. Each unit that is built works on every record, and all share one rounder.
module sa_float_pipeline #(
    parameter integer E          = 6,
    parameter integer M          = 5,
    parameter integer F          = 6,
    parameter [7:0]   BUILT      = 255,  // a bit for each operation
    parameter integer SUBNORMALS = 1,
    parameter integer TINY_AFTER = 1,
    parameter integer DSP        = 1,
    parameter integer UNROLLED   = 0
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         in_valid,
    output wire         advance,
    input  wire [  7:0] is,        // a bit for each operation; none for one that is not built
    input  wire         is_copy,
    input  wire [  1:0] rounding,
    input  wire [E+M:0] a,         // 1 for a reciprocal, whose operand is b
    input  wire [E+M:0] b,
    output wire         out_valid,
    input  wire         out_ready,
    output wire [E+M:0] result,
    output wire [  4:0] flags
);
  `include "sa_float.vh"
  `include "sa_float_timing.vh"
  localparam integer W = E + M + 1;
  localparam [3:0] UNITS =
      {BUILT[SCALE], BUILT[RECIP] && HAS_SHORT_FRACTION, BUILT[DIV] || BUILT[RECIP] && !HAS_SHORT_FRACTION, BUILT[MUL]};
  localparam ADDS = BUILT[SUB:ADD] != 0;
  // A sum has its leading one in place, and is subnormal where it has to be.
  localparam DENORMALISES = BUILT[FROM_FIXED:MUL] != 0;
  // Bits of a signed exponent that no operation can overflow.
  localparam integer X = BUILT[FROM_FIXED:SCALE] != 0 ? $clog2((1 << E) + W + 2) + 2 : $clog2((3 << E - 1) + 2 * M) + 1;

  localparam integer UNPACK = unpack_cycles(SUBNORMALS);
  localparam integer SUM_AT = ADDS ? 5 + normalise_cycles(M + 5) : 0;
  localparam integer SCALED_AT =
      UNITS != 0 ? UNPACK + scaled_cycles(UNITS[0], UNITS[1] && UNROLLED != 0, DSP, UNPACK) : 0;
  localparam integer FIXED_AT = BUILT[FROM_FIXED] ? 2 + normalise_cycles(W) : 0;
  localparam integer MERGE_AT = larger(larger(SCALED_AT, FIXED_AT), 2);
  localparam integer RAW_AT = DENORMALISES ? MERGE_AT + (SUBNORMALS != 0 ? 3 : 1) : 0;
  localparam integer ROUND_AT = larger(larger(SUM_AT, RAW_AT), BUILT[TO_FIXED] ? 4 : 2);

  wire unused_ready;
  sa_pipeline #(.LATENCY(ROUND_AT + 2)) handshake (
      .clk(clk), .rst(rst), .advance(advance),
      .in_valid(in_valid), .in_ready(unused_ready), .out_valid(out_valid), .out_ready(out_ready)
  );

  // Sign, zero, exponent, significand with its guard bit, round and sticky.
  wire [X+M+4:0] sum, other;
  wire divides = is[DIV] || is[RECIP];
  wire unused = &{is_copy, b};

  generate
    if (ADDS) begin : g_add
      wire negative, zero, sticky;
      wire [E-1:0] exponent;
      wire [M+1:0] significand;
      sa_float_add #(.E(E), .M(M), .SUBNORMALS(SUBNORMALS)) path (
          .clk(clk), .advance(advance), .a(a), .b({b[E+M] != is[SUB], b[E+M-1:0]}), .rounds_down(rounding == DOWN),
          .negative(negative), .zero(zero), .exponent(exponent), .significand(significand), .sticky(sticky)
      );
      sa_delay_ram #(.WIDTH(X + M + 5), .DEPTH(ROUND_AT - SUM_AT)) waiting (
          .clk(clk), .rst(rst), .enable(advance), .q(sum),
          .d({negative, zero, {(X - E - 1) {1'b0}}, exponent, significand, 1'b0, sticky})
      );
    end else begin : g_no_add
      assign sum = 0;
    end

    if (DENORMALISES) begin : g_denormalise
      wire [X+M+5:0] scaled, converted, merged;
      wire [X+M+4:0] ready;
      wire converts;

      if (UNITS != 0) begin : g_scaled
        wire [X+M+5:0] fresh;
        wire tabled = is[RECIP] && HAS_SHORT_FRACTION;
        assign fresh[X+M+4] = 1'b0;
        sa_float_scaled #(
            .E(E), .M(M), .X(X), .SUBNORMALS(SUBNORMALS), .DSP(DSP), .UNROLLED(UNROLLED), .UNITS(UNITS)
        ) path (
            .clk(clk), .rst(rst), .advance(advance), .uses({is[SCALE], tabled, divides && !tabled, is[MUL]}),
            .is_copy(is_copy), .a(a), .b(b),
            .negative(fresh[X+M+5]), .exponent(fresh[M+4+:X]), .value(fresh[M+3:1]), .sticky(fresh[0])
        );
        sa_delay #(.WIDTH(X + M + 6), .DEPTH(MERGE_AT - SCALED_AT)) waiting (
            .clk(clk), .enable(advance), .d(fresh), .q(scaled)
        );
      end else begin : g_no_scaled
        assign scaled = converted;
      end

      if (BUILT[FROM_FIXED]) begin : g_from_fixed
        wire [X+M+5:0] fresh;
        sa_float_from_fixed #(.E(E), .M(M), .F(F), .X(X)) path (
            .clk(clk), .advance(advance), .fixed(a), .negative(fresh[X+M+5]), .zero(fresh[X+M+4]),
            .exponent(fresh[M+4+:X]), .value(fresh[M+3:1]), .sticky(fresh[0])
        );
        sa_delay_ram #(.WIDTH(X + M + 6), .DEPTH(MERGE_AT - FIXED_AT)) waiting (
            .clk(clk), .rst(rst), .enable(advance), .d(fresh), .q(converted)
        );
      end else begin : g_no_from_fixed
        assign converted = scaled;
      end

      sa_delay #(.DEPTH(MERGE_AT)) choice_delay (.clk(clk), .enable(advance), .d(is[FROM_FIXED]), .q(converts));
      assign merged = converts ? converted : scaled;
      sa_float_denormalise #(.M(M), .X(X), .SUBNORMALS(SUBNORMALS)) denormalise (
          .clk(clk), .advance(advance), .exponent_in(merged[M+4+:X]), .value(merged[M+3:1]), .sticky_in(merged[0]),
          .exponent(ready[M+4+:X-1]), .significand(ready[M+3:2]), .round(ready[1]), .sticky(ready[0])
      );
      sa_delay #(.WIDTH(2), .DEPTH(RAW_AT - MERGE_AT)) sign_delay (
          .clk(clk), .enable(advance), .d(merged[X+M+4+:2]), .q(ready[X+M+3+:2])
      );
      sa_delay #(.WIDTH(X + M + 5), .DEPTH(ROUND_AT - RAW_AT)) waiting (
          .clk(clk), .enable(advance), .d(ready), .q(other)
      );
    end else begin : g_only_sums
      assign other = sum;
    end
  endgenerate

  wire [1:0] early_kind, kind, mode;
  wire early_raised, raised, takes_sum;
  sa_float_special #(.E(E), .M(M), .SUBNORMALS(SUBNORMALS)) special (
      .clk(clk), .advance(advance), .adds(is[ADD]), .subtracts(is[SUB]), .multiplies(is[MUL]), .divides(divides),
      .scales(is[SCALE]), .is_unknown(is == 0), .a(a), .b(b), .kind(early_kind), .raised(early_raised)
  );
  sa_delay_ram #(.WIDTH(3), .DEPTH(ROUND_AT - 2)) verdict_delay (
      .clk(clk), .rst(rst), .enable(advance), .d({early_kind, early_raised}), .q({kind, raised})
  );
  sa_delay #(.WIDTH(3), .DEPTH(ROUND_AT)) choice_delay (
      .clk(clk), .enable(advance), .d({rounding, is[SUB:ADD] != 0}), .q({mode, takes_sum})
  );

  wire [X+M+4:0] chosen = takes_sum ? sum : other;
  wire [E+M:0] rounded;
  wire [4:0] rounded_flags;
  sa_float_round #(.E(E), .M(M), .X(X - 1), .SUBNORMALS(SUBNORMALS), .TINY_AFTER(TINY_AFTER)) rounder (
      .clk(clk), .advance(advance), .rounding(mode), .kind(kind == FINITE && chosen[X+M+3] ? ZERO : kind),
      .raised(raised), .negative(chosen[X+M+4]), .exponent(chosen[M+4+:X-1]), .significand(chosen[M+3:2]),
      .round(chosen[1]), .sticky(chosen[0]), .result(rounded), .flags(rounded_flags)
  );

  generate
    if (BUILT[TO_FIXED]) begin : g_to_fixed
      wire [E+M:0] early, fixed;
      wire [1:0] early_flags, fixed_flags;
      wire gives_fixed;
      sa_float_to_fixed #(.E(E), .M(M), .F(F), .SUBNORMALS(SUBNORMALS)) path (
          .clk(clk), .advance(advance), .rounding(rounding), .a(a),
          .fixed(early), .invalid(early_flags[1]), .inexact(early_flags[0])
      );
      sa_delay_ram #(.WIDTH(W + 2), .DEPTH(ROUND_AT - 4)) waiting (
          .clk(clk), .rst(rst), .enable(advance), .d({early, early_flags}), .q({fixed, fixed_flags})
      );
      sa_delay #(.DEPTH(ROUND_AT + 2)) choice_delay (.clk(clk), .enable(advance), .d(is[TO_FIXED]), .q(gives_fixed));
      assign {result, flags} = gives_fixed ? {fixed, fixed_flags[1], 3'b000, fixed_flags[0]} : {rounded, rounded_flags};
    end else begin : g_only_floats
      assign {result, flags} = {rounded, rounded_flags};
    end
  endgenerate
endmodule
`default_nettype wire
