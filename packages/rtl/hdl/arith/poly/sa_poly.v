`default_nettype none
// Eight elementary functions on an interval, as polynomials from Chebyshev series.
// After Meyer-Baese, "Digital Signal Processing with Field Programmable Gate Arrays", section 2.10.
// In and out: signed, 15 fraction bits. With TEXTBOOK, each function has the scale that the book gives it.
// Codes: 0 sin(pi x / 2), 1 cos(pi x / 2), 2 exp(x), 3 exp(-x), 4 ln(1 + x), 5 log10(1 + x), all on [0, 1];
// 6 sqrt(x) on [1/2, 1]; 7 atan(x) on [-1, 1].
module sa_poly #(
    parameter integer FUNCTION = 0,  // 0: all, chosen by in_op; else only the code FUNCTION - 1
    parameter integer CLENSHAW = 0,  // 0: Horner's rule; 1: Clenshaw's recurrence
    parameter integer PIPELINE = 0,  // 1: a multiplier per degree, and a result per cycle
    parameter integer TEXTBOOK = 0,  // 1, 2: the book's 16-bit and 8-bit coefficients, which are not faithful
    parameter integer DSP      = 1   // 0: the pipeline multiplies in trees of logic
) (
    input  wire                                     clk,
    input  wire                                     rst,
    input  wire                                     in_valid,
    output wire                                     in_ready,
    input  wire        [                       2:0] in_op,
    input  wire signed [(TEXTBOOK == 2 ? 9 : 17):0] in_x,
    output wire                                     out_valid,
    input  wire                                     out_ready,
    output wire signed [(TEXTBOOK == 2 ? 9 : 17):0] out_result,
    output wire                                     out_invalid  // x is outside the interval; the result is 0
);
  `include "sa_poly.vh"

  generate
    case (1'b1)
      FUNCTION < 0 || FUNCTION > 8: begin : g_stop FUNCTION_must_be_0_to_8 stop (); end
      CLENSHAW < 0 || CLENSHAW > 1: begin : g_stop CLENSHAW_must_be_0_to_1 stop (); end
      PIPELINE < 0 || PIPELINE > 1: begin : g_stop PIPELINE_must_be_0_to_1 stop (); end
      TEXTBOOK < 0 || TEXTBOOK > 2: begin : g_stop TEXTBOOK_must_be_0_to_2 stop (); end
      DSP < 0 || DSP > 1: begin : g_stop DSP_must_be_0_to_1 stop (); end
      PIPELINE == 0 && DSP == 0: begin : g_stop DSP_must_be_1_without_a_pipeline stop (); end
      PIPELINE == 1 && FUNCTION == 0: begin : g_stop FUNCTION_must_be_1_to_8_in_a_pipeline stop (); end
      TEXTBOOK == 1 && FUNCTION == 8: begin : g_stop TEXTBOOK_must_be_0_or_2_for_atan stop (); end
      TEXTBOOK != 0 && (CLENSHAW == 1) != (FUNCTION == 8): begin : g_stop
        CLENSHAW_must_be_1_for_the_textbook_atan_and_0_for_its_other_functions stop ();
      end
      default: begin : g_core
        localparam integer ONLY_CODE = FUNCTION - 1;
        wire [2:0] code = FUNCTION == 0 ? in_op : ONLY_CODE[2:0];
        wire [FRACTION+1:0] u;
        wire [SUM-1:0] sum;
        wire in_range;
        wire unused = &sum;

        sa_poly_map #(.TEXTBOOK(TEXTBOOK), .HAS_ATAN(TEXTBOOK == 0 || FUNCTION == 8), .WORD(WORD), .FRACTION(FRACTION))
            argument (.code(code), .x(in_x), .u(u), .in_range(in_range));

        if (PIPELINE == 0) begin : g_shared
          sa_poly_loop #(
              .FUNCTION(FUNCTION), .CLENSHAW(CLENSHAW), .TEXTBOOK(TEXTBOOK), .U_BITS(FRACTION + 2), .SUM_BITS(SUM)
          ) loop (
              .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .code(code), .u(u), .in_range(in_range),
              .out_valid(out_valid), .out_ready(out_ready), .sum(sum), .invalid(out_invalid)
          );
        end else begin : g_pipeline
          sa_poly_pipeline #(
              .FUNCTION(FUNCTION), .CLENSHAW(CLENSHAW), .TEXTBOOK(TEXTBOOK), .DSP(DSP),
              .U_BITS(FRACTION + 2), .SUM_BITS(SUM)
          ) stages (
              .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .u(u), .in_range(in_range),
              .out_valid(out_valid), .out_ready(out_ready), .total(sum), .invalid(out_invalid)
          );
        end
        assign out_result = sum[SUM-1-:WORD];
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
