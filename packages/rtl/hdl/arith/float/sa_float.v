`default_nettype none
// IEEE 754 binary floating point with E exponent and M fraction bits, correctly rounded, with the five flags.
// in_op: 0 a + b, 1 a - b, 2 a * b, 3 a / b, 4 1 / a, 5 a * 2^b, 6 fixed point to float, 7 float to fixed point.
// in_rounding: 0 to nearest with ties to even, 1 towards zero, 2 up, 3 down.
// Rate: 1 per cycle; without UNROLLED the divider takes M + 4. `shiftadd info` gives the latency of a build.
module sa_float #(
    parameter integer E          = 6,
    parameter integer M          = 5,
    parameter integer F          = (E + M + 1) / 2,  // fraction bits of the fixed-point format
    parameter integer OPS        = 255,              // bit k builds operation k; with only one, in_op is ignored
    parameter integer ROUNDING   = 4,                // 0 to 3 fix the direction; 4 reads in_rounding
    parameter integer SUBNORMALS = 1,                // 0 reads them as zero, and flushes tiny results
    parameter integer TINY_AFTER = 1,                // underflow is judged after rounding, or (0) before
    parameter integer DSP        = 1,
    parameter integer UNROLLED   = 0
) (
    input  wire         clk,
    input  wire         rst,
    input  wire         in_valid,
    output wire         in_ready,
    input  wire [  2:0] in_op,
    input  wire [  1:0] in_rounding,
    input  wire [E+M:0] in_a,
    input  wire [E+M:0] in_b,
    output wire         out_valid,
    input  wire         out_ready,
    output wire [E+M:0] out_result,
    output wire         out_invalid,
    output wire         out_divide_by_zero,
    output wire         out_overflow,
    output wire         out_underflow,
    output wire         out_inexact
);
  `include "sa_float.vh"

  generate
    case (1'b1)
      E < 3 || E > 11: begin : g_stop E_must_be_3_to_11 stop (); end
      M < 2 || M > 52: begin : g_stop M_must_be_2_to_52 stop (); end
      F < 0 || F > E + M: begin : g_stop F_must_be_0_to_E_plus_M stop (); end
      OPS < 1 || OPS > 255: begin : g_stop OPS_must_be_1_to_255 stop (); end
      ROUNDING < 0 || ROUNDING > 4: begin : g_stop ROUNDING_must_be_0_to_4 stop (); end
      SUBNORMALS < 0 || SUBNORMALS > 1: begin : g_stop SUBNORMALS_must_be_0_to_1 stop (); end
      TINY_AFTER < 0 || TINY_AFTER > 1: begin : g_stop TINY_AFTER_must_be_0_to_1 stop (); end
      DSP < 0 || DSP > 1: begin : g_stop DSP_must_be_0_to_1 stop (); end
      UNROLLED < 0 || UNROLLED > 1: begin : g_stop UNROLLED_must_be_0_to_1 stop (); end
      default: begin : g_core
        localparam [7:0] BUILT = OPS[7:0];
        localparam [7:0] SLOW = UNROLLED != 0 ? 0 : BUILT & (1 << DIV | (HAS_SHORT_FRACTION ? 0 : 1 << RECIP));
        localparam [E+M:0] ONE = {2'b00, {(E - 1) {1'b1}}, {M{1'b0}}};

        wire [7:0] asked = (OPS & OPS - 1) == 0 ? BUILT : BUILT & 8'd1 << in_op;
        wire [2*(E+M)+11:0] record;
        wire [2*(E+M)+11:0] given = {asked, in_rounding, asked[RECIP] ? {ONE, in_a} : {in_a, in_b}};
        wire advance, valid, is_copy;

        if (SLOW != 0 || BUILT[RECIP]) begin : g_issue
          sa_float_issue #(.WIDTH(2 * (E + M) + 12), .REPEATS(RAW)) issue (
              .clk(clk), .rst(rst), .advance(advance), .in_valid(in_valid), .in_ready(in_ready),
              .is_slow((asked & SLOW) != 0), .given(given), .valid(valid), .is_copy(is_copy), .record(record)
          );
        end else begin : g_direct
          assign {in_ready, valid, is_copy, record} = {advance, in_valid, 1'b0, given};
        end

        sa_float_pipeline #(
            .E(E), .M(M), .F(F), .BUILT(BUILT), .SUBNORMALS(SUBNORMALS), .TINY_AFTER(TINY_AFTER), .DSP(DSP),
            .UNROLLED(UNROLLED)
        ) pipeline (
            .clk(clk), .rst(rst), .in_valid(valid), .advance(advance), .is(record[2*(E+M)+4+:8]), .is_copy(is_copy),
            .rounding(ROUNDING < 4 ? ROUNDING[1:0] : record[2*(E+M)+2+:2]), .a(record[E+M+1+:E+M+1]), .b(record[E+M:0]),
            .out_valid(out_valid), .out_ready(out_ready), .result(out_result),
            .flags({out_invalid, out_divide_by_zero, out_overflow, out_underflow, out_inexact})
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
