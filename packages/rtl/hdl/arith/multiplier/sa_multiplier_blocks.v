`default_nettype none
// A product from the four products of the operands' halves, in DSP blocks or in tables. Latency: 3.
module sa_multiplier_blocks #(
    parameter integer W      = 16,
    parameter integer SIGNED = 1,
    parameter integer ROM    = 0
) (
    input  wire           clk,
    input  wire           enable,
    input  wire [  W-1:0] a,
    input  wire [  W-1:0] b,
    output reg  [2*W-1:0] product
);
  localparam integer LOW = W / 2;

  genvar i;
  generate
    for (i = 0; i < 4; i = i + 1) begin : g_block
      // Only an upper half has a sign.
      localparam integer A_UPPER = i / 2, B_UPPER = i % 2;
      localparam integer A_WIDTH = LOW + A_UPPER * (W % 2), B_WIDTH = LOW + B_UPPER * (W % 2);
      wire [A_WIDTH-1:0] a_half = a[A_UPPER*LOW+:A_WIDTH];
      wire [B_WIDTH-1:0] b_half = b[B_UPPER*LOW+:B_WIDTH];
      wire [A_WIDTH+B_WIDTH-1:0] part;

      if (ROM != 0) begin : g_rom
        sa_multiplier_rom #(
            .A_WIDTH(A_WIDTH), .B_WIDTH(B_WIDTH), .A_SIGNED(SIGNED * A_UPPER), .B_SIGNED(SIGNED * B_UPPER)
        ) block (.clk(clk), .enable(enable), .a(a_half), .b(b_half), .product(part));
      end else begin : g_dsp
        sa_product_dsp #(
            .A_WIDTH(A_WIDTH), .B_WIDTH(B_WIDTH), .A_SIGNED(SIGNED * A_UPPER), .B_SIGNED(SIGNED * B_UPPER),
            .INPUT_REGS(0)
        ) block (.clk(clk), .enable(enable), .a(a_half), .b(b_half), .product(part));
      end
    end
  endgenerate

  function [W:0] extended(input [W-1:0] part);
    extended = {SIGNED != 0 && part[W-1], part};
  endfunction

  // The highest and the lowest product do not overlap, so they need no adder.
  reg [2*W-1:0] outer;
  reg [W:0] middle;
  wire [2*W-LOW-1:0] middle_wide = {{(W - LOW - 1) {SIGNED != 0 && middle[W]}}, middle};

  always @(posedge clk) begin
    if (enable) begin
      outer   <= {g_block[3].part, g_block[0].part};
      middle  <= extended(g_block[1].part) + extended(g_block[2].part);
      product <= {outer[2*W-1:LOW] + middle_wide, outer[LOW-1:0]};
    end
  end
endmodule
`default_nettype wire
