`default_nettype none
// Exact sum of N products c[n] * x[n], by multiply-accumulate or by distributed arithmetic. Term 0 is lowest on a port.
// After Meyer-Baese, Digital Signal Processing with Field Programmable Gate Arrays, section 2.8.
// A MAC takes N cycles per sum and also adds in_addend. Distributed arithmetic takes W / BITS, has its coefficients in
// C0 to C15, and ignores in_c and in_addend, which then have one bit each.
module sa_sop #(
    parameter integer VARIANT = 0,  // 0: MAC in logic; 1: MAC for a DSP block; 2: distributed arithmetic
    parameter integer N       = 4,
    parameter integer W       = VARIANT == 2 ? 8 : 16,  // bits of each x
    parameter integer WC      = VARIANT == 2 ? 8 : W,  // bits of each c
    parameter integer K       = VARIANT == 2 ? $clog2(N) : 8,  // bits of the sum beyond a product's
    parameter integer SIGNED  = 1,
    parameter integer TABLE   = 4,  // terms per table
    parameter integer BITS    = 1,  // bits of each x per cycle
    parameter integer C0      = 62,
    parameter integer C1      = 107,
    parameter integer C2      = 29,
    parameter integer C3      = -17,
    parameter integer C4      = 0,
    parameter integer C5      = 0,
    parameter integer C6      = 0,
    parameter integer C7      = 0,
    parameter integer C8      = 0,
    parameter integer C9      = 0,
    parameter integer C10     = 0,
    parameter integer C11     = 0,
    parameter integer C12     = 0,
    parameter integer C13     = 0,
    parameter integer C14     = 0,
    parameter integer C15     = 0
) (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [N*W-1:0] in_x,
    input  wire [(VARIANT == 2 ? 1 : N * WC)-1:0] in_c,
    input  wire [(VARIANT == 2 ? 1 : W + WC + K)-1:0] in_addend,
    output wire out_valid,
    input  wire out_ready,
    output wire [W+WC+K-1:0] out_sum,
    output wire out_overflow  // the sum does not fit; out_sum has its low bits
);
  localparam integer SUM_BITS = W + WC + K;
  // Enough for any sum, with a sign bit only if SIGNED.
  localparam integer EXACT_BITS = W + WC + ($clog2(N) > K ? $clog2(N) : K) + 1;
  localparam integer TERMS = VARIANT == 2 ? N : 0;  // with a constant coefficient

  function is_illegal(input integer term, input integer value);
    is_illegal = value < -(1 << 23) || value >= 1 << 24
        || term < TERMS && value >>> (WC - SIGNED) != 0 && value >>> (WC - SIGNED) != -SIGNED;
  endfunction

  // Parameters have no size in a concatenation, but arguments do.
  function [127:0] four(input integer first, input integer second, input integer third, input integer fourth);
    four = {fourth, third, second, first};
  endfunction

  generate
    case (1'b1)
      VARIANT < 0 || VARIANT > 2: begin : g_stop VARIANT_must_be_0_to_2 stop (); end
      N < 1 || N > 64: begin : g_stop N_must_be_1_to_64 stop (); end
      W < 2 || W > 32: begin : g_stop W_must_be_2_to_32 stop (); end
      WC < 2 || WC > 32: begin : g_stop WC_must_be_2_to_32 stop (); end
      K < 0 || K > 16: begin : g_stop K_must_be_0_to_16 stop (); end
      SIGNED < 0 || SIGNED > 1: begin : g_stop SIGNED_must_be_0_to_1 stop (); end
      TABLE < 1 || TABLE > 8: begin : g_stop TABLE_must_be_1_to_8 stop (); end
      BITS < 1 || BITS > 32: begin : g_stop BITS_must_be_1_to_32 stop (); end
      TERMS > 16: begin : g_stop N_must_be_at_most_16_in_distributed_arithmetic stop (); end
      TERMS > 0 && WC > 24: begin : g_stop WC_must_be_at_most_24_in_distributed_arithmetic stop (); end
      TERMS > 0 && W % BITS != 0: begin : g_stop BITS_must_be_a_divisor_of_W stop (); end
      is_illegal(0, C0): begin : g_stop C0_must_be_a_value_of_WC_bits stop (); end
      is_illegal(1, C1): begin : g_stop C1_must_be_a_value_of_WC_bits stop (); end
      is_illegal(2, C2): begin : g_stop C2_must_be_a_value_of_WC_bits stop (); end
      is_illegal(3, C3): begin : g_stop C3_must_be_a_value_of_WC_bits stop (); end
      is_illegal(4, C4): begin : g_stop C4_must_be_a_value_of_WC_bits stop (); end
      is_illegal(5, C5): begin : g_stop C5_must_be_a_value_of_WC_bits stop (); end
      is_illegal(6, C6): begin : g_stop C6_must_be_a_value_of_WC_bits stop (); end
      is_illegal(7, C7): begin : g_stop C7_must_be_a_value_of_WC_bits stop (); end
      is_illegal(8, C8): begin : g_stop C8_must_be_a_value_of_WC_bits stop (); end
      is_illegal(9, C9): begin : g_stop C9_must_be_a_value_of_WC_bits stop (); end
      is_illegal(10, C10): begin : g_stop C10_must_be_a_value_of_WC_bits stop (); end
      is_illegal(11, C11): begin : g_stop C11_must_be_a_value_of_WC_bits stop (); end
      is_illegal(12, C12): begin : g_stop C12_must_be_a_value_of_WC_bits stop (); end
      is_illegal(13, C13): begin : g_stop C13_must_be_a_value_of_WC_bits stop (); end
      is_illegal(14, C14): begin : g_stop C14_must_be_a_value_of_WC_bits stop (); end
      is_illegal(15, C15): begin : g_stop C15_must_be_a_value_of_WC_bits stop (); end
      default: begin : g_core
        wire [EXACT_BITS-1:0] exact;
        wire [EXACT_BITS-1:SUM_BITS-SIGNED] above = exact[EXACT_BITS-1:SUM_BITS-SIGNED];
        assign out_sum = exact[SUM_BITS-1:0];
        assign out_overflow = |above && !(SIGNED != 0 && &above);

        if (VARIANT == 2) begin : g_distributed
          localparam [511:0] COEFFICIENTS = {
            four(C12, C13, C14, C15), four(C8, C9, C10, C11), four(C4, C5, C6, C7), four(C0, C1, C2, C3)
          };
          wire unused = &{in_c, in_addend};
          sa_sop_distributed #(
              .N(N), .W(W), .SIGNED(SIGNED), .TABLE(TABLE), .BITS(BITS), .COEFFICIENTS(COEFFICIENTS),
              .EXACT_BITS(EXACT_BITS)
          ) unit (
              .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .x(in_x),
              .out_valid(out_valid), .out_ready(out_ready), .sum(exact)
          );
        end else begin : g_mac
          sa_sop_mac #(
              .N(N), .W(W), .WC(WC), .SIGNED(SIGNED), .DSP(VARIANT), .ADDEND_BITS(SUM_BITS), .EXACT_BITS(EXACT_BITS)
          ) unit (
              .clk(clk), .rst(rst), .in_valid(in_valid), .in_ready(in_ready), .x(in_x), .c(in_c), .addend(in_addend),
              .out_valid(out_valid), .out_ready(out_ready), .sum(exact)
          );
        end
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
