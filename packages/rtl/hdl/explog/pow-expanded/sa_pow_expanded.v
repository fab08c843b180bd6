`default_nettype none
// x^y, e^x and ln x on one iterative hyperbolic CORDIC whose range is expanded by steps of index -M to 0.
// After Simmonds, Mack, Bellestri and Llamocca, arXiv:1605.03229, 2016.
// In and out: signed, B bits, FW of them fraction. One operand at a time. With S = M + 1 + N + repeated steps, the
// latency is S + 2 for exp and ln (42 by default) and 2 S + 4 + ceil((B - 1) / DIGIT) for pow (87).
module sa_pow_expanded #(
    parameter integer FW    = 32,
    parameter integer B     = FW + 20,
    parameter integer M     = 5,   // M + 1 expansion steps
    parameter integer N     = FW,  // last shift of the ordinary steps
    parameter integer G     = 12,  // guard bits
    parameter integer DIGIT = 17   // bits of y that the multiplier takes in a cycle
) (
    input  wire                clk,
    input  wire                rst,
    input  wire                in_valid,
    output wire                in_ready,
    input  wire        [  1:0] in_op,  // 0 pow, 1 exp, 2 ln
    input  wire signed [B-1:0] in_x,
    input  wire signed [B-1:0] in_y,
    output wire                out_valid,
    input  wire                out_ready,
    output wire signed [B-1:0] out_result,
    output wire                out_invalid,  // outside the range of the steps; the result is 0
    output wire                out_overflow  // the result saturates
);
  generate
    case (1'b1)
      FW < 8 || FW > 48: begin : g_stop FW_must_be_8_to_48 stop (); end
      B < 16 || B > 96: begin : g_stop B_must_be_16_to_96 stop (); end
      B < FW + 8: begin : g_stop B_must_be_at_least_FW_plus_8 stop (); end
      M < 0 || M > 8: begin : g_stop M_must_be_0_to_8 stop (); end
      N < 8 || N > 48: begin : g_stop N_must_be_8_to_48 stop (); end
      G < 0 || G > 16: begin : g_stop G_must_be_0_to_16 stop (); end
      N > FW + G: begin : g_stop N_must_be_at_most_FW_plus_G stop (); end
      DIGIT < 1 || DIGIT > 95: begin : g_stop DIGIT_must_be_1_to_95 stop (); end
      default: begin : g_core
        sa_pow_expanded_loop #(.FW(FW), .B(B), .M(M), .N(N), .G(G), .DIGIT(DIGIT)) loop (
            .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .op(in_op), .x(in_x), .y(in_y),
            .out_valid(out_valid), .out_ready(out_ready),
            .result(out_result), .invalid(out_invalid), .overflow(out_overflow)
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
