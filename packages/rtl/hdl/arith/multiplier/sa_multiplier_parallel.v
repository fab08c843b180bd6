`default_nettype none
// Picks one of the multipliers that take operands in every cycle.
module sa_multiplier_parallel #(
    parameter integer VARIANT    = 0,
    parameter integer W          = 16,
    parameter integer WB         = 16,
    parameter integer SIGNED     = 1,
    parameter integer LEVEL_REGS = 0
) (
    input  wire            clk,
    input  wire            enable,
    input  wire [   W-1:0] a,
    input  wire [  WB-1:0] b,
    output wire [W+WB-1:0] product
);
  `include "sa_multiplier.vh"

  generate
    case (VARIANT)
      TREE: begin : g_tree
        sa_product_tree #(.A_WIDTH(W), .B_WIDTH(WB), .SIGNED(SIGNED)) unit (
            .clk(clk), .enable(enable), .a(a), .b(b), .product(product)
        );
      end
      DSP: begin : g_dsp
        sa_product_dsp #(.A_WIDTH(W), .B_WIDTH(WB), .A_SIGNED(SIGNED), .B_SIGNED(SIGNED)) unit (
            .clk(clk), .enable(enable), .a(a), .b(b), .product(product)
        );
      end
      BINARY_TREE: begin : g_binary_tree
        sa_multiplier_binary_tree #(.W(W), .SIGNED(SIGNED)) unit (
            .clk(clk), .enable(enable), .a(a), .b(b), .product(product)
        );
      end
      RIPPLE_ARRAY: begin : g_ripple_array
        sa_multiplier_ripple_array #(.W(W), .SIGNED(SIGNED)) unit (
            .clk(clk), .enable(enable), .a(a), .b(b), .product(product)
        );
      end
      CARRY_SAVE, WALLACE, BOOTH_WALLACE: begin : g_carry_save
        sa_multiplier_carry_save #(.VARIANT(VARIANT), .W(W), .SIGNED(SIGNED), .LEVEL_REGS(LEVEL_REGS)) unit (
            .clk(clk), .enable(enable), .a(a), .b(b), .product(product)
        );
      end
      DSP_BLOCKS, ROM_BLOCKS: begin : g_blocks
        sa_multiplier_blocks #(.W(W), .SIGNED(SIGNED), .ROM(VARIANT - DSP_BLOCKS)) unit (
            .clk(clk), .enable(enable), .a(a), .b(b), .product(product)
        );
      end
      default: begin : g_squares
        sa_multiplier_squares #(.VARIANT(VARIANT), .W(W), .SIGNED(SIGNED)) unit (
            .clk(clk), .enable(enable), .a(a), .b(b), .product(product)
        );
      end
    endcase
  endgenerate
endmodule
`default_nettype wire
