`default_nettype none
// Exact product of two integers, or of two complex integers, by one of fifteen architectures.
// After Meyer-Baese, Digital Signal Processing with Field Programmable Gate Arrays, section 2.4.
// The variants are named in sa_multiplier.vh. By default latency: 4, rate: 1 per cycle.
module sa_multiplier #(
    parameter integer VARIANT    = 0,
    parameter integer W          = VARIANT > 10 ? 8 : 16,  // bits of a
    parameter integer WB         = W,  // bits of b
    parameter integer SIGNED     = 1,
    parameter integer COMPLEX    = 0,  // 1: from four real products; 2: from three. The real part is the lower half
    parameter integer LEVEL_REGS = 0   // 1: a register behind each level of a Wallace tree
) (
    input  wire clk,
    input  wire rst,
    input  wire in_valid,
    output wire in_ready,
    input  wire [(COMPLEX != 0 ? 2 * W : W)-1:0] in_a,
    input  wire [(COMPLEX != 0 ? 2 * WB : WB)-1:0] in_b,
    output wire out_valid,
    input  wire out_ready,
    output wire [(COMPLEX != 0 ? 2 * (W + WB + 1) : W + WB)-1:0] out_product
);
  `include "sa_multiplier.vh"
  `include "sa_multiplier_shape.vh"
  `include "sa_product_tree.vh"

  function integer real_latency(input integer variant);
    case (variant)
      TREE: real_latency = product_tree_latency(WB, SIGNED);
      DSP: real_latency = 2;
      BINARY_TREE: real_latency = $clog2(W);
      RIPPLE_ARRAY, CARRY_SAVE: real_latency = 1;
      WALLACE: real_latency = 1 + LEVEL_REGS * wallace_levels(W);
      BOOTH_WALLACE: real_latency = 1 + LEVEL_REGS * wallace_levels(booth_rows(W, SIGNED));
      default: real_latency = 3;
    endcase
  endfunction

  generate
    case (1'b1)
      VARIANT < 0 || VARIANT > 14: begin : g_stop VARIANT_must_be_0_to_14 stop (); end
      W < 4 || W > 64: begin : g_stop W_must_be_4_to_64 stop (); end
      WB < 4 || WB > 64: begin : g_stop WB_must_be_4_to_64 stop (); end
      SIGNED < 0 || SIGNED > 1: begin : g_stop SIGNED_must_be_0_to_1 stop (); end
      COMPLEX < 0 || COMPLEX > 2: begin : g_stop COMPLEX_must_be_0_to_2 stop (); end
      LEVEL_REGS < 0 || LEVEL_REGS > 1: begin : g_stop LEVEL_REGS_must_be_0_to_1 stop (); end
      VARIANT >= ROM_BLOCKS && W > 10: begin : g_stop W_must_be_at_most_10_with_tables stop (); end
      WB != W && (VARIANT > BIT_SERIAL || COMPLEX != 0): begin : g_stop WB_must_be_W_in_this_variant stop (); end
      COMPLEX != 0 && VARIANT > DSP: begin : g_stop VARIANT_must_be_0_or_1_with_COMPLEX stop (); end
      COMPLEX != 0 && SIGNED == 0: begin : g_stop SIGNED_must_be_1_with_COMPLEX stop (); end
      LEVEL_REGS != 0 && VARIANT != WALLACE && VARIANT != BOOTH_WALLACE: begin : g_stop
        LEVEL_REGS_must_be_0_without_a_Wallace_tree stop ();
      end
      VARIANT >= SHIFT_ADD && VARIANT <= BIT_SERIAL: begin : g_sequential
        wire finish;
        wire unused_start;
        sa_one_at_a_time handshake (
            .clk(clk), .rst(rst), .start(unused_start), .finish(finish && !in_ready),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        // They load in every idle cycle, which keeps in_valid away from their enables.
        if (VARIANT == SHIFT_ADD) begin : g_shift_add
          sa_multiplier_shift_add #(.W(W), .WB(WB), .SIGNED(SIGNED)) unit (
              .clk(clk), .enable(!out_valid), .load(in_ready), .a(in_a), .b(in_b), .last(finish), .product(out_product)
          );
        end else if (VARIANT == BOOTH) begin : g_booth
          sa_multiplier_booth #(.W(W), .WB(WB), .SIGNED(SIGNED)) unit (
              .clk(clk), .enable(!out_valid), .load(in_ready), .a(in_a), .b(in_b), .last(finish), .product(out_product)
          );
        end else begin : g_bit_serial
          sa_multiplier_bit_serial #(.W(W), .WB(WB), .SIGNED(SIGNED)) unit (
              .clk(clk), .enable(!out_valid), .load(in_ready), .a(in_a), .b(in_b), .last(finish), .product(out_product)
          );
        end
      end
      default: begin : g_parallel
        wire advance;
        sa_pipeline #(.LATENCY(real_latency(VARIANT) + COMPLEX)) handshake (
            .clk(clk), .rst(rst), .advance(advance),
            .in_valid(in_valid), .in_ready(in_ready), .out_valid(out_valid), .out_ready(out_ready)
        );

        if (COMPLEX != 0) begin : g_complex
          sa_multiplier_complex #(.VARIANT(VARIANT), .W(W), .PRODUCTS(5 - COMPLEX)) unit (
              .clk(clk), .enable(advance), .x(in_a), .y(in_b), .product(out_product)
          );
        end else begin : g_real
          sa_multiplier_parallel #(.VARIANT(VARIANT), .W(W), .WB(WB), .SIGNED(SIGNED), .LEVEL_REGS(LEVEL_REGS)) unit (
              .clk(clk), .enable(advance), .a(in_a), .b(in_b), .product(out_product)
          );
        end
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
